package stabilitymaps.internal.formats.figure;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes the steps out of a boundary. Each point lies on the edge between a stable and an unstable pixel's centre, and may
 * slide along that edge but never reach its end, so every pixel stays on its own side. The values cannot place the point:
 * Γ is flat on the stable side, and rises like a square root on the other.
 *
 * <p>A stiff spline (Whittaker's smoother) is fitted through the middles of the edges. It is softened round each edge that it
 * misses, until it crosses them all.
 */
final class Smoother {
    private static final double STIFFNESS = 2e5;
    private static final double REACH = 0.48;
    private static final int ROUNDS = 16;
    /** How many points to either side of a miss are softened. */
    private static final int NEAR = 30;
    /** A line of fewer points is a speck, which smoothing would only shrink. */
    private static final int FEWEST = 10;
    /** How many points of a loop are repeated at each end, so that its join does not show. */
    private static final int OVERLAP = 150;

    private Smoother() {}

    /** The smooth form of a line through the middles of edges, given as x, y, x, y, …. */
    static double[] smooth(double[] line) {
        int count = line.length / 2;
        if (count < FEWEST) return line;
        boolean loop = line[0] == line[line.length - 2] && line[1] == line[line.length - 1];
        int pad = loop ? Math.min(OVERLAP, count) : 0;
        double[][] middles = new double[2][count + 2 * pad];
        for (int i = 0; i < middles[0].length; i++) {
            int from = loop ? Math.floorMod(i - pad, count - 1) : i;
            for (int d = 0; d < 2; d++) middles[d][i] = line[2 * from + d];
        }
        double[] slides = slides(middles);
        double[] smooth = line.clone();
        for (int i = 0; i < count; i++) {
            double slide = slides[pad + (loop ? i % (count - 1) : i)];
            smooth[2 * i + along(line[2 * i])] += Math.max(-REACH, Math.min(REACH, Math.rint(slide * 1e4) / 1e4));
        }
        return smooth;
    }

    /** The coordinate along which a point may slide: the one that is not whole. */
    private static int along(double x) {
        return x == Math.rint(x) ? 1 : 0;
    }

    /** How far from each middle the spline crosses the edge. */
    private static double[] slides(double[][] middles) {
        double[] shares = new double[middles[0].length];
        Arrays.fill(shares, 1);
        double[] slides = new double[shares.length];
        for (int round = 0; round < ROUNDS; round++) {
            BitSet missed = cross(middles, shares, slides);
            if (missed.isEmpty()) break;
            missed.stream().forEach(i -> shares[i] /= 3);
        }
        // A spline that only just fits swings wide at every bend.
        Arrays.setAll(shares, i -> shares[i] * Math.max(shares[i], 1.0 / 16));
        cross(middles, shares, slides);
        return slides;
    }

    /** Fits the spline with some share of its stiffness at each point. It returns the points that are near a miss. */
    private static BitSet cross(double[][] middles, double[] shares, double[] slides) {
        int count = slides.length;
        double[][] fit = {fit(middles[0], shares), fit(middles[1], shares)};
        BitSet missed = new BitSet();
        for (int i = 0; i < count; i++) {
            int d = along(middles[0][i]);
            int before = Math.max(0, i - 1);
            int after = Math.min(count - 1, i + 1);
            double rise = fit[d][after] - fit[d][before];
            double run = fit[1 - d][after] - fit[1 - d][before];
            double aside = middles[1 - d][i] - fit[1 - d][i];
            double slide = fit[d][i] - middles[d][i] + aside * rise / run;
            slides[i] = Double.isFinite(slide) ? slide : 0;
            // Across the line, since an edge that nearly runs with it is missed by much for no visible reason.
            if ((Math.abs(slides[i]) - REACH) * Math.abs(run) > 0.1 * Math.hypot(rise, run)) {
                missed.set(Math.max(0, i - NEAR), Math.min(count, i + NEAR));
            }
        }
        return missed;
    }

    /** Minimises Σ (z − y)² + Σ stiffness (second difference of z)², by elimination in the five diagonals. */
    private static double[] fit(double[] y, double[] shares) {
        int n = y.length;
        double[][] band = new double[3][n + 2];
        double[] z = new double[n + 2];
        double[] difference = {1, -2, 1};
        for (int i = 0; i < n; i++) {
            band[0][i] += 1;
            z[i] = y[i] - y[0];
            for (int a = 0; a < 3 && i + 2 < n; a++) {
                for (int b = a; b < 3; b++) band[b - a][i + a] += STIFFNESS * shares[i] * difference[a] * difference[b];
            }
        }
        for (int i = 0; i < n; i++) {
            for (int a = 1; a < 3; a++) {
                double factor = band[a][i] / band[0][i];
                for (int b = a; b < 3; b++) band[b - a][i + a] -= factor * band[b][i];
                z[i + a] -= factor * z[i];
            }
        }
        for (int i = n - 1; i >= 0; i--) z[i] = (z[i] - band[1][i] * z[i + 1] - band[2][i] * z[i + 2]) / band[0][i];
        return Arrays.stream(z, 0, n).map(value -> value + y[0]).toArray();
    }
}
