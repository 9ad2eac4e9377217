package stabilitymaps.internal.task.model;

import java.math.BigDecimal;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.catalogue.SplitExplicit;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Physics;

/** A setting that advice may change. */
public enum Knob {
    TREF(Physics.TREF, 0.03, 0.4),
    TACOUSTIC(Physics.TACOUSTIC, 0.1, 3),
    PREF(Layers.PREF, 0.02, 0.4),
    ITERATIONS(Ici.ITERATIONS, 0, Math.log(2)),
    EPSILON(Ici.EPSILON, 0.25, 0.1),
    ASSELIN(Ici.ASSELIN, 0.25, 0.1),
    SUBSTEPS(SplitExplicit.SUBSTEPS, 0, Math.log(2)),
    DIVDAMP(SplitExplicit.DIVDAMP, 0.25, 0.2),
    DT(Stepping.DT, 0.1, Math.log(2));

    /** The values that are tried are the whole multiples of {@code step} from {@code lowest} to {@code highest}. */
    public record Range(double step, int lowest, int highest) {
        public BigDecimal value(int steps) {
            return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps)).stripTrailingZeros();
        }
    }

    private final Parameter parameter;
    private final double margin;

    /** The change that is counted as harsh as doubling the run time. It is in the logarithm unless the value can be 0. */
    private final double harsh;

    Knob(Parameter parameter, double margin, double harsh) {
        this.parameter = parameter;
        this.margin = margin;
        this.harsh = harsh;
    }

    public Parameter parameter() {
        return parameter;
    }

    /** How far past the first value that cures the advice goes, as a share of that value. */
    public double margin() {
        return margin;
    }

    /** A longer step is never advised: what limits a model's step is mostly outside this analysis. */
    Range range(double dt) {
        double tick = BigDecimal.ONE
                .scaleByPowerOfTen((int) Math.floor(Math.log10(dt / 30)))
                .doubleValue();
        return switch (this) {
            case TREF -> new Range(1, 100, 800);
            case TACOUSTIC -> new Range(1, 5, 500);
            case PREF -> new Range(500, 100, 240);
            case ITERATIONS -> new Range(1, 1, 8);
            case EPSILON -> new Range(0.001, 0, 1000);
            case ASSELIN -> new Range(0.001, 0, 500);
            case SUBSTEPS -> new Range(2, 1, 10);
            case DIVDAMP -> new Range(0.01, 0, 50);
            case DT -> new Range(tick, (int) Math.ceil(dt / 30 / tick - 1e-9), (int) Math.floor(dt / tick + 1e-9));
        };
    }

    /** Its present value. */
    public double at(Point point) {
        return Double.isNaN(point.get(parameter)) ? point.get(Physics.TREF) : point.get(parameter);
    }

    /** How harsh a change is. Fewer iterations save time, and cost accuracy as more cost time. */
    public double harshness(double from, double to) {
        return Math.abs(parameter.domain().contains(0) ? to - from : Math.log(to / from)) / harsh;
    }
}
