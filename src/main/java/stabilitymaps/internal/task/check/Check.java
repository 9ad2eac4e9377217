package stabilitymaps.internal.task.check;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.OwnGrowth;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.Intervals;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.map.RoughIntervals;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.figure.MapFigure;

/** A model's settings against all its waves and all its air temperatures. */
public final class Check {
    public static final Parameter TMIN = Parameter.number(
                    "tmin", "Coldest air", Domain.POSITIVE, "coldest air temperature to check")
            .written("tmin", "K")
            .byDefault(180);
    public static final Parameter TMAX = Parameter.number(
                    "tmax", "Warmest air", Domain.POSITIVE, "warmest air temperature to check")
            .written("tmax", "K")
            .byDefault(330);

    private static final double STEEPEST = 5;

    private final Measure waves;
    private final boolean layered;
    private final int threads;

    private Check(Measure waves, int threads) {
        this.waves = waves;
        this.threads = threads;
        layered = waves.problem().equations().layered().isPresent();
    }

    /** The check that the options ask for. */
    public static Check of(Values given, Monitor monitor) {
        Values options = given.with(Spectrum.WORST, true);
        Problem problem = Problem.of(options, FileSources.READER, monitor).requireDefined();
        if (Double.isInfinite(problem.point().get(Stepping.DT))) {
            throw Stepping.DT.refuse("inf", "is not allowed here: a model has a finite time step");
        }
        airBand(options);
        if (!problem.equations().uses(problem.equations().warmth())) {
            throw Systems.SYSTEM.refuse(
                    problem.equations().name(),
                    "is not allowed here: it does not depend on the air temperature; compare and domain give its limits");
        }
        // The external mode is resolved too, and resonates most.
        if (!options.has(Spectrum.NUMIN)) problem = problem.with(Spectrum.NUMIN, 0);
        if (problem.point().get(Physics.SLOPE) != 0) problem = problem.with(Quantity.RELATIVE.chosen());
        return new Check(Measure.of(OwnGrowth.judged(problem, true, monitor), monitor), Workers.threads(options));
    }

    /** The range of isothermal air that some options give. */
    public static Band airBand(Values options) {
        if (options.number(TMIN) >= options.number(TMAX)) {
            throw options.refuse(TMIN, "is not allowed: it must be below tmax = " + options.text(TMAX));
        }
        return new Band(Physics.TBAR, options.number(TMIN), options.number(TMAX), 7);
    }

    /** The same check with some parameters changed. */
    Check with(Values changes) {
        return new Check(waves.on(problem().with(changes)), threads);
    }

    Check with(UnaryOperator<Problem> change) {
        return new Check(waves.on(change.apply(problem())), threads);
    }

    /** The same check over all winds from none to this. */
    Check inWindsUpTo(double wind) {
        return new Check(waves.over(new Band(Flow.WIND, 0, wind, layered ? 4 : 6, false, false)), threads);
    }

    /** The parameters that its worst case is taken over. */
    List<Parameter> searched() {
        return everything().searched().stream().map(Band::parameter).toList();
    }

    /** Its air in a few words. */
    String airInWords() {
        if (!layered) {
            return "isothermal air of " + Numbers.format(air().lower(), 5) + " to " + Numbers.format(air().upper(), 5)
                    + " K";
        }
        String profile = problem().options().text(Layers.PROFILE);
        return "profile " + Words.excerpt(profile.replaceAll(".*[/\\\\]", "")) + " over "
                + Numbers.format(problem().point().get(Layers.PS) / 100, 4) + " hPa";
    }

    public Problem problem() {
        return waves.problem();
    }

    /** The worst case over the waves alone. */
    public Measure waves() {
        return waves;
    }

    /** Whether it is of one profile, and so of no range of air temperatures. */
    public boolean hasProfile() {
        return layered;
    }

    /** The parameter that says how warm the air is. */
    Parameter temperature() {
        return problem().equations().warmth();
    }

    /** The air temperatures that are checked. */
    Interval air() {
        double offset = problem().point().get(temperature());
        return layered
                ? new Interval(offset, offset)
                : new Interval(
                        problem().options().number(TMIN), problem().options().number(TMAX));
    }

    /** The worst case over waves and air temperatures. */
    public Measure everything() {
        if (layered) return waves;
        return waves.over(airBand(problem().options()));
    }

    Measure.Reading worst(Monitor monitor) {
        return everything().at(problem().point(), monitor);
    }

    Verdict verdict(Monitor monitor) {
        return Verdict.of(worst(monitor), problem());
    }

    /** The temperatures at which all waves are stable, to about 0.1 K, among those of {@link #searchedTemperatures}. */
    List<Interval> stableTemperatures(Monitor monitor) {
        if (layered) return RoughIntervals.of(waves, temperature(), searchedTemperatures(), 4e-3, monitor);
        return Intervals.of(plan(waves, temperature(), searchedTemperatures()), 1e-5, monitor);
    }

    Axis searchedTemperatures() {
        if (layered) return new Axis(temperature().name(), air().lower() - 60, air().upper() + 60, 9, false);
        return new Axis(
                temperature().name(),
                Math.min(20, air().lower()),
                Math.max(1000, air().upper()),
                isQuick() ? 197 : 50,
                false);
    }

    private MapPlan plan(Measure measure, Parameter p, Axis axis) {
        return new MapPlan(measure.on(problem().varying(AxisOptions.X.name(), p.name())), List.of(axis), threads);
    }

    /** The steepest slope, to 0.005, up to which none is unstable; NaN if flat ground is, and ∞ if none up to 5 is. */
    double steepestSlope(Monitor monitor) {
        DoublePredicate safe = slope ->
                with(Values.NONE.with(Physics.SLOPE, slope)).verdict(monitor).compareTo(Verdict.WEAK) <= 0;
        if (!safe.test(0)) return Double.NaN;
        int low = 0;
        int high = 5;
        for (; safe.test(high / 200.0); high += Math.max(5, high / 4)) {
            low = high;
            if (low >= 200 * STEEPEST) return Double.POSITIVE_INFINITY;
        }
        return Advisor.bisect(low, high, steps -> safe.test(steps / 200.0)) / 200.0;
    }

    /** A map, and where the model lies on it. */
    public record Picture(MapData map, MapFigure.Mark mark) {}

    /** Γ over k and the time step, round the model's own, in the wind of a point. A worst case at each pixel would take too long. */
    public Picture overWaves(Point worst, Monitor monitor) {
        double dt = problem().point().get(Stepping.DT);
        Band k = waves.searched().get(0);
        Problem varied = problem()
                .with(Flow.WIND, worst.get(Flow.WIND))
                .varying(AxisOptions.X.name(), Physics.K.name())
                .varying(AxisOptions.Y.name(), Stepping.DT.name());
        double lowest = Math.max(k.min(), k.max() / 1e5);
        // The model's own step is one of the rows.
        List<Axis> axes = List.of(
                new Axis(Physics.K.name(), lowest, k.max(), 28, true),
                new Axis(Stepping.DT.name(), dt / 8, dt * 4, 11, true));
        return new Picture(
                new MapPlan(new Measure(varied, waves.quantity(), List.of()), axes, threads).compute(monitor),
                new MapFigure.Mark("this model", lowest, k.max(), dt));
    }

    /** The worst case over air temperature and time step, round the model's own. */
    public Picture overAir(Monitor monitor) {
        double dt = problem().point().get(Stepping.DT);
        double margin = layered ? 60 : 0.5 * (air().upper() - air().lower());
        int steps = layered ? 12 : isQuick() ? 96 : 32;
        Problem varied = problem()
                .varying(AxisOptions.X.name(), temperature().name())
                .varying(AxisOptions.Y.name(), Stepping.DT.name());
        List<Axis> axes = List.of(
                new Axis(
                        temperature().name(),
                        layered ? air().lower() - margin : Math.max(air().lower() - margin, air().lower() / 2),
                        air().upper() + margin,
                        steps,
                        false),
                new Axis(Stepping.DT.name(), dt / 30, dt * 10, steps, true));
        return new Picture(
                new MapPlan(waves.on(varied), axes, threads).compute(monitor),
                new MapFigure.Mark("this model", air().lower(), air().upper(), dt));
    }

    int threads() {
        return threads;
    }

    /** Whether a worst case takes about a millisecond. */
    boolean isQuick() {
        return !layered
                && waves.quantity() == Quantity.GAMMA
                && waves.searched().size() < 3
                && problem().scheme().pace(problem().point()) <= 1;
    }
}
