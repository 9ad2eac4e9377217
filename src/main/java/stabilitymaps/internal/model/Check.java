package stabilitymaps.internal.model;

import java.util.List;
import java.util.function.DoublePredicate;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.analysis.ColumnModes;
import stabilitymaps.internal.analysis.Measure;
import stabilitymaps.internal.analysis.Problem;
import stabilitymaps.internal.analysis.Quantity;
import stabilitymaps.internal.analysis.Spectrum;
import stabilitymaps.internal.analysis.Verdict;
import stabilitymaps.internal.figure.MapFigure;
import stabilitymaps.internal.map.AxisOptions;
import stabilitymaps.internal.map.Intervals;
import stabilitymaps.internal.map.MapData;
import stabilitymaps.internal.map.MapPlan;
import stabilitymaps.internal.parameter.Domain;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.scheme.Stepping;
import stabilitymaps.internal.search.Band;
import stabilitymaps.internal.system.Column;
import stabilitymaps.internal.system.Physics;
import stabilitymaps.internal.system.Systems;

/** A model's settings against all its waves and all its air temperatures. */
public final class Check {
    public static final Parameter TMIN = Parameter.number(
                    "tmin", "Coldest air", Domain.POSITIVE, "coldest air temperature to check")
            .written("tmin", "K")
            .byDefault("180");
    public static final Parameter TMAX = Parameter.number(
                    "tmax", "Warmest air", Domain.POSITIVE, "warmest air temperature to check")
            .written("tmax", "K")
            .byDefault("330");

    private static final double STEEPEST = 5;

    private final Measure waves;
    private final boolean column;
    private final int threads;

    private Check(Measure waves, int threads) {
        this.waves = waves;
        this.threads = threads;
        column = waves.problem().equations() instanceof Column;
    }

    /** The check that the options ask for. */
    public static Check of(Options given, Monitor monitor) {
        Options options = given.with(Spectrum.WORST, true);
        Problem problem = Problem.of(options, monitor).requireDefined();
        if (Double.isInfinite(problem.point().get(Stepping.DT))) {
            throw Stepping.DT.refuse("inf", "is not allowed here: a model has a finite time step");
        }
        if (options.number(TMIN) >= options.number(TMAX)) {
            throw TMIN.refuse(options.text(TMIN), "is not allowed: it must be below tmax = " + options.text(TMAX));
        }
        if (!(problem.equations() instanceof Column) && !problem.equations().uses(Physics.TBAR)) {
            throw Systems.SYSTEM.refuse(
                    problem.equations().name(), "is not allowed here: it does not depend on the air temperature");
        }
        // The external mode is resolved too, and resonates most.
        if (!options.has(Spectrum.NUMIN)) problem = problem.with(Spectrum.NUMIN, 0);
        if (problem.point().get(Physics.SLOPE) != 0) problem = problem.with(Measure.QUANTITY, Quantity.RELATIVE.key());
        return new Check(Measure.of(ColumnModes.judged(problem, true, monitor), monitor), MapPlan.threads(options));
    }

    /** The same check with some parameters changed. */
    Check with(Options changes) {
        Problem changed = problem();
        for (Parameter p : Problem.parameters()) {
            if (changes.has(p)) changed = changed.with(p, changes.text(p));
        }
        return new Check(waves.on(changed), threads);
    }

    public Problem problem() {
        return waves.problem();
    }

    /** The worst case over the waves alone. */
    public Measure waves() {
        return waves;
    }

    /** Whether it is of a column, which has one profile and no range of air temperatures. */
    boolean isColumn() {
        return column;
    }

    /** The parameter that says how warm the air is. */
    Parameter temperature() {
        return column ? Column.TOFFSET : Physics.TBAR;
    }

    /** The air temperatures that are checked. */
    Interval air() {
        double offset = problem().point().get(Column.TOFFSET);
        return column
                ? new Interval(offset, offset)
                : new Interval(
                        problem().options().number(TMIN), problem().options().number(TMAX));
    }

    /** The worst case over waves and air temperatures. */
    public Measure everything() {
        if (column) return waves;
        return waves.over(new Band(Physics.TBAR, air().lower(), air().upper(), 7));
    }

    Measure.Reading worst(Monitor monitor) {
        return everything().at(problem().point(), monitor);
    }

    Verdict verdict(Monitor monitor) {
        return Verdict.of(worst(monitor), problem());
    }

    /** The temperatures at which all waves are stable, to about 0.1 K, among those of {@link #searchedTemperatures}. */
    List<Interval> stableTemperatures(Monitor monitor) {
        return Intervals.of(plan(waves, temperature(), searchedTemperatures()), column ? 4e-3 : 1e-5, monitor);
    }

    Axis searchedTemperatures() {
        if (column) return new Axis(temperature().name(), air().lower() - 60, air().upper() + 60, 9, false);
        return new Axis(
                temperature().name(),
                Math.min(20, air().lower()),
                Math.max(1000, air().upper()),
                waves.quantity() == Quantity.GAMMA ? 197 : 50,
                false);
    }

    private MapPlan plan(Measure measure, Parameter p, Axis axis) {
        return new MapPlan(measure.on(problem().varying(AxisOptions.X.name(), p.name())), List.of(axis), threads);
    }

    /** The steepest slope, to 0.005, up to which none is unstable; NaN if flat ground is, and ∞ if none up to 5 is. */
    double steepestSlope(Monitor monitor) {
        DoublePredicate safe = slope ->
                with(Options.NONE.with(Physics.SLOPE, slope)).verdict(monitor).compareTo(Verdict.WEAK) <= 0;
        if (!safe.test(0)) return Double.NaN;
        int low = 0;
        int high = 5;
        for (; safe.test(high / 200.0); high += Math.max(5, high / 4)) {
            low = high;
            if (low >= 200 * STEEPEST) return Double.POSITIVE_INFINITY;
        }
        return Advisor.bisect(low, high, steps -> safe.test(steps / 200.0)) / 200.0;
    }

    /** The worst case over air temperature and time step, round the model's own. */
    public MapData map(Monitor monitor) {
        double dt = problem().point().get(Stepping.DT);
        double margin = column ? 60 : 0.5 * (air().upper() - air().lower());
        int steps = column ? 12 : waves.quantity() == Quantity.GAMMA ? 96 : 32;
        Problem varied = problem()
                .varying(AxisOptions.X.name(), temperature().name())
                .varying(AxisOptions.Y.name(), Stepping.DT.name());
        List<Axis> axes = List.of(
                new Axis(
                        temperature().name(),
                        column ? air().lower() - margin : Math.max(air().lower() - margin, air().lower() / 2),
                        air().upper() + margin,
                        steps,
                        false),
                new Axis(Stepping.DT.name(), dt / 30, dt * 10, steps, true));
        return new MapPlan(waves.on(varied), axes, threads).compute(monitor);
    }

    /** Where the model lies on that map. */
    public MapFigure.Mark mark() {
        return new MapFigure.Mark(
                "this model", air().lower(), air().upper(), problem().point().get(Stepping.DT));
    }

    int threads() {
        return threads;
    }
}
