package stabilitymaps.internal.search;

import java.util.Arrays;

/** Follows one root uphill from a crest, whatever the other roots do. */
final class Climb {
    private final double[] spacing;
    private final double noise;
    private final Simplex simplex;
    private Sample highest;
    private int root;

    /** A climb whose first steps are so many cells of the grid long. */
    Climb(Sample start, int root, double cells, double[] spacing, double noise) {
        this.spacing = spacing;
        this.noise = noise;
        this.root = root;
        highest = start;
        simplex = new Simplex(
                start.at,
                start.height(root),
                Arrays.stream(spacing).map(step -> cells * step).toArray());
    }

    /** The next point to try. */
    Sample sample() {
        return new Sample(simplex.trial(), highest.roots);
    }

    void accept(Sample sample) {
        int followed = Matching.of(highest.roots, sample.roots)[root];
        if (sample.height(followed) > highest.height(root)) {
            highest = sample;
            root = followed;
        }
        simplex.accept(sample.height(followed));
    }

    /** The height that it may still reach: what its present slope would gain over a whole cell. */
    double reach() {
        if (!simplex.isWhole()) return Double.POSITIVE_INFINITY;
        double cells = simplex.size(spacing);
        if (cells > 0.2) return Double.POSITIVE_INFINITY;
        if (cells < 1e-8 || simplex.spread() < noise / 4 && cells < 0.05) return Double.NEGATIVE_INFINITY;
        return highest.height(root) + 2 * simplex.spread() / cells;
    }
}
