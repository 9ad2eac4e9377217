package stabilitymaps.internal.engine.search;

/** The parabola start + (end − start) t + bulge·t (1 − t), for t from 0 to 1. */
record Arc(double start, double end, double bulge) {
    /** The share of a bulge that is added to it, since a symmetric bump does not show in the cubic's error. */
    private static final double MARGIN = 0.25;

    /** An arc that a smooth quantity, known at the points of a stencil, is taken to stay under. */
    static Arc above(double[] f, Stencil stencil) {
        double bulge = stencil.bulge(f);
        double most = bulge + MARGIN * Math.abs(bulge) + stencil.error(f);
        double rise = Math.abs(f[1] - f[0]);
        if (stencil.isOneSided()) {
            // At an end of the line, nothing would show that a rise turns over just before it.
            most = Math.max(most, 3 * rise * Math.sqrt(stencil.cells));
        } else if (stencil.endsOnCrest(f)) {
            // Beside a crest the slope may have turned already, whatever the cubic says.
            most = Math.max(most, rise + stencil.error(f));
        }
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
