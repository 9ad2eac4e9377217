package stabilitymaps.internal.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where to climb to an island that stands on a slope. A root's damping often grows by a large factor from cell to
 * cell, and then the lines beside an island have no crest. They have a dent instead: a point of the grid at which the
 * damping is far less than the geometric mean of its neighbours'.
 */
final class Dents {
    /** The least sum, over the bands, of the second differences of the damping's logarithm. */
    private static final double SHALLOWEST = 1;

    /** How many of the deepest dents are climbed. */
    private static final int MOST = 6;

    /** The length of a climb's first steps, in cells. */
    private static final double FIRST_STEP = 0.3;

    private record Dent(Sample sample, int root, double depth, Trend trend) {}

    private final double[] spacing;
    private final double noise;
    private final double bar;
    private final List<Dent> dents = new ArrayList<>();

    private Dents(double[] spacing, double noise, double bar) {
        this.spacing = spacing;
        this.noise = noise;
        this.bar = bar;
    }

    /** The climbs that start in the deepest dents. Damping is counted from the height that is to be passed. */
    static List<Climb> climbs(List<Node> lines, double[] spacing, double noise, double bar) {
        Dents found = new Dents(spacing, noise, bar);
        Map<Sample, Node[]> crossings = new LinkedHashMap<>();
        for (Node line : lines) {
            for (Node node = line; node != null; node = found.cellAway(node, true)) {
                crossings.computeIfAbsent(node.sample, sample -> new Node[spacing.length])[node.band] = node;
            }
        }
        crossings.values().forEach(found::collect);
        return found.deepest();
    }

    /** The next point of the grid along a line; null at its end. */
    private Node cellAway(Node from, boolean rightward) {
        Node node = from;
        while (node != null && Math.abs(node.x - from.x) < spacing[from.band] - 1e-14) node = node.next(rightward);
        return node;
    }

    /** The damping of a root one cell away; NaN past the end of the line. */
    private double dampingBeside(Node from, int root, boolean rightward) {
        Node to = cellAway(from, rightward);
        if (to == null) return Double.NaN;
        int followed = root;
        for (Node node = from; node != to; node = node.next(rightward)) followed = node.links(rightward)[followed];
        return bar - to.sample.height(followed);
    }

    /** Looks at the roots of one point, given its node on the line of each band. */
    private void collect(Node[] nodes) {
        Sample sample = nodes[0].sample;
        double[] factors = new double[nodes.length];
        for (int root = 0; root < sample.heights.length; root++) {
            double damping = bar - sample.height(root);
            if (damping < 10 * noise || sample.isMirrorImage(root)) continue;
            double depth = 1;
            for (Node node : nodes) {
                double left = dampingBeside(node, root, false) / damping;
                double right = dampingBeside(node, root, true) / damping;
                factors[node.band] =
                        Double.isNaN(left) ? right : Double.isNaN(right) ? 1 / left : Math.sqrt(right / left);
                if (!Double.isNaN(left * right)) depth *= left * right;
            }
            if (depth > Math.exp(SHALLOWEST)) {
                dents.add(new Dent(sample, root, depth, new Trend(sample, factors.clone(), spacing, bar)));
            }
        }
    }

    private List<Climb> deepest() {
        dents.sort(Comparator.comparingDouble(dent -> -dent.depth));
        List<Climb> climbs = new ArrayList<>();
        for (int i = 0; i < dents.size() && climbs.size() < MOST; i++) {
            Dent dent = dents.get(i);
            if (dents.subList(0, i).stream().noneMatch(deeper -> adjoin(dent, deeper))) {
                climbs.add(new Climb(
                        dent.sample, new Track(dent.root, dent.root), dent.trend, FIRST_STEP, spacing, noise));
            }
        }
        return climbs;
    }

    private boolean adjoin(Dent a, Dent b) {
        return a.sample.cellsTo(b.sample, spacing) < 1.01
                && Matching.of(a.sample.roots, b.sample.roots)[a.root] == b.root;
    }
}
