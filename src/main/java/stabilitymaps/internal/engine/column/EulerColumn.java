package stabilitymaps.internal.engine.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.numerics.RealMatrix;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.engine.system.Prognostic;

/**
 * The fully compressible equations at rest, in the vertical differences of the ALADIN-NH kernel (Bubnová et al. 1995;
 * Bénard et al. 2010). Layer l lies between the half levels π₋ and π₊, and has
 *
 * <pre>
 * π = √(π₋π₊)     δ = Δπ/π     a = 1 − π₋/π     (under a top at zero pressure, π = π₊/(1 + Cₚ/R))
 * (G X) = a X + Σ δ X over the layers below          (S X) = a X + Σ X Δπ/π over those above
 * </pre>
 *
 * The variables are U = D/k, d, T′ and q = ln(p/π) of each layer, top first, and then s = (ln πₛ)′.
 */
public final class EulerColumn extends Column {
    /** Its name as a system. */
    public static final String NAME = "euler-column";

    /** The column on these levels and profiles. */
    public EulerColumn(Setting setting) {
        super(setting);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Non-hydrostatic column";
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(super.parameters().stream(), Stream.of(Physics.TACOUSTIC))
                .map(p -> p.equals(Physics.K) ? Physics.K : p)
                .toList();
    }

    @Override
    public boolean shapesAtmosphere(Parameter p) {
        return super.shapesAtmosphere(p) && !p.equals(Physics.TACOUSTIC);
    }

    @Override
    public double usualStep() {
        return 60;
    }

    @Override
    List<Prognostic> blocks() {
        return List.of(
                new Prognostic("U", Prognostic.Kind.WIND, 0),
                new Prognostic("d", Prognostic.Kind.VERTICAL_WIND, 0),
                new Prognostic("T′", Prognostic.Kind.TEMPERATURE, 0),
                new Prognostic("q", Prognostic.Kind.PRESSURE, 0));
    }

    @Override
    RealMatrix operator(double[] t, double surface, boolean reference, Point at) {
        double k = at.get(Physics.K);
        double rd = at.get(Physics.RD);
        double cp = at.get(Physics.CP);
        double cv = cp - rd;
        double g = at.get(Physics.GRAVITY);
        double fixedAcoustic = reference ? at.get(Physics.TACOUSTIC) : Double.NaN;
        int n = t.length;
        double[] half = levels().half(surface);
        double[] thickness = levels().thickness(surface);
        double[] p = new double[n];
        Arrays.setAll(p, l -> half[l] > 0 ? Math.sqrt(half[l] * half[l + 1]) : half[l + 1] / (1 + cp / rd));

        // Where each kind of variable starts; U comes first.
        int d = n;
        int temperature = 2 * n;
        int q = 3 * n;
        int s = 4 * n;
        double[][] m = new double[s + 1][s + 1];
        double h = t[n - 1];
        for (int l = n - 1; l >= 0; l--) {
            double a = 1 - half[l] / p[l];

            // U̇ = kR (G T′ − G (T q) + T q + h s), with h = T at the bottom − Σ ΔT B πₛ/π over the half levels below
            if (l < n - 1) h -= (t[l + 1] - t[l]) * levels().b()[l + 1] * surface / half[l + 1];
            for (int j = l; j < n; j++) {
                double weight = j == l ? a : thickness[j] / p[j];
                m[l][temperature + j] = k * rd * weight;
                m[l][q + j] = k * rd * t[j] * ((j == l ? 1 : 0) - weight);
            }
            m[l][s] = k * rd * h;

            // ḋ = −g² (W₊ − W₋)/(R Tₐ δ), with W = Δ(πq)/Δπ between layers, q = 0 at the top, and W = 0 at the ground
            double factor = -g * g * p[l] / (rd * (Double.isNaN(fixedAcoustic) ? t[l] : fixedAcoustic) * thickness[l]);
            double above = p[l] - (l > 0 ? p[l - 1] : half[0]);
            m[d + l][q + l] = -factor * p[l] / above;
            if (l > 0) m[d + l][q + l - 1] = factor * p[l - 1] / above;
            if (l < n - 1) {
                m[d + l][q + l] -= factor * p[l] / (p[l + 1] - p[l]);
                m[d + l][q + l + 1] = factor * p[l + 1] / (p[l + 1] - p[l]);
            }

            // Ṫ′ = −(RT/Cᵥ)(D + d) − (M₊ ΔT₊ + M₋ ΔT₋)/(2Δπ)
            for (int j = 0; j < n; j++) {
                m[temperature + l][j] = -k * ((j == l ? rd * t[l] / cv : 0) + advection(l, j, thickness, t));
            }
            m[temperature + l][d + l] = -rd * t[l] / cv;

            // q̇ = S D − (Cₚ/Cᵥ)(D + d)
            for (int j = 0; j < l; j++) m[q + l][j] = k * thickness[j] / p[l];
            m[q + l][l] = k * (a - cp / cv);
            m[q + l][d + l] = -cp / cv;

            // ṡ = −Σ D Δπ/πₛ
            m[s][l] = -k * thickness[l] / surface;
        }
        return new RealMatrix(m);
    }
}
