package stabilitymaps.internal.engine.scheme.catalogue;

import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Stepping;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/**
 * Three time levels, from the first guess 2X⁰ − X⁻, and with the Robert–Asselin filter r:
 *
 * <pre>
 * X⁺ = X⁻ + Δt B ((1 + ε) X⁺ + (1 − ε) X⁻) + Δt (A − B)(guess + X⁻)
 * the next X⁻ = X⁰ + r (X⁻ − 2X⁰ + X⁺)
 * </pre>
 */
final class Leapfrog extends IciScheme {
    Leapfrog() {
        super("3tl", "Leapfrog", Ici.ASSELIN);
    }

    @Override
    Weighting weighting(Point at) {
        double epsilon = at.get(Ici.EPSILON);
        return Weighting.at(
                at, Weighting.Base.PAST, new Weighting.Weights(1 + epsilon, 0, 1 - epsilon), 1, at.get(Ici.ASSELIN));
    }

    /** It is the trapezoidal rule over two steps. */
    @Override
    public Complex physicalRoot(Point at, Complex exact) {
        return Stepping.centred(exact, 1 / at.get(Stepping.DT)).sqrt();
    }
}
