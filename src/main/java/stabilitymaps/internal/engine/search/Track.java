package stabilitymaps.internal.engine.search;

/**
 * What a climb follows from sample to sample: one root, or two that come close. Two roots can meet on an island that
 * no line of the grid crosses, and nothing in their heights shows it; so a pair counts as the lower the wider the angle
 * between them.
 *
 * @param partner the other root of a pair; the same root if there is none
 */
record Track(int root, int partner) {
    /** The same roots at a neighbour, given the matching. */
    Track follow(int[] links) {
        return new Track(links[root], links[partner]);
    }

    boolean isPair() {
        return root != partner;
    }

    double height(Sample sample) {
        return isPair()
                ? Math.max(sample.height(root), sample.height(partner)) - halfAngle(sample)
                : sample.height(root);
    }

    /** How high its roots could rise nearby: two that meet part by no more than they were apart. */
    double ceiling(Sample sample) {
        return isPair()
                ? height(sample) + 4 * halfAngle(sample) + Math.abs(sample.height(root) - sample.height(partner))
                : Double.POSITIVE_INFINITY;
    }

    private double halfAngle(Sample sample) {
        double[] z = sample.roots;
        int i = 2 * root;
        int j = 2 * partner;
        return Math.abs(Math.atan2(z[i + 1] * z[j] - z[i] * z[j + 1], z[i] * z[j] + z[i + 1] * z[j + 1])) / 2;
    }
}
