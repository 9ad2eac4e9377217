package stabilitymaps.internal.map;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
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
import stabilitymaps.internal.analysis.Measure;
import stabilitymaps.internal.analysis.Solver;
import stabilitymaps.internal.parameter.Batch;
import stabilitymaps.internal.parameter.Parameter;

/**
 * The stable intervals of one parameter. A scan finds the changes of verdict, a search of every dip and bump of Γ
 * finds windows narrower than the scan's step, and bisection finds the ends.
 */
public final class Intervals {
    /** The ends are found to this share of the range, or of the value on a log axis. */
    private static final double PRECISION = 1e-12;

    private static final int MAX_EXTREMES = 12;

    private final MapPlan plan;
    private final Measure measure;
    private final Monitor monitor;
    private final Parameter parameter;
    private final Axis axis;
    private final double precision;
    private final Batch single;
    private final Solver solver;
    private final TreeMap<Double, Double> known = new TreeMap<>();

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
        for (int i = 0; i < x.length; i++) known.put(x[i], values[i]);
        boolean whole = parameter.domain().integer();
        if (!whole) searchExtremes(x, values);
        List<Interval> intervals = new ArrayList<>();
        double lower = Double.NaN;
        double previous = Double.NaN;
        for (Map.Entry<Double, Double> sample : new TreeMap<>(known).entrySet()) {
            double here = sample.getKey();
            boolean stable = isStable(sample.getValue());
            if (stable && Double.isNaN(lower)) {
                lower = whole || Double.isNaN(previous) ? here : edge(here, previous);
            } else if (!stable && !Double.isNaN(lower)) {
                intervals.add(new Interval(lower, whole ? previous : edge(previous, here)));
                lower = Double.NaN;
            }
            previous = here;
        }
        if (!Double.isNaN(lower)) intervals.add(new Interval(lower, previous));
        return List.copyOf(intervals);
    }

    private boolean isStable(double value) {
        return measure.quantity().isStable(value, measure.problem().tolerance());
    }

    private double evaluate(double x) {
        single.lanes(parameter)[0] = x;
        double[] value = new double[1];
        solver.solve(value, false);
        return value[0];
    }

    /** Looks into unstable dips for a stable window, and into stable bumps for an unstable one. */
    private void searchExtremes(double[] x, double[] values) {
        List<Integer> extremes = new ArrayList<>();
        for (int i = 1; i < x.length - 1; i++) {
            double sign = isStable(values[i]) ? 1 : -1;
            double left = sign * (values[i] - values[i - 1]);
            double right = sign * (values[i] - values[i + 1]);
            // An extreme that is far from 1, for how steep its sides are, does not reach it.
            boolean near = Math.abs(values[i] - 1) < 30 * Math.max(left, right);
            if (left >= 0 && right >= 0 && left + right > 1e-10 && near) extremes.add(i);
        }
        extremes.sort(Comparator.comparingDouble(i -> Math.abs(values[i] - 1)));
        for (int i : extremes.subList(0, Math.min(MAX_EXTREMES, extremes.size()))) {
            boolean stable = isStable(values[i]);
            UnivariatePointValuePair extreme = new BrentOptimizer(1e-15, 1e-2 * precision * scale(x[i]))
                    .optimize(
                            new UnivariateObjectiveFunction(this::evaluate),
                            stable ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                            new SearchInterval(x[i - 1], x[i + 1], x[i]),
                            MaxEval.unlimited());
            if (isStable(extreme.getValue()) != stable) known.put(extreme.getPoint(), extreme.getValue());
        }
    }

    private double scale(double x) {
        return axis.log() ? x : axis.max() - axis.min();
    }

    /** The last stable value from one side to the other. Unlike a root finder, bisection keeps to the safe side. */
    private double edge(double stableSide, double unstableSide) {
        double stable = stableSide;
        double unstable = unstableSide;
        while (Math.abs(stable - unstable) > precision * scale(stable)) {
            double middle = (stable + unstable) / 2;
            if (middle == stable || middle == unstable) break;
            if (isStable(evaluate(middle))) {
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
        return within && isStable(evaluate(round)) ? round : stable;
    }
}
