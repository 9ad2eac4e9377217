package stabilitymaps.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.analysis.Problem;
import stabilitymaps.internal.analysis.Quantity;
import stabilitymaps.internal.analysis.Verdict;
import stabilitymaps.internal.analysis.Waves;
import stabilitymaps.internal.map.Workers;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.parameter.Point;
import stabilitymaps.internal.scheme.Stepping;
import stabilitymaps.internal.system.Physics;
import stabilitymaps.internal.system.Systems;

/** Finds, for each namelist key, the smallest change that alone makes a model stable. */
final class Advisor {
    /**
     * What can be done with one key.
     *
     * @param lines the namelist lines; empty if no value that was searched helps
     * @param options the same as our options
     * @param loss the share of a slow wave's amplitude that is then lost in a day
     */
    record Advice(String key, String searched, List<String> lines, Options options, double loss) {}

    /** A key's values are whole multiples of a step, between two ends. */
    private record Knob(String key, Parameter parameter, double step, double min, double max) {}

    /** A gravity wave 1000 km long. */
    static final double SLOW_K = 2 * Math.PI / 1e6;

    private static final double SLOW_AIR = 255;

    private final Check check;
    private final Optional<ModelSettings> model;

    Advisor(Check check, Optional<ModelSettings> model) {
        this.check = check;
        this.model = model;
    }

    List<Advice> advise(Monitor monitor) {
        double dt = check.problem().point().get(Stepping.DT);
        List<Knob> knobs = Stream.of(
                        new Knob("SITR", Physics.TREF, 1, 100, 800),
                        new Knob("SITRA", Physics.TACOUSTIC, 1, 5, 500),
                        new Knob("NSITER", Stepping.ITERATIONS, 1, 1, 8),
                        new Knob("VESL", Stepping.EPSILON, 0.001, 0, 1),
                        new Knob("TSTEP", Stepping.DT, Math.pow(10, Math.floor(Math.log10(dt / 30))), dt / 30, 4 * dt))
                .filter(knob -> Problem.applies(knob.parameter, check.problem().options()))
                .filter(knob -> !knob.key.equals("VESL")
                        || model.map(ModelSettings::isLagrangian).orElse(true))
                .toList();
        Advice[] advice = new Advice[knobs.size()];
        Workers.run(knobs.size(), check.threads(), monitor, (i, worker) -> {
            advice[i] = advise(knobs.get(i), worker);
            monitor.progress((i + 1.0) / (knobs.size() + 1));
        });
        return List.of(advice);
    }

    private Advice advise(Knob knob, Monitor monitor) {
        Point point = check.problem().point();
        double now = Double.isNaN(point.get(knob.parameter)) ? point.get(Physics.TREF) : point.get(knob.parameter);
        int lowest = (int) Math.ceil(knob.min / knob.step - 1e-9);
        int highest = (int) Math.floor(knob.max / knob.step + 1e-9);
        int here = (int) Math.max(lowest, Math.min(highest, Math.rint(now / knob.step)));
        Map<Integer, Boolean> tried = new HashMap<>();
        IntPredicate cures = steps -> tried.computeIfAbsent(steps, n -> cures(change(knob, n), monitor));
        // Outward in both directions, by strides that grow; then back to the nearest step that still cures.
        int growth = check.isColumn() || check.waves().quantity() != Quantity.GAMMA ? 2 : 8;
        for (int before = 0, reach = 0;
                before < highest - lowest;
                before = reach, reach += Math.max(1, knob.max < 10 * knob.step ? 1 : reach / growth)) {
            int from = before;
            Optional<Integer> found = IntStream.of(here + reach, here - reach)
                    .map(n -> Math.max(lowest, Math.min(highest, n)))
                    .filter(cures)
                    .mapToObj(n -> n == here ? n : bisect(n, here + Integer.signum(n - here) * from, cures))
                    .min(Comparator.comparingInt(n -> Math.abs(n - here)));
            if (found.isPresent()) {
                Options change = change(knob, found.get());
                return new Advice(
                        knob.key,
                        range(knob, lowest, highest),
                        lines(knob, found.get()),
                        change,
                        loss(check.with(change).problem()));
            }
        }
        return new Advice(knob.key, range(knob, lowest, highest), List.of(), Options.NONE, Double.NaN);
    }

    /** A shorter step must stop the growth, and not just spread it thinly enough to pass the tolerance. */
    private boolean cures(Options change, Monitor monitor) {
        double dt = check.problem().point().get(Stepping.DT);
        double tolerance = check.problem().tolerance() * Math.min(1, change.number(Stepping.DT, dt) / dt);
        return check.with(change.with(
                                Problem.TOLERANCE,
                                Math.max(Problem.TOLERANCE.domain().min(), tolerance)))
                        .verdict(monitor)
                == Verdict.STABLE;
    }

    /** The last whole number from {@code good} toward {@code bad} that passes a test. */
    static int bisect(int good, int bad, IntPredicate test) {
        if (Math.abs(good - bad) <= 1) return good;
        int middle = (good + bad) / 2;
        return test.test(middle) ? bisect(middle, bad, test) : bisect(good, middle, test);
    }

    private static String value(Knob knob, int steps) {
        return BigDecimal.valueOf(knob.step)
                .multiply(BigDecimal.valueOf(steps))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String modelValue(Knob knob, int steps) {
        return value(knob, knob.key.equals("NSITER") ? steps - 1 : steps);
    }

    private static String range(Knob knob, int lowest, int highest) {
        return modelValue(knob, lowest) + " to " + modelValue(knob, highest);
    }

    private OptionalDouble betaWithoutXidt(Knob knob) {
        return knob.key.equals("VESL")
                ? model.map(ModelSettings::betaWithoutXidt).orElse(OptionalDouble.empty())
                : OptionalDouble.empty();
    }

    private Options change(Knob knob, int steps) {
        Options change = Options.NONE.with(knob.parameter, value(knob, steps));
        return betaWithoutXidt(knob).isPresent()
                ? change.with(Stepping.BETA, betaWithoutXidt(knob).getAsDouble())
                : change;
    }

    /** The key's line, and those that the model demands with it. */
    private List<String> lines(Knob knob, int steps) {
        String value = modelValue(knob, steps);
        boolean whole = knob.key.equals("NSITER");
        List<String> lines =
                new ArrayList<>(List.of(knob.key + "=" + value + (whole || value.contains(".") ? "," : ".,")));
        if (whole) lines.add(steps > 1 ? "LPC_FULL=.TRUE.," : "LPC_FULL=.FALSE.,");
        if (whole && steps == 1 && model.filter(m -> m.isOn("LPC_CHEAP")).isPresent()) lines.add("LPC_CHEAP=.FALSE.,");
        if (betaWithoutXidt(knob).isPresent()) lines.add("XIDT=0.,");
        return lines;
    }

    /** The share of its amplitude that the slow wave loses in a day, in isothermal air; negative if it grows. */
    static double loss(Problem problem) {
        Options scheme = problem.fixed()
                .only(Stream.concat(Stepping.ALL.stream(), Stream.of(Physics.TREF, Physics.RD, Physics.CP))
                        .toList());
        Problem slow = Problem.of(
                scheme.with(Systems.SYSTEM, "hydrostatic")
                        .with(Physics.K, SLOW_K)
                        .with(Physics.TBAR, SLOW_AIR),
                new Monitor() {});
        double modulus = Waves.roots(slow, slow.point()).stream()
                .filter(root -> !Double.isNaN(root.frequency()))
                .mapToDouble(Root::modulus)
                .max()
                .orElse(Double.NaN);
        return 1 - Math.pow(modulus, 86400 / slow.point().get(Stepping.DT));
    }
}
