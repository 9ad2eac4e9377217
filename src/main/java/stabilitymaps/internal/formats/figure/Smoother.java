package stabilitymaps.internal.formats.figure;

import java.util.Arrays;

/**
 * Takes the steps out of a boundary. Each point lies on the edge between a stable and an unstable pixel's centre, and may
 * slide along that edge but never reach its end, so every pixel stays on its own side. The values cannot place the point:
 * Γ is flat on the stable side, and rises like a square root on the other.
 *
 * <p>A stiff spline (Whittaker's smoother) is fitted through the middles of the edges. Points whose edges it misses weigh
 * more in the next fit, until it crosses them all.
 */
final class Smoother {
    private static final double STIFFNESS = 2e5;
    private static final double REACH = 0.45;
    private static final int ROUNDS = 30;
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
        int count = middles[0].length;
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        double[] slides = new double[count];
        boolean missed = true;
        for (int round = 0; round < ROUNDS && missed; round++) {
            double[][] fit = {fit(middles[0], weights), fit(middles[1], weights)};
            missed = false;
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
                if ((Math.abs(slides[i]) - REACH) * Math.abs(run) > 0.03 * Math.hypot(rise, run)) {
                    weights[i] *= 2;
                    missed = true;
                }
            }
        }
        return slides;
    }

    /** Minimises Σ w (z − y)² + stiffness Σ (second difference of z)², by elimination in the five diagonals. */
    private static double[] fit(double[] y, double[] weights) {
        int n = y.length;
        double[][] band = new double[3][n + 2];
        double[] z = new double[n + 2];
        double[] difference = {1, -2, 1};
        for (int i = 0; i < n; i++) {
            band[0][i] += weights[i];
            z[i] = weights[i] * (y[i] - y[0]);
            for (int a = 0; a < 3 && i + 2 < n; a++) {
                for (int b = a; b < 3; b++) band[b - a][i + a] += STIFFNESS * difference[a] * difference[b];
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
