package stabilitymaps.internal.engine.search;

/**
 * A stretch of a line inside which a root may rise above the record.
 *
 * @param node where the stretch starts
 * @param share how far along it the next sample should be taken, from 0 to 1
 * @param reach the height that the root may reach
 */
record Doubt(Node node, double share, double reach) {
    /** The sample that would settle it, or at least shrink it. */
    Sample sample() {
        double[] at = node.sample.at.clone();
        at[node.band] += share * (node.right.x - node.x);
        double[] hint = node.sample.roots.clone();
        int[] links = node.links(true);
        for (int i = 0; i < hint.length; i++) {
            hint[i] += share * (node.right.sample.roots[2 * links[i / 2] + i % 2] - hint[i]);
        }
        return new Sample(at, hint);
    }
}
