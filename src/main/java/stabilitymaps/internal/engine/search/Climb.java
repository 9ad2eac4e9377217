package stabilitymaps.internal.engine.search;

import java.util.Arrays;

/** Follows one root, or one pair, uphill from a crest, whatever the other roots do. */
final class Climb {
    private final double[] spacing;
    private final double noise;
    private final Simplex simplex;
    private Sample highest;
    private Track track;

    /** A climb whose first steps are so many cells of the grid long. */
    Climb(Sample start, Track track, double cells, double[] spacing, double noise) {
        this.spacing = spacing;
        this.noise = noise;
        this.track = track;
        highest = start;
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
    }

    /** The height that it may still reach: what its present slope would gain over a whole cell. */
    double reach() {
        return Math.min(track.ceiling(highest), extrapolated());
    }

    private double extrapolated() {
        if (!simplex.isWhole()) return Double.POSITIVE_INFINITY;
        double cells = simplex.size(spacing);
        if (cells > 0.2) return Double.POSITIVE_INFINITY;
        if (cells < 1e-8 || simplex.spread() < noise / 4 && cells < 0.05) return Double.NEGATIVE_INFINITY;
        return track.height(highest) + 2 * simplex.spread() / cells;
    }
}
