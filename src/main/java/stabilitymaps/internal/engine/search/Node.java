package stabilitymaps.internal.engine.search;

/** A sample's place on a line that runs along one band, and the stretch from it to the next. */
final class Node {
    final Sample sample;
    final int band;
    final double x;
    Node left;
    Node right;
    /** What is in doubt about the stretch; null if nothing is. */
    Doubt doubt;
    /** Two roots that are closer here than at both neighbours, and yet do not meet on this line; or null. */
    Track nearMiss;
    /** The stretch waits for an inspection, or for a sample. */
    boolean waiting;

    private int[] toRight;
    private int[] toLeft;

    Node(Sample sample, int band) {
        this.sample = sample;
        this.band = band;
        x = sample.at[band];
    }

    /** Puts a sample on the line just after this one, and returns its node. */
    Node insert(Sample next) {
        Node node = new Node(next, band);
        node.left = this;
        node.right = right;
        if (right != null) {
            right.left = node;
            right.toLeft = null;
        }
        right = node;
        toRight = null;
        return node;
    }

    /** The neighbour on one side; null at an end. */
    Node next(boolean rightward) {
        return rightward ? right : left;
    }

    /** For each root here, the index of its continuation in that neighbour. */
    int[] links(boolean rightward) {
        if (rightward) {
            if (toRight == null) toRight = Matching.of(sample.roots, right.sample.roots);
            return toRight;
        }
        if (toLeft == null) {
            int[] forward = left.links(true);
            toLeft = new int[forward.length];
            for (int i = 0; i < forward.length; i++) toLeft[forward[i]] = i;
        }
        return toLeft;
    }
}
