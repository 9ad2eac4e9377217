package stabilitymaps.internal.engine.search;

/**
 * A stretch of a line with two more samples beside it, and the roots of all four in the same order. Points 0 and 1 are
 * the ends, at t = 0 and 1. A smooth f is then the chord plus bulge·t (1 − t): each outer point gives a bulge, the
 * cubic through all four lies between those, and their difference shows its error.
 */
final class Stencil {
    /** A nearer outer point, in lengths of the stretch, would magnify rounding errors. */
    private static final double NEAREST = 0.3;

    final Sample[] samples = new Sample[4];
    /** By point, then root. */
    final double[][] re;

    final double[][] im;
    final double[][] height;
    final double[][] size;
    final double[] t = {0, 1, 0, 0};

    private final int[] index;
    private final double[] weight = new double[4];
    /** The length of the stretch, in cells of the grid. */
    double cells;

    private double share;
    private double lever;

    Stencil(int roots) {
        re = new double[4][roots];
        im = new double[4][roots];
        height = new double[4][roots];
        size = new double[4][roots];
        index = new int[roots];
    }

    /** Takes the stretch that starts at a node. At an end of the line both outer points lie on one side. */
    void load(Node start, double spacing) {
        double length = start.right.x - start.x;
        cells = length / spacing;
        restart();
        store(0, start);
        int point = 2;
        Node outer = walk(start, false, length);
        if (outer != null) store(point++, outer, start, length);
        restart();
        store(1, step(start, true));
        for (Node from = start.right; point < 4 && (from = walk(from, true, length)) != null; ) {
            store(point++, from, start, length);
        }
        if (point < 4) {
            restart();
            store(point, walk(walk(start, false, length), false, length), start, length);
        }
        share = (0.5 - t[2]) / (t[3] - t[2]);
        lever = Math.max(Math.abs(share), Math.abs(1 - share));
    }

    private void restart() {
        for (int i = 0; i < index.length; i++) index[i] = i;
    }

    private Node step(Node from, boolean rightward) {
        int[] links = from.links(rightward);
        for (int i = 0; i < index.length; i++) index[i] = links[index[i]];
        return from.next(rightward);
    }

    /** Follows the roots to the first node that is far enough; null if the line ends before. */
    private Node walk(Node from, boolean rightward, double length) {
        Node node = from;
        while (Math.abs(node.x - from.x) < NEAREST * length) {
            if (node.next(rightward) == null) return null;
            node = step(node, rightward);
        }
        return node;
    }

    private void store(int point, Node node, Node start, double length) {
        t[point] = (node.x - start.x) / length;
        weight[point] = 1 / (t[point] * (1 - t[point]));
        store(point, node);
    }

    private void store(int point, Node node) {
        Sample sample = node.sample;
        samples[point] = sample;
        for (int i = 0; i < index.length; i++) {
            re[point][i] = sample.roots[2 * index[i]];
            im[point][i] = sample.roots[2 * index[i] + 1];
            height[point][i] = sample.heights[index[i]];
            size[point][i] = sample.sizes[index[i]];
        }
    }

    /** Whether nothing is known beyond one of its ends. */
    boolean isOneSided() {
        return t[2] * t[3] > 0;
    }

    /** Whether the higher end is also higher than the point beyond it. The stencil must have a point on each side. */
    boolean endsOnCrest(double[] f) {
        return f[0] > f[1] ? f[0] > f[2] : f[1] > f[3];
    }

    /** The bulge of the parabola through the ends and one outer point. */
    private double bulge(double[] f, int point) {
        return (f[point] - f[0] - t[point] * (f[1] - f[0])) * weight[point];
    }

    /** The bulge of the cubic, halfway along. */
    double bulge(double[] f) {
        return (1 - share) * bulge(f, 2) + share * bulge(f, 3);
    }

    /** By how much the true bulge may differ from that. */
    double error(double[] f) {
        return lever * Math.abs(bulge(f, 2) - bulge(f, 3));
    }

    /**
     * Whether a positive quantity changes by a steady factor from point to point, and so is not about to vanish. That
     * is how roots close in on a limit, which no polynomial follows well. The values are overwritten.
     */
    boolean isSteady(double[] f) {
        for (int point = 0; point < 4; point++) f[point] = Math.log(f[point]);
        return isStraight(f, 2) && isStraight(f, 3) && (!isOneSided() || isStraightBeside(f));
    }

    /** Seen from one side, a gap that closes and opens again can look steady across the stretch, but not beside it. */
    private boolean isStraightBeside(double[] f) {
        int end = t[2] < 0 ? 0 : 1;
        double near = t[2] - t[end];
        double far = t[3] - t[2];
        double bend = ((f[3] - f[2]) / far - (f[2] - f[end]) / near) / (near + far);
        return Math.abs(bend) * Math.max(1, near * far) < 0.2;
    }

    /** A far point would make any bend look slight, so it counts as no further than two lengths from the stretch. */
    private boolean isStraight(double[] f, int point) {
        return Math.abs(bulge(f, point)) < 0.2 * Math.min(1, 6 * Math.abs(weight[point]));
    }
}
