package stabilitymaps.internal.engine.scheme.catalogue;

import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/** {@link TwoLevels} from the first guess 2X⁰ − X⁻ or, as SETTLS has it, X⁰ + (X⁰ − X⁻)/(1 + ε). */
final class Extrapolated extends IciScheme {
    Extrapolated() {
        super("2tl-x", about("Extrapolated", 2, "IFS", "ARPEGE"), Weighting.Base.NOW, Ici.KAPPA, Ici.SETTLS);
    }

    @Override
    Weighting weighting(Point at) {
        boolean settls = at.get(Ici.SETTLS) != 0;
        Weighting.Guess guess = new Weighting.Guess(settls ? 1 / (1 + at.get(Ici.EPSILON)) : 1, settls);
        return Weighting.at(at, Weighting.Base.NOW, TwoLevels.weights(at), guess, Weighting.Filter.NONE);
    }
}
