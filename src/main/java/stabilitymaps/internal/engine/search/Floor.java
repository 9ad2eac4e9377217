package stabilitymaps.internal.engine.search;

/**
 * The exact growth along a stretch, which is taken off the roots' heights. It is the largest of zero and the exact
 * modes' exponents, so it has a sharp valley where one of those takes over from another.
 *
 * @param first at the points of the stencil, the exponent that leads at the start of the stretch
 * @param second the same for its end; the same array if there is no valley
 * @param valley where the two cross
 * @param lowest a bound below the exact growth
 */
record Floor(double[] first, double[] second, double valley, double lowest) {
    private static final double[] ZERO = new double[4];
    private static final Floor FLAT = new Floor(ZERO, ZERO, 0, 0);

    static Floor of(Stencil stencil) {
        Sample start = stencil.samples[0];
        Sample end = stencil.samples[1];
        if (start.fastest < 0 && end.fastest < 0) return FLAT;
        double[] first = exponents(stencil, start);
        double[] second = first[1] >= end.floor ? first : exponents(stencil, end);
        if (second[0] >= start.floor) first = second;
        double lead = first[0] - second[0];
        double valley = first == second ? 0 : lead / (lead + second[1] - first[1]);
        double lowest = Math.max(0, Math.max(least(first, stencil), least(second, stencil)));
        return new Floor(first, second, valley, lowest);
    }

    /** The exponent of the mode that leads at one sample, followed to all four. */
    private static double[] exponents(Stencil stencil, Sample leader) {
        if (leader.fastest < 0) return ZERO;
        double[] exponents = new double[4];
        for (int point = 0; point < 4; point++) {
            double[] exact = stencil.samples[point].exact;
            if (exact == null || exact.length != leader.exact.length) continue;
            exponents[point] = exact[2 * Matching.of(leader.exact, exact)[leader.fastest]];
        }
        return exponents;
    }

    private static double least(double[] exponents, Stencil stencil) {
        Arc negative = over(ZERO, exponents, stencil);
        return -negative.at(negative.summit());
    }

    private static Arc over(double[] heights, double[] exponents, Stencil stencil) {
        if (exponents == ZERO) return Arc.above(heights, stencil);
        double[] rest = new double[4];
        for (int point = 0; point < 4; point++) rest[point] = heights[point] - exponents[point];
        return Arc.above(rest, stencil);
    }

    boolean isFlat() {
        return this == FLAT;
    }

    boolean hasValley() {
        return first != second;
    }

    /** An arc whose summit is as high as a root of these heights can rise above the floor. */
    Arc ceiling(double[] heights, Stencil stencil) {
        Arc one = over(heights, first, stencil);
        if (!hasValley()) return one;
        // The floor is above any mean of the two, and the one that is level gives the closest bound.
        Arc other = over(heights, second, stencil);
        double rise = one.end() - one.start();
        double weight = Math.max(0, Math.min(1, rise / (rise - other.end() + other.start())));
        return new Arc(
                one.start() + weight * (other.start() - one.start()),
                one.end() + weight * (other.end() - one.end()),
                one.bulge() + weight * (other.bulge() - one.bulge()));
    }
}
