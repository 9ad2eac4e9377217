package stabilitymaps.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.Intervals;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.task.options.Options;

/** Finds the stable intervals of one parameter. */
final class DomainTask extends Task<List<Interval>> {
    private static final Parameter EVERY_DT = Parameter.flag(
            "everydt", "At every time step", "stable means stable at every Δt from 1e-3 s to 1e9 s, not just at dt");

    DomainTask() {
        super("domain", "Stable Intervals", "all stable intervals of one parameter");
    }

    @Override
    public List<Section> sections() {
        return Section.aroundProblem(
                List.of(),
                new Section("Parameter to search", true, AxisOptions.X.all()),
                Section.common("Result", Spectrum.WORST, EVERY_DT, Measure.QUANTITY, OUT),
                Section.spectrum(),
                Section.more("Computation", List.of(Problem.TOLERANCE, Workers.THREADS)));
    }

    @Override
    public List<String> formats() {
        return List.of("csv");
    }

    @Override
    public Map<String, Options> presets() {
        Map<String, Options> presets = new LinkedHashMap<>(Presets.CASES);
        presets.replaceAll((name, options) -> options.with(Stepping.DT, "inf"));
        return Presets.withModels(presets);
    }

    @Override
    public boolean applies(Parameter p, Values options) {
        boolean searched = p.equals(Stepping.DT) && options.flag(EVERY_DT);
        return super.applies(p, options)
                && !searched
                && !MapTask.isOnAxis(p, MapTask.withAxis(options), List.of(AxisOptions.X));
    }

    @Override
    public Values effective(Values options) {
        return plan(options, Tasks.SILENT).options();
    }

    private static MapPlan plan(Values options, Monitor monitor) {
        MapPlan plan = MapPlan.of(MapTask.withAxis(options), 1, FileSources.READER, monitor);
        Measure measure = plan.measure();
        Parameter p = measure.problem().varied().get(0);
        if (measure.quantity().isOfOneWave()) {
            throw Measure.QUANTITY.refuse(measure.quantity().key(), "is not allowed here: it gives no verdict");
        }
        if (options.flag(EVERY_DT)) {
            if (p.equals(Stepping.DT)) {
                throw EVERY_DT.refuse("true", "is not allowed with x = dt: leave one of them out");
            }
            if (options.has(Stepping.DT)) monitor.note("dt is ignored: everydt searches all time steps");
            measure = measure.over(Spectrum.EVERY_DT);
        }
        int usual = measure.isQuick() ? 4097 : measure.problem().equations().isCostly() ? 65 : 257;
        return new MapPlan(measure, List.of(AxisOptions.X.read(options, p, usual)), plan.threads());
    }

    @Override
    Outcome<List<Interval>> compute(Values options, Monitor monitor) {
        MapPlan plan = plan(options, monitor);
        MapTask.noteOverridden(options, List.of(AxisOptions.X), monitor);
        List<Interval> intervals = Intervals.of(plan, monitor);
        if (!options.flag(Spectrum.WORST)) monitor.note("this is for one wave; worst = true searches them all");
        Axis axis = plan.axes().get(0);
        if (axis.name().equals(Stepping.DT.name())) {
            noteTimeSteps(plan, intervals, monitor);
        } else if (Double.isInfinite(options.number(Stepping.DT)) && !options.flag(EVERY_DT)) {
            monitor.note(
                    "these hold in the limit Δt = ∞ only, and a finite step can be unstable inside them; everydt = true checks all steps");
        }
        if (intervals.stream().anyMatch(i -> i.lower() == axis.min() || i.upper() == axis.max())) {
            monitor.note(axis.name() + " was searched from " + Numbers.format(axis.min()) + " to "
                    + Numbers.format(axis.max()) + " only; xmin and xmax change that");
        }
        if (intervals.isEmpty()) {
            monitor.note("no value of " + axis.name() + " from " + Numbers.format(axis.min()) + " to "
                    + Numbers.format(axis.max()) + " is stable");
        }
        return Outcome.of(intervals)
                .with(new Table(
                        List.of("lower", "upper"),
                        intervals.stream()
                                .map(i -> List.<Object>of(i.lower(), i.upper()))
                                .toList()));
    }

    private static void noteTimeSteps(MapPlan plan, List<Interval> intervals, Monitor monitor) {
        Axis axis = plan.axes().get(0);
        Measure measure = plan.measure().underlying();

        String safe = intervals.isEmpty() || intervals.get(0).lower() > axis.min()
                ? "even the shortest step searched is unstable"
                : intervals.get(0).upper() == axis.max()
                        ? "every step searched is stable"
                        : "the largest safe time step is "
                                + Numbers.format(intervals.get(0).upper(), 7)
                                + " s, where Γ − 1 passes the tolerance of "
                                + Numbers.format(measure.problem().tolerance())
                                + " (weaker growth may remain below it)";
        if (!measure.problem().hasLimit()) {
            monitor.note(safe);
            return;
        }
        double limit = measure.at(measure.problem().point().with(Stepping.DT, Double.POSITIVE_INFINITY), monitor)
                .value();
        monitor.note(safe + "; the limit Δt = ∞ is "
                + (measure.quantity().isStable(limit, measure.problem().tolerance()) ? "stable" : "unstable"));
    }
}
