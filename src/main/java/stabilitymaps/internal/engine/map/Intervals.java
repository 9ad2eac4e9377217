package stabilitymaps.internal.engine.map;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Solver;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.search.Band;

/**
 * The stable intervals of one parameter. A scan finds the changes of verdict, a search of each dip of Γ finds stable
 * windows narrower than the scan's step, and bisection finds the ends. Each interval must then pass a worst-case
 * search in which the parameter is one more range; a growing wave that this finds splits it.
 */
public final class Intervals {
    /** The ends are found to this share of the range, or of the value on a log axis. */
    private static final double PRECISION = 1e-12;

    private static final int MAX_DIPS = 12, MAX_SPLITS = 200;
    /** The search through an interval takes as many samples as the scan did, unless its grid would then pass this. */
    private static final int LARGEST_GRID = 20_000;

    private final MapPlan plan;
    private final Measure measure;
    private final Monitor monitor;
    private final Parameter parameter;
    private final Axis axis;
    private final double precision;
    private final Batch single;
    private final Solver solver;
    /** Whether each value that was tried is stable. */
    private final TreeMap<Double, Boolean> known = new TreeMap<>();
    /** The wave that grew last, which is the likeliest to grow nearby. */
    private Point lead;

    private Intervals(MapPlan plan, double precision, Monitor monitor) {
        measure = plan.measure().underlying();
        this.plan = new MapPlan(measure, plan.axes(), plan.threads());
        this.monitor = monitor;
        this.precision = precision;
        parameter = measure.problem().varied().get(0);
        axis = plan.axes().get(0);
        single = new Batch(measure.problem().point(), List.of(parameter), 1);
        solver = measure.solver(single, monitor);
    }

    /** The stable intervals along the plan's one axis. Both ends of each are stable. */
    public static List<Interval> of(MapPlan plan, Monitor monitor) {
        return of(plan, PRECISION, monitor);
    }

    /** The same, with ends that are found less precisely. */
    public static List<Interval> of(MapPlan plan, double precision, Monitor monitor) {
        return new Intervals(plan, precision, monitor).find();
    }

    private List<Interval> find() {
        double[] x = axis.values();
        double[] values = plan.compute(monitor).values();
        for (int i = 0; i < x.length; i++) known.put(x[i], measure.isStable(values[i]));
        if (parameter.domain().integer()) return List.copyOf(runs(known));
        searchDips(x, values);
        List<Interval> confirmed = new ArrayList<>();
        Deque<Interval> waiting = new ArrayDeque<>(runs(known));
        for (int splits = 0; !waiting.isEmpty(); ) {
            Interval interval = waiting.pop();
            Measure.Reading worst = search(interval);
            double place = worst.at().get(parameter);
            if (relaxed().isStable(worst.value())) {
                confirmed.add(interval);
            } else if (Double.isNaN(worst.value()) || ++splits > MAX_SPLITS) {
                monitor.note(
                        parameter + " from " + Numbers.format(interval.lower(), 6) + " to "
                                + Numbers.format(interval.upper(), 6)
                                + " is left out: the search ran out of effort before it could rule growth out there; search a narrower range");
            } else {
                lead = worst.at();
                TreeMap<Double, Boolean> parts = new TreeMap<>(known.subMap(interval.lower(), interval.upper()));
                parts.put(interval.lower(), true);
                parts.put(interval.upper(), true);
                parts.put(place, false);
                waiting.addAll(runs(parts));
            }
        }
        confirmed.sort(Comparator.comparingDouble(Interval::lower));
        return List.copyOf(confirmed);
    }

    /** The runs of stable samples, each widened to where the verdict changes. */
    private List<Interval> runs(TreeMap<Double, Boolean> samples) {
        List<Interval> intervals = new ArrayList<>();
        double lower = Double.NaN;
        double previous = Double.NaN;
        for (Map.Entry<Double, Boolean> sample : samples.entrySet()) {
            double here = sample.getKey();
            if (sample.getValue() && Double.isNaN(lower)) {
                lower = Double.isNaN(previous) ? here : edge(here, previous);
            } else if (!sample.getValue() && !Double.isNaN(lower)) {
                intervals.add(new Interval(lower, edge(previous, here)));
                lower = Double.NaN;
            }
            previous = here;
        }
        if (!Double.isNaN(lower)) intervals.add(new Interval(lower, previous));
        return intervals;
    }

    /** At an interval's ends Γ is at the tolerance, and rounding must not take it across. */
    private Measure relaxed() {
        double tolerance = measure.problem().tolerance();
        double wider = Math.min(1, tolerance + Math.min(tolerance / 2, 1e-9));
        return measure.on(measure.problem().with(Problem.TOLERANCE, wider));
    }

    /** A point of the interval at which a wave grows, if there is one. */
    private Measure.Reading search(Interval interval) {
        long scanned = Arrays.stream(axis.values()).filter(interval::contains).count();
        int others = measure.searched().stream().mapToInt(Band::count).reduce(1, Math::multiplyExact);
        int samples = (int) Math.max(5, Math.min(scanned, LARGEST_GRID / others));
        Band band = new Band(parameter, interval.lower(), interval.upper(), samples, axis.log(), false);
        return relaxed().over(band).verdictAt(measure.problem().point(), null, monitor);
    }

    private boolean isStableAt(double x) {
        Measure.Reading reading = measure.verdictAt(measure.problem().point().with(parameter, x), lead, monitor);
        if (reading.value() > 1 && !measure.isStable(reading.value())) lead = reading.at();
        return measure.isStable(reading.value());
    }

    private double evaluate(double x) {
        single.lanes(parameter)[0] = x;
        double[] value = new double[1];
        solver.solve(value, false);
        return value[0];
    }

    /** Looks into the dips of an unstable Γ for a stable window. */
    private void searchDips(double[] x, double[] values) {
        List<Integer> dips = new ArrayList<>();
        for (int i = 1; i < x.length - 1; i++) {
            double left = values[i - 1] - values[i];
            double right = values[i + 1] - values[i];
            // A dip that is far from 1, for how steep its sides are, does not reach it.
            boolean near = !measure.isStable(values[i]) && values[i] - 1 < 30 * Math.max(left, right);
            if (left >= 0 && right >= 0 && left + right > 1e-10 && near) dips.add(i);
        }
        dips.sort(Comparator.comparingDouble(i -> values[i]));
        for (int i : dips.subList(0, Math.min(MAX_DIPS, dips.size()))) {
            UnivariatePointValuePair lowest = new BrentOptimizer(1e-15, 1e-2 * precision * scale(x[i]))
                    .optimize(
                            new UnivariateObjectiveFunction(this::evaluate),
                            GoalType.MINIMIZE,
                            new SearchInterval(x[i - 1], x[i + 1], x[i]),
                            MaxEval.unlimited());
            if (measure.isStable(lowest.getValue())) known.put(lowest.getPoint(), true);
        }
    }

    private double scale(double x) {
        return axis.log() ? x : axis.max() - axis.min();
    }

    /** The last stable value from one side to the other. Unlike a root finder, bisection keeps to the safe side. */
    private double edge(double stableSide, double unstableSide) {
        if (parameter.domain().integer()) return stableSide;
        double stable = stableSide;
        double unstable = unstableSide;
        while (Math.abs(stable - unstable) > precision * scale(stable)) {
            double middle = (stable + unstable) / 2;
            if (middle == stable || middle == unstable) break;
            if (isStableAt(middle)) {
                stable = middle;
            } else {
                unstable = middle;
            }
        }
        // A round number nearby, such as 1 for 0.99999999994, reads better if it is stable too.
        int decimals = (int) Math.ceil(-Math.log10(1000 * PRECISION * scale(stable)));
        double round = BigDecimal.valueOf(stable)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
        boolean within = (round - stableSide) * (unstableSide - round) >= 0;
        return within && isStableAt(round) ? round : stable;
    }
}
