package stabilitymaps.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Samples one band finely through the best point so far. A narrow peak on the flank of a broad one does not show on
 * the coarse grid, but the two tend to share a ridge or an edge of the range.
 */
final class LineScan implements Search {
    private static final int FINER = 4;
    private static final int MOST_CLIMBS = 2;

    private final double[] through;
    private final int dimension;
    private final Grid line;
    private final double[] spacing;
    private final double[] values;
    private int next;

    LineScan(double[] through, int dimension, Grid line, double[] coarseSpacing) {
        this.through = through;
        this.dimension = dimension;
        this.line = line;
        spacing = Arrays.stream(coarseSpacing).map(step -> step / FINER).toArray();
        values = new double[line.size()];
    }

    /** The samples of a scan along a band. */
    static Grid along(Band band) {
        return new Grid(List.of(
                new Band(band.parameter(), band.min(), band.max(), FINER * (band.samples() - 1) + 1, band.mirrored())));
    }

    @Override
    public boolean isDone() {
        return next == values.length;
    }

    @Override
    public double trial(int d) {
        return d == dimension ? line.coordinates(next)[0] : through[d];
    }

    @Override
    public void accept(double value, double record) {
        values[next++] = value;
    }

    @Override
    public List<Search> sequels() {
        List<Search> climbs = new ArrayList<>();
        for (int peak : line.peaks(values, MOST_CLIMBS + 1, 1e-11)) {
            double[] start = through.clone();
            start[dimension] = line.coordinates(peak)[0];
            boolean climbedAlready = Math.abs(start[dimension] - through[dimension]) <= spacing[dimension];
            if (!climbedAlready && climbs.size() < MOST_CLIMBS) {
                climbs.add(new Simplex(start, values[peak], spacing, 1e-9));
            }
        }
        return climbs;
    }
}
