package stabilitymaps.internal.engine.scheme.ici;

import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Point;

/**
 * The numbers of one member of the family
 *
 * <pre>X⁺⁽ⁿ⁾ = base + h B (w·X) + h (A − B)(v·X),   n = 1 … N</pre>
 *
 * where w·X is a sum over X⁺⁽ⁿ⁾, X⁰ and X⁻, and v·X is one over X⁺⁽ⁿ⁻¹⁾, X⁰ and X⁻.
 *
 * @param iterations N, or infinity for the fully implicit scheme
 */
public record Weighting(
        Base base, double iterations, double dt, Weights w, Weights v, Guess guess, Filter filter, double beta) {
    /** The time level that a step starts from. */
    public enum Base {
        /** X⁰, with h = Δt/2. */
        NOW,
        /** X⁻, with h = Δt. */
        PAST;

        /** Δt/h. */
        double stepsPerDt() {
            return this == PAST ? 1 : 2;
        }
    }

    /**
     * The first guess is X⁰ + extrapolation·(X⁰ − X⁻). Leapfrog takes each of those at its departure point.
     *
     * @param upstream the trend is taken at the departure point of X⁰
     */
    public record Guess(double extrapolation, boolean upstream) {}

    /** With d = strength·(X⁻ − 2X⁰ + X⁺), the next X⁻ is X⁰ + share·d, and the next X⁰ is X⁺ − (1 − share)·d. */
    public record Filter(double strength, double share) {
        public static final Filter NONE = new Filter(0, 1);
    }

    /** Weights of X⁺, X⁰ and X⁻. They add up to 2. */
    public record Weights(double next, double now, double past) {}

    /** The numbers at a point. The filters in {@code w} act on A − B too only where {@code filtered} says so. */
    public static Weighting at(Point point, Base base, Weights w, Guess guess, Filter filter) {
        Weights centred = base == Base.PAST ? new Weights(1, 0, 1) : new Weights(1, 1, 0);
        return new Weighting(
                base,
                point.get(Ici.ITERATIONS),
                point.get(Stepping.DT),
                w,
                point.choice(Ici.FILTERED).equals("all") ? w : centred,
                guess,
                filter,
                point.get(Stepping.BETA));
    }

    public boolean startsFromPast() {
        return base == Base.PAST;
    }

    /** 1/h, which is zero at Δt = ∞. */
    public double inverseStep() {
        return base.stepsPerDt() / dt;
    }

    public boolean isFullyImplicit() {
        return Double.isInfinite(iterations);
    }

    /** Whether X⁻ is used, which doubles the number of roots. */
    public boolean usesPast() {
        return startsFromPast() || w.past != 0 || guess.extrapolation != 0 && !isFullyImplicit();
    }
}
