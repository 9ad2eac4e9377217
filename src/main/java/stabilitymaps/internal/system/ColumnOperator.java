package stabilitymaps.internal.system;

import java.util.stream.IntStream;
import stabilitymaps.internal.atmosphere.Levels;
import stabilitymaps.internal.numerics.RealMatrix;

/**
 * The hydrostatic equations at rest, in Simmons and Burridge's vertical differences. The variables are D/k and T′
 * of each layer, top first, and then (ln pₛ)′ times 300 K: in these units all entries are of one size.
 */
final class ColumnOperator {
    private static final double SCALE = 300;

    private final int n;
    private final double[] b;
    private final double[] t;
    private final double surface;
    private final double[] thickness;
    private final double[] delta;
    private final double[] alpha;
    /** pₛ ∂/∂pₛ of the two above. */
    private final double[] deltaChange;

    private final double[] alphaChange;

    ColumnOperator(Levels levels, double[] temperatures, double surface) {
        n = levels.layers();
        b = levels.b();
        t = temperatures;
        this.surface = surface;
        double[] p = levels.half(surface);
        thickness = IntStream.range(0, n).mapToDouble(l -> p[l + 1] - p[l]).toArray();
        delta = new double[n];
        alpha = new double[n];
        deltaChange = new double[n];
        alphaChange = new double[n];
        // Under a top at zero pressure, the first δ is never used.
        alpha[0] = 1;
        for (int l = p[0] > 0 ? 0 : 1; l < n; l++) {
            delta[l] = Math.log1p(thickness[l] / p[l]);
            alpha[l] = 1 - p[l] * delta[l] / thickness[l];
            // Written in A, so that both are exactly zero on σ levels.
            deltaChange[l] = levels.a()[l] / p[l] - levels.a()[l + 1] / p[l + 1];
            alphaChange[l] = deltaChange[l] * p[l] / thickness[l] * (delta[l] * p[l + 1] / thickness[l] - 1);
        }
    }

    RealMatrix matrix(double k, double rd, double cp) {
        double[][] m = new double[2 * n + 1][2 * n + 1];
        double belowChange = 0;
        for (int l = n - 1; l >= 0; l--) {
            // The pressure gradient: the geopotential of this layer and those below, and that of the surface pressure.
            m[l][n + l] = k * rd * alpha[l];
            for (int j = l + 1; j < n; j++) m[l][n + j] = k * rd * delta[j];
            double gradient = surface * (delta[l] * b[l] + alpha[l] * (b[l + 1] - b[l])) / thickness[l];
            m[l][2 * n] = k * rd * (belowChange + t[l] * (alphaChange[l] + gradient)) / SCALE;
            belowChange += t[l] * deltaChange[l];

            // Adiabatic warming, and vertical advection of the profile.
            for (int j = 0; j < n; j++) {
                double omega = j < l ? -delta[l] * thickness[j] / thickness[l] : j == l ? -alpha[l] : 0;
                double advection = (flux(l + 1, j) + flux(l, j)) / (2 * thickness[l]);
                m[n + l][j] = k * (rd / cp * t[l] * omega - advection);
            }
            m[2 * n][l] = -k * SCALE * thickness[l] / surface;
        }
        return new RealMatrix(m);
    }

    /** The mass flux that layer j's divergence drives through a half level, times the step in temperature there. */
    private double flux(int half, int j) {
        if (half == 0 || half == n) return 0;
        return (b[half] - (j < half ? 1 : 0)) * thickness[j] * (t[half] - t[half - 1]);
    }
}
