package stabilitymaps.internal.scheme;

import stabilitymaps.internal.parameter.Point;

/**
 * One member of the family (Bénard 2003, section 3)
 *
 * <pre>X⁺⁽ⁿ⁾ = base + h B (w·X) + h (A − B)(v·X),   n = 1 … N</pre>
 *
 * where w·X is a sum over X⁺⁽ⁿ⁾, X⁰ and X⁻, and v·X is one over X⁺⁽ⁿ⁻¹⁾, X⁰ and X⁻.
 *
 * @param leapfrog the base is X⁻ and h = Δt; otherwise they are X⁰ and Δt/2
 * @param iterations N, or infinity for the fully implicit scheme
 * @param extrapolation the first guess is X⁰ + extrapolation·(X⁰ − X⁻)
 */
public record Scheme(
        boolean leapfrog,
        double iterations,
        double dt,
        Weights w,
        Weights v,
        double extrapolation,
        double asselin,
        double beta) {

    /** Weights of X⁺, X⁰ and X⁻. They add up to 2. */
    public record Weights(double next, double now, double past) {}

    /** The scheme at a point. */
    public static Scheme at(Point point) {
        String name = point.choice(Stepping.SCHEME);
        boolean leapfrog = name.equals("3tl");
        double kappa = point.get(Stepping.KAPPA);
        double epsilon = point.get(Stepping.EPSILON);
        Weights w = leapfrog
                ? new Weights(1 + epsilon, 0, 1 - epsilon)
                : new Weights(1 + kappa + epsilon, 1 - 2 * kappa - epsilon, kappa);
        Weights centred = leapfrog ? new Weights(1, 0, 1) : new Weights(1, 1, 0);
        double extrapolation = name.equals("2tl") ? 0 : point.get(Stepping.SETTLS) == 0 ? 1 : 1 / (1 + epsilon);
        return new Scheme(
                leapfrog,
                point.get(Stepping.ITERATIONS),
                point.get(Stepping.DT),
                w,
                point.choice(Stepping.FILTERED).equals("all") ? w : centred,
                extrapolation,
                point.get(Stepping.ASSELIN),
                point.get(Stepping.BETA));
    }

    /** 1/h, which is zero at Δt = ∞. */
    public double inverseStep() {
        return stepsPerDt() / dt;
    }

    /** Δt/h. */
    public double stepsPerDt() {
        return leapfrog ? 1 : 2;
    }

    public boolean isFullyImplicit() {
        return Double.isInfinite(iterations);
    }

    /** Whether X⁻ is used, which doubles the number of roots. */
    public boolean usesPast() {
        return leapfrog || w.past != 0 || extrapolation != 0 && !isFullyImplicit();
    }
}
