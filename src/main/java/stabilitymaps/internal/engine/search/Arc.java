package stabilitymaps.internal.engine.search;

/** The parabola start + (end − start) t + bulge·t (1 − t), for t from 0 to 1. */
record Arc(double start, double end, double bulge) {
    /** The share of a bulge that is added to it, since a symmetric bump does not show in the cubic's error. */
    private static final double MARGIN = 0.25;

    /** An arc that a smooth quantity, known at the points of a stencil, is taken to stay under. */
    static Arc above(double[] f, Stencil stencil) {
        double bulge = stencil.bulge(f);
        double most = bulge + MARGIN * Math.abs(bulge) + stencil.error(f);
        // At an end of the line, nothing would show that a rise turns over just before it.
        if (stencil.isOneSided()) most = Math.max(most, 3 * Math.abs(f[1] - f[0]) * Math.sqrt(stencil.cells));
        // Beside a crest the slope is about to turn, whatever the cubic says, and may have turned already.
        else if (stencil.endsOnCrest(f)) most = Math.max(most, Math.abs(f[1] - f[0]) + stencil.error(f));
        return new Arc(f[0], f[1], most);
    }

    double at(double t) {
        return start + t * (end - start + bulge * (1 - t));
    }

    /** Where it is highest. */
    double summit() {
        if (bulge > Math.abs(end - start)) return 0.5 + (end - start) / (2 * bulge);
        return end > start ? 1 : 0;
    }
}
