package stabilitymaps.internal.engine.search;

/**
 * The general trend of a root's damping round a sample. A climb that did not take it off would pass a small island by.
 *
 * @param factors by how much the damping grows over a cell of each band
 * @param bar the height from which the damping is counted
 */
record Trend(Sample centre, double[] factors, double[] spacing, double bar) {
    /** No trend, anywhere. */
    static final Trend NONE = new Trend(null, new double[0], new double[0], Double.NEGATIVE_INFINITY);

    /** For so many cells from its centre the trend is taken to hold. */
    private static final double EXTENT = 1.5;

    /** A height at a sample, with the trend taken off its damping. One above the bar stays as it is. */
    double levelled(double height, Sample sample) {
        if (height >= bar) return height;
        double damping = bar - height;
        for (int band = 0; band < factors.length; band++) {
            damping *= Math.pow(factors[band], (centre.at[band] - sample.at[band]) / spacing[band]);
        }
        return bar - damping;
    }

    boolean holdsAt(Sample sample) {
        return this == NONE || sample.cellsTo(centre, spacing) <= EXTENT;
    }
}
