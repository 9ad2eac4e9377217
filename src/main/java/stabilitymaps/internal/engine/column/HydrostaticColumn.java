package stabilitymaps.internal.engine.column;

import java.util.List;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.numerics.RealMatrix;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.engine.system.Prognostic;

/**
 * The hydrostatic equations at rest, in Simmons and Burridge's vertical differences. Layer l lies between the half levels
 * l − ½ and l + ½, and has
 *
 * <pre>
 * δ = ln(p₊/p₋)     a = 1 − p₋ δ/Δp     (under a top at zero pressure, a = 1 and δ is not used)
 * </pre>
 *
 * The variables are D/k and T′ of each layer, top first, and then q = (ln pₛ)′ times 300 K: in these units all entries are
 * of one size.
 */
public final class HydrostaticColumn extends Column {
    /** Its name as a system. */
    public static final String NAME = "column";

    private static final double SCALE = 300;

    /** The column on these levels and profiles. */
    public HydrostaticColumn(Setting setting) {
        super(setting);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Hydrostatic column";
    }

    /** Γ depends on k·Δt alone, and the other systems' defaults would make that too small to tell anything. */
    @Override
    public double usualStep() {
        return 900;
    }

    @Override
    public boolean isHydrostatic() {
        return true;
    }

    @Override
    List<Prognostic> blocks() {
        return List.of(
                new Prognostic("U", Prognostic.Kind.WIND, 0), new Prognostic("T′", Prognostic.Kind.TEMPERATURE, 0));
    }

    @Override
    RealMatrix operator(double[] t, double surface, boolean reference, Point at) {
        double k = at.get(Physics.K);
        double rd = at.get(Physics.RD);
        double cp = at.get(Physics.CP);
        int n = levels().layers();
        double[] b = levels().b();
        double[] p = levels().half(surface);
        double[] thickness = levels().thickness(surface);
        double[] delta = IntStream.range(0, n)
                .mapToDouble(l -> p[l] > 0 ? Math.log1p(thickness[l] / p[l]) : 0)
                .toArray();
        double[][] m = new double[2 * n + 1][2 * n + 1];
        double belowChange = 0;
        for (int l = n - 1; l >= 0; l--) {
            double a = 1 - p[l] * delta[l] / thickness[l];
            // pₛ ∂/∂pₛ of δ and a. They are written in A, so that both are exactly zero on σ levels.
            double deltaChange = p[l] > 0 ? levels().a()[l] / p[l] - levels().a()[l + 1] / p[l + 1] : 0;
            double aChange = deltaChange * p[l] / thickness[l] * (delta[l] * p[l + 1] / thickness[l] - 1);

            // Ḋ = k² (φ(T′) + h q), with φ(T) = R a T + R Σ δT over the layers below,
            // and h = pₛ ∂φ(T)/∂pₛ + RT pₛ (δ B₋ + a ΔB)/Δp
            m[l][n + l] = k * rd * a;
            for (int j = l + 1; j < n; j++) m[l][n + j] = k * rd * delta[j];
            double gradient = surface * (delta[l] * b[l] + a * (b[l + 1] - b[l])) / thickness[l];
            m[l][2 * n] = k * rd * (belowChange + t[l] * (aChange + gradient)) / SCALE;
            belowChange += t[l] * deltaChange;

            // Ṫ′ = (R/Cₚ) T ω/p − (M₊ ΔT₊ + M₋ ΔT₋)/(2Δp), with ω/p = −a D − δ Σ D Δp/Δp over the layers above
            for (int j = 0; j < n; j++) {
                double omega = j < l ? -delta[l] * thickness[j] / thickness[l] : j == l ? -a : 0;

                m[n + l][j] = k * (rd / cp * t[l] * omega - advection(l, j, thickness, t));
            }

            // q̇ = −Σ D Δp/pₛ
            m[2 * n][l] = -k * SCALE * thickness[l] / surface;
        }
        return new RealMatrix(m);
    }
}
