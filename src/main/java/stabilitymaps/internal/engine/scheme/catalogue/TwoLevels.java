package stabilitymaps.internal.engine.scheme.catalogue;

import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/**
 * Two time levels, from the first guess X⁰:
 *
 * <pre>X⁺ = X⁰ + ½Δt B ((1 + κ + ε) X⁺ + (1 − 2κ − ε) X⁰ + κ X⁻) + ½Δt (A − B)(guess + X⁰)</pre>
 */
final class TwoLevels extends IciScheme {
    TwoLevels() {
        super("2tl", about("Two time levels", 1, "AROME (with 2 iterations)"), Weighting.Base.NOW, Ici.KAPPA);
    }

    /** The weights of the implicit terms. */
    static Weighting.Weights weights(Point at) {
        double kappa = at.get(Ici.KAPPA);
        double epsilon = at.get(Ici.EPSILON);
        return new Weighting.Weights(1 + kappa + epsilon, 1 - 2 * kappa - epsilon, kappa);
    }

    @Override
    Weighting weighting(Point at) {
        return Weighting.at(at, Weighting.Base.NOW, weights(at), new Weighting.Guess(0, false), Weighting.Filter.NONE);
    }
}
