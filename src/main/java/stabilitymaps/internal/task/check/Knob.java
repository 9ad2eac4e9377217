package stabilitymaps.internal.task.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Physics;

/** A namelist key that advice may change. */
enum Knob {
    SITR(Physics.TREF, 0.03, 0.4),
    SITRA(Physics.TACOUSTIC, 0.1, 3),
    NSITER(Ici.ITERATIONS, 0, Math.log(2)),
    VESL(Ici.EPSILON, 0.25, 0.1),
    TSTEP(Stepping.DT, 0.1, Math.log(2));

    /** The values that are tried are the whole multiples of {@code step} from {@code lowest} to {@code highest}. */
    record Range(double step, int lowest, int highest) {
        BigDecimal value(int steps) {
            return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps)).stripTrailingZeros();
        }
    }

    final Parameter parameter;
    /** How far past the first value that cures the advice goes, as a share of that value. */
    final double margin;
    /** The change, in the logarithm except for VESL, that is counted as harsh as doubling the run time. */
    private final double harsh;

    Knob(Parameter parameter, double margin, double harsh) {
        this.parameter = parameter;
        this.margin = margin;
        this.harsh = harsh;
    }

    /** A longer step is never advised: what limits a model's step is mostly outside this analysis. */
    Range range(double dt) {
        double tick = BigDecimal.ONE
                .scaleByPowerOfTen((int) Math.floor(Math.log10(dt / 30)))
                .doubleValue();
        return switch (this) {
            case SITR -> new Range(1, 100, 800);
            case SITRA -> new Range(1, 5, 500);
            case NSITER -> new Range(1, 1, 8);
            case VESL -> new Range(0.001, 0, 1000);
            case TSTEP -> new Range(tick, (int) Math.ceil(dt / 30 / tick - 1e-9), (int) Math.floor(dt / tick + 1e-9));
        };
    }

    /** Its present value. */
    double at(Point point) {
        return Double.isNaN(point.get(parameter)) ? point.get(Physics.TREF) : point.get(parameter);
    }

    /** How harsh a change is. Fewer iterations save time, and cost accuracy as more cost time. */
    double harshness(double from, double to) {
        return Math.abs(this == VESL ? to - from : Math.log(to / from)) / harsh;
    }

    /** A value of the parameter as the model counts it. */
    String spell(BigDecimal value) {
        return (this == NSITER ? value.subtract(BigDecimal.ONE) : value).toPlainString();
    }

    /** Why the model would not take or heed a change of it (sudyna.F90, sudyn.F90); empty if it would. */
    Optional<String> obstacle(Problem problem, Optional<ModelSettings> model) {
        boolean lagrangian = model.map(ModelSettings::isLagrangian).orElse(true);
        if (this == VESL && !lagrangian) return Optional.of("the model heeds it only with LSLAG");
        if (this != NSITER) return Optional.empty();
        if (lagrangian && problem.scheme() == Schemes.LEAPFROG) {
            return Optional.of("the three-time-level semi-Lagrangian scheme has no corrector");
        }
        return model.filter(m -> m.isOn("LRUBC")).map(m -> "LRUBC needs NSITER=1");
    }

    /** Its line, and those that the model demands with it. */
    List<String> lines(BigDecimal value, Optional<ModelSettings> model) {
        String text = spell(value);
        List<String> lines =
                new ArrayList<>(List.of(this + "=" + text + (this == NSITER || text.contains(".") ? "," : ".,")));
        if (betaWithoutXidt(model).isPresent()) lines.add("XIDT=0.,");
        if (this != NSITER) return lines;
        boolean corrects = value.intValue() > 1;
        lines.add(corrects ? "LPC_FULL=.TRUE.," : "LPC_FULL=.FALSE.,");
        List<String> on = Stream.of("LPC_CHEAP", "LPC_CHEAP2", "LPC_SPHY")
                .filter(key -> model.filter(m -> m.isOn(key)).isPresent())
                .toList();
        for (String key : on) {
            // Each needs a corrector. The cheap ones need trajectories too, and LPC_CHEAP admits neither of the others.
            boolean clashes = key.equals("LPC_CHEAP") && on.size() > 1
                    || key.startsWith("LPC_CHEAP") && !model.orElseThrow().isLagrangian();
            if (!corrects || clashes) lines.add(key + "=.FALSE.,");
        }
        return lines;
    }

    /** The same as our options. */
    Values options(BigDecimal value, Optional<ModelSettings> model) {
        Values change = Values.NONE.with(parameter, value.doubleValue());
        OptionalDouble beta = betaWithoutXidt(model);
        return beta.isPresent() ? change.with(Stepping.BETA, beta.getAsDouble()) : change;
    }

    private OptionalDouble betaWithoutXidt(Optional<ModelSettings> model) {
        return this == VESL && model.isPresent() ? model.get().betaWithoutXidt() : OptionalDouble.empty();
    }
}
