package stabilitymaps.internal.engine.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.search.Band;

/**
 * The time step up to which a worst case stays within bounds. A scan upward finds the first step that fails, and bisection
 * the edge. All shorter steps must then pass a search in which Δt is one more range, or the edge moves down.
 */
public final class LongestStep {
    /** The range that is searched, in s. */
    public static final double SHORTEST = 1e-3, LONGEST = 1e5;

    private static final double PRECISION = 2e-4;
    private static final int SCAN = 32, MAX_ROUNDS = 20;

    private final double[] steps = new Axis("dt", SHORTEST, LONGEST, SCAN + 1, true).values();
    private final Measure waves;
    private final DoubleUnaryOperator allowed;
    private final Monitor monitor;

    /** The wave that grew last, which is the likeliest to grow nearby. */
    private Point lead;

    private LongestStep(Measure waves, DoubleUnaryOperator allowed, Monitor monitor) {
        this.waves = waves;
        this.allowed = allowed;
        this.monitor = monitor;
    }

    /**
     * The step, rounded down to four digits; 0 if even the shortest fails.
     *
     * @param allowed the Γ − 1 that a step may have, which must not fall as the step grows
     */
    public static double of(Measure waves, DoubleUnaryOperator allowed, Monitor monitor) {
        return new LongestStep(waves, allowed, monitor).find();
    }

    /** The first stretch of steps beyond an unstable one in which all is stable again, if the scan meets one. */
    public static Optional<Interval> stableAgain(Measure waves, double beyond, Monitor monitor) {
        return new LongestStep(waves, dt -> waves.problem().tolerance(), monitor).window(beyond);
    }

    private Optional<Interval> window(double beyond) {
        int first = 0;
        while (first <= SCAN && (steps[first] <= beyond * (1 + 5 * PRECISION) || !passes(steps[first]))) first++;
        int last = first;
        while (last < SCAN && passes(steps[last + 1])) last++;
        if (last == first) return Optional.empty();
        return Optional.of(new Interval(steps[first], steps[last]))
                .filter(all -> waves.isStable(search(all.lower(), all.upper()).value()));
    }

    /** A point of a stretch of steps at which a wave grows too fast, if there is one. */
    private Measure.Reading search(double from, double to) {
        Measure bounded =
                bounded(to).over(new Band(Stepping.DT, from, to, (int) Math.max(5, 3 * Math.log10(to / from))));
        return bounded.verdictAt(bounded.problem().point(), null, monitor);
    }

    private double find() {
        int failed = 0;
        while (failed <= SCAN && passes(steps[failed])) failed++;
        double edge = failed == 0 ? 0 : failed > SCAN ? LONGEST : edge(steps[failed - 1], steps[failed]);
        for (int round = 0; round < MAX_ROUNDS && edge > SHORTEST; round++) {
            // The scan has dealt with very short steps, in which all is smooth.
            Measure.Reading reading = search(Math.max(SHORTEST, Math.min(edge / 100, 1)), edge);
            if (bounded(edge).isStable(reading.value())) return edge;
            if (Double.isNaN(reading.value())) {
                monitor.note(
                        "a search ran out of effort, so a step is given as shorter than it may be; search narrower ranges");
                edge = roundDown(edge / 2);
            } else {
                lead = reading.at();
                double bad = lead.get(Stepping.DT);
                double good = Arrays.stream(steps).filter(dt -> dt < bad).max().orElse(0);
                edge = good == 0 ? 0 : edge(good, bad);
            }
        }
        return edge == SHORTEST ? edge : 0;
    }

    private Measure bounded(double dt) {
        Domain tolerances = Problem.TOLERANCE.domain();
        return waves.on(waves.problem()
                .with(
                        Problem.TOLERANCE,
                        Math.max(tolerances.min(), Math.min(tolerances.max(), allowed.applyAsDouble(dt)))));
    }

    private boolean passes(double dt) {
        Measure bounded = bounded(dt);
        Measure.Reading reading = bounded.verdictAt(bounded.problem().point().with(Stepping.DT, dt), lead, monitor);
        if (reading.value() > 1 && !bounded.isStable(reading.value())) lead = reading.at();
        return bounded.isStable(reading.value());
    }

    private double edge(double good, double bad) {
        if (bad < good * (1 + PRECISION)) return roundDown(good);
        double middle = Math.sqrt(good * bad);
        return passes(middle) ? edge(middle, bad) : edge(good, middle);
    }

    private static double roundDown(double dt) {
        return BigDecimal.valueOf(dt)
                .round(new MathContext(4, RoundingMode.DOWN))
                .doubleValue();
    }
}
