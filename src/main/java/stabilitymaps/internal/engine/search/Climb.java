package stabilitymaps.internal.engine.search;

import java.util.Arrays;

/** Follows one root, or one pair, uphill from a crest, whatever the other roots do. */
final class Climb {
    /** A simplex that straddles a ridge can be level by chance, so a climb is judged by the best of so many moves. */
    private static final int PATIENCE = 3;

    private final double[] spacing;
    private final double noise;
    private final Simplex simplex;
    private final double[] outlooks = new double[PATIENCE];
    private int moves;
    private Sample highest;
    private Track track;

    /** A climb whose first steps are so many cells of the grid long. */
    Climb(Sample start, Track track, double cells, double[] spacing, double noise) {
        this.spacing = spacing;
        this.noise = noise;
        this.track = track;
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
        if (followed.height(sample) > track.height(highest)) {
            highest = sample;
            track = followed;
        }
        simplex.accept(followed.height(sample));
        if (simplex.isWhole()) outlooks[moves++ % PATIENCE] = extrapolated();
    }

    /** The height that it may still reach: what its present slope would gain over a whole cell. */
    double reach() {
        double best = Double.NEGATIVE_INFINITY;
        for (double outlook : outlooks) best = Math.max(best, outlook);
        return Math.min(track.ceiling(highest), best);
    }

    private double extrapolated() {

        double cells = simplex.size(spacing);
        if (cells > 0.2) return Double.POSITIVE_INFINITY;
        if (cells < 1e-8 || simplex.spread() < noise / 4 && cells < 0.05) return Double.NEGATIVE_INFINITY;
        return track.height(highest) + 2 * simplex.spread() / cells;
    }
}
