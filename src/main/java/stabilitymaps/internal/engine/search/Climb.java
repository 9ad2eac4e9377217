package stabilitymaps.internal.engine.search;

import java.util.Arrays;

/** Follows one root, or one pair, uphill from a crest or a dent, whatever the other roots do. */
final class Climb {
    /** A simplex that straddles a ridge can be level by chance, so a climb is judged by the best of so many moves. */
    private static final int PATIENCE = 3;

    private final double[] spacing;
    private final double noise;
    private final Trend trend;
    private final Simplex simplex;
    private final double[] outlooks = new double[PATIENCE];
    private int moves;
    private Sample highest;
    private Track track;

    /** A climb whose first steps are so many cells of the grid long. */
    Climb(Sample start, Track track, Trend trend, double cells, double[] spacing, double noise) {
        this.spacing = spacing;
        this.noise = noise;
        this.track = track;
        this.trend = trend;
        highest = start;
        Arrays.fill(outlooks, Double.POSITIVE_INFINITY);
        simplex = new Simplex(
                start.at,
                track.height(start),
                Arrays.stream(spacing).map(step -> cells * step).toArray());
    }

    /** The next point to try. */
    Sample sample() {
        return new Sample(simplex.trial(), highest.roots);
    }

    void accept(Sample sample) {
        Track followed = track.follow(Matching.of(highest.roots, sample.roots));
        double height = trend.levelled(followed.height(sample), sample);
        if (height > height()) {
            highest = sample;
            track = followed;
        }
        simplex.accept(height);
        if (simplex.isWhole()) outlooks[moves++ % PATIENCE] = extrapolated();
    }

    /** The height that it may still reach: what its present slope would gain over a whole cell. */
    double reach() {
        double best = Double.NEGATIVE_INFINITY;
        if (!trend.holdsAt(highest)) return best;
        for (double outlook : outlooks) best = Math.max(best, outlook);
        return Math.min(track.ceiling(highest), best);
    }

    private double height() {
        return trend.levelled(track.height(highest), highest);
    }

    private double extrapolated() {
        double cells = simplex.size(spacing);
        if (cells > 0.2) return Double.POSITIVE_INFINITY;
        if (cells < 1e-8 || simplex.spread() < noise / 4 && cells < 0.05) return Double.NEGATIVE_INFINITY;
        return height() + 2 * simplex.spread() / cells;
    }
}
