package stabilitymaps.internal.engine.search;

import java.util.Arrays;

/**
 * Pairs the roots of two neighbouring points so that the sum of their squared moves is least. Unlike taking the
 * nearest, this keeps the order of a row of close roots that all move by more than their spacing, as a column's do.
 * It is the Hungarian method, started from the nearest roots, which mostly are the answer.
 */
final class Matching {
    private final double[] from;
    private final double[] to;
    private final int n;
    /** For each root of {@code to}, its partner in {@code from}; the extra one is where a path starts. */
    private final int[] owner;

    private final double[] fromPrice;
    private final double[] toPrice;

    private Matching(double[] from, double[] to) {
        this.from = from;
        this.to = to;
        n = from.length / 2;
        owner = new int[n + 1];
        Arrays.fill(owner, -1);
        fromPrice = new double[n];
        toPrice = new double[n + 1];
    }

    /** For each root of the first list, the index of its continuation in the second, which is as long. */
    static int[] of(double[] from, double[] to) {
        int[] nearest = from.length <= 2 * Long.SIZE ? nearest(from, to) : null;
        return nearest != null ? nearest : new Matching(from, to).solve();
    }

    /** Each root's nearest; null if two have the same. */
    private static int[] nearest(double[] from, double[] to) {
        int[] partner = new int[from.length / 2];
        long taken = 0;
        for (int i = 0; i < partner.length; i++) {
            // The bits of a positive number sort as it does, and its last few can carry the index: no branch is needed.
            long least = Long.MAX_VALUE;
            for (int j = 0; j < partner.length; j++) {
                least = Math.min(least, Double.doubleToRawLongBits(squaredMove(from, i, to, j)) & -Long.SIZE | j);
            }
            partner[i] = (int) (least & Long.SIZE - 1);
            taken |= 1L << partner[i];
        }
        return Long.bitCount(taken) == partner.length ? partner : null;
    }

    private static double squaredMove(double[] from, int i, double[] to, int j) {
        double re = from[2 * i] - to[2 * j];
        double im = from[2 * i + 1] - to[2 * j + 1];
        return re * re + im * im;
    }

    private double cost(int i, int j) {
        double cost = squaredMove(from, i, to, j);
        return cost < 1e200 ? cost : 1e200;
    }

    private int[] solve() {
        int[] partner = new int[n];

        for (int i = 0; i < n; i++) {
            int nearest = 0;
            double least = cost(i, 0);
            for (int j = 1; j < n; j++) {
                double cost = cost(i, j);
                if (cost < least || cost == least && owner[nearest] >= 0) {
                    least = cost;
                    nearest = j;
                }
            }
            fromPrice[i] = least;
            partner[i] = owner[nearest] < 0 ? nearest : -1;
            if (partner[i] >= 0) owner[nearest] = i;
        }

        for (int i = 0; i < n; i++) {
            if (partner[i] < 0) augment(i);
        }
        for (int j = 0; j < n; j++) partner[owner[j]] = j;
        return partner;
    }

    /** Finds a root a partner, by the cheapest chain of exchanges. */
    private void augment(int root) {
        double[] slack = new double[n];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] before = new int[n];
        boolean[] reached = new boolean[n + 1];
        owner[n] = root;
        int end = n;
        while (owner[end] >= 0) {
            reached[end] = true;
            int i = owner[end];
            int next = -1;
            for (int j = 0; j < n; j++) {
                if (reached[j]) continue;
                double reduced = cost(i, j) - fromPrice[i] - toPrice[j];
                if (reduced < slack[j]) {
                    slack[j] = reduced;
                    before[j] = end;
                }
                if (next < 0 || slack[j] < slack[next]) next = j;
            }
            double step = slack[next];
            for (int j = 0; j <= n; j++) {
                if (reached[j]) {
                    fromPrice[owner[j]] += step;
                    toPrice[j] -= step;
                } else {
                    slack[j] -= step;
                }
            }
            end = next;
        }
        for (; end != n; end = before[end]) owner[end] = owner[before[end]];
    }
}
