package stabilitymaps.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds where to start climbing: the crests of single roots along the lines, and of each ridge only the highest. */
final class Ridges {
    /** Between two lines, a ridge is taken to rise by at most this many times its prominence. */
    private static final double RISE = 4;

    /**
     * A node at which a root is higher than at both neighbours.
     *
     * @param summit the height of the parabola through the three
     * @param width the distance, in cells of the grid, over which it loses a good part of its prominence
     */
    private record Crest(Node node, int root, double summit, double width) {}

    private final double[] spacing;
    private final double noise;
    private final double bar;
    private final List<Crest> crests = new ArrayList<>();

    private Ridges(double[] spacing, double noise, double bar) {
        this.spacing = spacing;
        this.noise = noise;
        this.bar = bar;
    }

    /** The climbs that could pass a height, the most promising first. */
    static List<Climb> climbs(List<Node> lines, double[] spacing, double noise, double bar) {
        Ridges ridges = new Ridges(spacing, noise, bar);
        for (Node line : lines) {
            for (Node node = line.right; node.right != null; node = node.right) ridges.collect(node);
        }
        return ridges.highest();
    }

    private void collect(Node node) {
        int[] toLeft = node.links(false);
        int[] toRight = node.links(true);
        boolean coarse = !isNear(node.left, node) && !isNear(node.right, node);
        for (int root = 0; root < toLeft.length; root++) {
            if (node.sample.conjugate && node.sample.roots[2 * root + 1] < -1e-6) continue;
            double height = node.sample.height(root);
            double left = height - node.left.sample.height(toLeft[root]);
            double right = height - node.right.sample.height(toRight[root]);
            if (coarse && Math.abs(left) + Math.abs(right) <= noise || left < 0 || right < 0) continue;
            double prominence = Math.max(fall(node, root, false), fall(node, root, true));
            if (prominence <= noise || height + RISE * prominence <= bar) continue;
            double before = node.x - node.left.x;
            double after = node.right.x - node.x;
            double curvature = (left / before + right / after) / (before + after);
            double slope = left / before - curvature * before;
            double rise = curvature > 0 ? Math.min(prominence, slope * slope / (4 * curvature)) : 0;
            double width = Math.min(width(node, root, false, prominence), width(node, root, true, prominence));
            crests.add(new Crest(node, root, height + rise, width / spacing[node.band]));
        }
    }

    /** How far a root falls within a cell's length on one side. */
    private double fall(Node from, int root, boolean rightward) {
        double lowest = from.sample.height(root);
        int index = root;
        for (Node node = from; isNear(node, from) && node.next(rightward) != null; ) {
            index = node.links(rightward)[index];
            node = node.next(rightward);
            lowest = Math.min(lowest, node.sample.height(index));
        }
        return from.sample.height(root) - lowest;
    }

    private double width(Node from, int root, boolean rightward, double prominence) {
        int index = root;
        for (Node node = from; isNear(node, from) && node.next(rightward) != null; ) {
            index = node.links(rightward)[index];
            node = node.next(rightward);
            if (from.sample.height(root) - node.sample.height(index) > prominence / 4) return Math.abs(node.x - from.x);
        }
        return spacing[from.band];
    }

    private boolean isNear(Node node, Node from) {
        return Math.abs(node.x - from.x) < 0.99 * spacing[from.band];
    }

    private List<Climb> highest() {
        // Heights that differ by noise alone keep the order of the lines, so that a level ridge has one highest.
        crests.sort(Comparator.comparingDouble(crest -> -Math.rint(crest.summit / (10 * noise))));
        List<Crest> chosen = new ArrayList<>();
        for (int i = 0; i < crests.size(); i++) {
            Crest crest = crests.get(i);
            boolean passed = chosen.stream().anyMatch(other -> areTwins(crest, other));
            for (int j = i - 1; j >= 0 && !passed; j--) passed = shareRidge(crest, crests.get(j));
            if (!passed) chosen.add(crest);
        }
        return chosen.stream()
                .map(crest -> new Climb(crest.node.sample, crest.root, crest.width / 2, spacing, noise))
                .toList();
    }

    /** Conjugate roots rise together. */
    private boolean areTwins(Crest a, Crest b) {
        return a.node.sample == b.node.sample
                && Math.abs(a.node.sample.height(a.root) - b.node.sample.height(b.root)) < noise;
    }

    private boolean shareRidge(Crest a, Crest b) {
        boolean sameLine = a.node.band == b.node.band;
        for (int band = 0; band < spacing.length; band++) {
            double cells = Math.abs(a.node.sample.at[band] - b.node.sample.at[band]) / spacing[band];
            if (cells > 1.01) return false;
            sameLine &= band == a.node.band || cells == 0;
        }
        if (sameLine && Math.abs(a.node.x - b.node.x) > a.width * spacing[a.node.band] / 4) return false;
        return Matching.of(a.node.sample.roots, b.node.sample.roots)[a.root] == b.root;
    }
}
