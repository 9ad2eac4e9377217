package stabilitymaps.internal.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds where to start climbing: the crests of single roots, and the near misses of pairs, along the lines, and of each ridge only the highest. */
final class Ridges {
    /** Between two lines, a ridge is taken to rise by at most this many times its prominence. */
    private static final double RISE = 4;

    /**
     * A node at which a track is higher than at both neighbours.
     *
     * @param summit the height of the parabola through the three
     * @param width the distance, in cells of the grid, over which it loses a good part of its prominence
     */
    private record Crest(Node node, Track track, double summit, double width) {}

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
            if (node.sample.isMirrorImage(root)) continue;
            double height = node.sample.height(root);
            double left = height - node.left.sample.height(toLeft[root]);
            double right = height - node.right.sample.height(toRight[root]);
            if (coarse && Math.abs(left) + Math.abs(right) <= noise || left < 0 || right < 0) continue;
            consider(node, new Track(root, root));
        }
        if (node.nearMiss != null) consider(node, node.nearMiss);
    }

    private void consider(Node node, Track track) {
        double height = track.height(node.sample);
        double prominence = Math.max(fall(node, track, false), fall(node, track, true));
        if (prominence <= noise || Math.min(height + RISE * prominence, track.ceiling(node.sample)) <= bar) return;
        double before = node.x - node.left.x;
        double after = node.right.x - node.x;
        double left = (height - track.follow(node.links(false)).height(node.left.sample)) / before;
        double right = (height - track.follow(node.links(true)).height(node.right.sample)) / after;
        double curvature = (left + right) / (before + after);
        double slope = left - curvature * before;
        double rise = curvature > 0 ? Math.min(prominence, slope * slope / (4 * curvature)) : 0;
        double width = Math.min(width(node, track, false, prominence), width(node, track, true, prominence));
        crests.add(new Crest(node, track, height + rise, width / spacing[node.band]));
    }

    /** How far a track falls within a cell's length on one side. */
    private double fall(Node from, Track start, boolean rightward) {
        double lowest = Double.POSITIVE_INFINITY;
        Track track = start;
        for (Node node = from; isNear(node, from) && node.next(rightward) != null; ) {
            track = track.follow(node.links(rightward));
            node = node.next(rightward);
            lowest = Math.min(lowest, track.height(node.sample));
        }
        return start.height(from.sample) - lowest;
    }

    private double width(Node from, Track start, boolean rightward, double prominence) {
        double mark = start.height(from.sample) - prominence / 4;
        Track track = start;
        for (Node node = from; isNear(node, from) && node.next(rightward) != null; ) {
            track = track.follow(node.links(rightward));
            node = node.next(rightward);
            if (track.height(node.sample) < mark) return Math.abs(node.x - from.x);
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
                .map(crest -> new Climb(crest.node.sample, crest.track, Trend.NONE, crest.width / 2, spacing, noise))
                .toList();
    }

    /** Conjugate roots rise together. */
    private boolean areTwins(Crest a, Crest b) {
        return a.node.sample == b.node.sample
                && Math.abs(a.track.height(a.node.sample) - b.track.height(b.node.sample)) < noise;
    }

    private boolean shareRidge(Crest a, Crest b) {
        boolean sameLine = a.node.band == b.node.band;
        for (int band = 0; band < spacing.length; band++) {
            double cells = Math.abs(a.node.sample.at[band] - b.node.sample.at[band]) / spacing[band];
            if (cells > 1.01) return false;
            sameLine &= band == a.node.band || cells == 0;
        }
        if (sameLine && Math.abs(a.node.x - b.node.x) > a.width * spacing[a.node.band] / 4) return false;
        // A node keeps only its closest pair, and which of two like pairs that is, is chance.
        if (a.track.isPair() || b.track.isPair()) return a.track.isPair() && b.track.isPair();
        return a.track
                .follow(Matching.of(a.node.sample.roots, b.node.sample.roots))
                .equals(b.track);
    }
}
