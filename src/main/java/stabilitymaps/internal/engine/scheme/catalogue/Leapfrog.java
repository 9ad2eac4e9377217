package stabilitymaps.internal.engine.scheme.catalogue;

import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/**
 * Three time levels, from the first guess 2X⁰ − X⁻, and with the Robert–Asselin–Williams filter d = r (X⁻ − 2X⁰ + X⁺):
 *
 * <pre>
 * X⁺ = X⁻ + Δt B ((1 + ε) X⁺ + (1 − ε) X⁻) + Δt (A − B)(guess + X⁻)
 * the next X⁻ = X⁰ + williams·d, and the next X⁰ = X⁺ − (1 − williams)·d
 * </pre>
 */
final class Leapfrog extends IciScheme {
    Leapfrog() {
        super("3tl", about("Leapfrog", 2, "SpeedyWeather", "Isca"), Weighting.Base.PAST, Ici.ASSELIN, Ici.WILLIAMS);
    }

    @Override
    Weighting weighting(Point at) {
        double epsilon = at.get(Ici.EPSILON);
        return Weighting.at(
                at,
                Weighting.Base.PAST,
                new Weighting.Weights(1 + epsilon, 0, 1 - epsilon),
                new Weighting.Guess(1, false),
                new Weighting.Filter(at.get(Ici.ASSELIN), at.get(Ici.WILLIAMS)));
    }

    /** It is the trapezoidal rule over two steps. */
    @Override
    public Complex physicalRoot(Point at, Complex exact) {
        Complex square = Stepping.centred(exact, 1 / at.get(Stepping.DT));
        double x = square.getReal();
        double y = square.getImaginary();
        double modulus = Math.sqrt(x * x + y * y);
        return new Complex(Math.sqrt((modulus + x) / 2), Math.copySign(Math.sqrt((modulus - x) / 2), y));
    }
}
