package stabilitymaps.internal.engine.scheme.ici;

import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Stepping;

/**
 * The numbers of one member of the family
 *
 * <pre>X⁺⁽ⁿ⁾ = base + h B (w·X) + h (A − B)(v·X),   n = 1 … N</pre>
 *
 * where w·X is a sum over X⁺⁽ⁿ⁾, X⁰ and X⁻, and v·X is one over X⁺⁽ⁿ⁻¹⁾, X⁰ and X⁻.
 *
 * @param iterations N, or infinity for the fully implicit scheme
 * @param extrapolation the first guess is X⁰ + extrapolation·(X⁰ − X⁻)
 * @param asselin the next X⁻ is X⁰ + asselin·(X⁻ − 2X⁰ + X⁺)
 */
public record Weighting(
        Base base,
        double iterations,
        double dt,
        Weights w,
        Weights v,
        double extrapolation,
        double asselin,
        double beta) {
    /** The time level that a step starts from. */
    public enum Base {
        /** X⁰, with h = Δt/2. */
        NOW,
        /** X⁻, with h = Δt. */
        PAST
    }

    /** Weights of X⁺, X⁰ and X⁻. They add up to 2. */
    public record Weights(double next, double now, double past) {}

    /** The numbers at a point. The filters in {@code w} act on A − B too only where {@code filtered} says so. */
    public static Weighting at(Point point, Base base, Weights w, double extrapolation, double asselin) {
        Weights centred = base == Base.PAST ? new Weights(1, 0, 1) : new Weights(1, 1, 0);
        return new Weighting(
                base,
                point.get(Ici.ITERATIONS),
                point.get(Stepping.DT),
                w,
                point.choice(Ici.FILTERED).equals("all") ? w : centred,
                extrapolation,
                asselin,
                point.get(Stepping.BETA));
    }

    public boolean startsFromPast() {
        return base == Base.PAST;
    }

    /** 1/h, which is zero at Δt = ∞. */
    public double inverseStep() {
        return stepsPerDt() / dt;
    }

    /** Δt/h. */
    public double stepsPerDt() {
        return startsFromPast() ? 1 : 2;
    }

    public boolean isFullyImplicit() {
        return Double.isInfinite(iterations);
    }

    /** Whether X⁻ is used, which doubles the number of roots. */
    public boolean usesPast() {
        return startsFromPast() || w.past != 0 || extrapolation != 0 && !isFullyImplicit();
    }
}
