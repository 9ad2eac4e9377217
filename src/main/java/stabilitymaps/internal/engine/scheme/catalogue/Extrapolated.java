package stabilitymaps.internal.engine.scheme.catalogue;

import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/** {@link TwoLevels} from the first guess 2X⁰ − X⁻ or, as SETTLS has it, X⁰ + (X⁰ − X⁻)/(1 + ε). */
final class Extrapolated extends IciScheme {
    Extrapolated() {
        super("2tl-x", "Extrapolated", Ici.KAPPA, Ici.SETTLS);
    }

    @Override
    Weighting weighting(Point at) {
        double extrapolation = at.get(Ici.SETTLS) == 0 ? 1 : 1 / (1 + at.get(Ici.EPSILON));
        return Weighting.at(at, Weighting.Base.NOW, TwoLevels.weights(at), extrapolation, 0);
    }
}
