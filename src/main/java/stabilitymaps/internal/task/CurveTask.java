package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Curve;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.figure.Chart;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.figure.Scale;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** Computes a quantity along one parameter, for several cases. */
final class CurveTask extends Task<List<Curve>> {
    private static final Parameter SERIES = Parameter.text(
                    "series",
                    Parameter.Kind.TEXT,
                    "Curves",
                    "what differs from curve to curve, such as 'iterations=2; scheme=3tl nu=0'")
            .ifAbsent("one curve");
    private static final int MAX_SERIES = 20;

    CurveTask() {
        super("curve", "Stability Curves", "a quantity along one parameter, for several schemes or modes");
    }

    @Override
    public List<Section> sections() {
        return Section.aroundProblem(
                List.of(),
                new Section("Horizontal axis", true, AxisOptions.X.all()),
                Section.common("Result", SERIES, Measure.QUANTITY, Spectrum.WORST, OUT),
                Section.spectrum(),
                Section.more("Figure", FigureFile.ALL),
                Section.more("Computation", List.of(Measure.WAVE, Problem.TOLERANCE, Workers.THREADS)));
    }

    @Override
    boolean hasCases() {
        return true;
    }

    @Override
    public List<String> formats() {
        return FigureFile.WITH_TABLE;
    }

    @Override
    public Map<String, Options> presets() {
        return Presets.withModels(Presets.FIGURES);
    }

    @Override
    public boolean applies(Parameter p, Values options) {
        return super.applies(p, options) && !MapTask.isOnAxis(p, MapTask.withAxis(options), List.of(AxisOptions.X));
    }

    @Override
    public Values effective(Values options) {
        return MapPlan.of(MapTask.withAxis(options), 1, FileSources.READER, Tasks.SILENT)
                .options();
    }

    private static List<Values> series(Values options) {
        List<Parameter> vocabulary = Measure.caseParameters();
        List<Values> series = Stream.of(options.text(SERIES).split(";"))
                .filter(text -> !text.isBlank())
                .map(text -> OptionLine.parse(text).parsed(vocabulary))
                .toList();
        if (series.size() > MAX_SERIES) {
            throw options.refuse(SERIES, "has too many curves: at most " + MAX_SERIES + " are allowed");
        }
        return series.isEmpty() ? List.of(Values.NONE) : series;
    }

    @Override
    Outcome<List<Curve>> compute(Values options, Monitor monitor) {
        List<Values> series = series(options);
        List<MapPlan> plans = series.stream()
                .map(own -> MapPlan.of(
                        MapTask.withAxis(complete(Problem.override(options, own), monitor)),
                        1,
                        FileSources.READER,
                        monitor))
                .toList();
        series.forEach(own -> MapTask.noteOverridden(options.with(own), List.of(AxisOptions.X), monitor));
        Axis axis = plans.get(0).axes().get(0);
        Quantity quantity = plans.get(0).measure().quantity();
        List<Curve> curves = new ArrayList<>();
        List<Chart.Series> lines = new ArrayList<>();

        for (int i = 0; i < plans.size(); i++) {
            MapPlan plan = new MapPlan(
                    plans.get(i).measure(), List.of(axis), plans.get(i).threads());
            double[] values = plan.compute(Tasks.part(monitor, i, plans.size())).values();
            String label = OptionLine.format(series.get(i).asMap());
            curves.add(new Curve(
                    label.isEmpty() ? quantity.key() : label,
                    axis,
                    Arrays.stream(values).boxed().toList()));
            lines.add(new Chart.Series(
                    legend(plan.options().only(contested(series)).with(series.get(i)), plan.options()),
                    axis.values(),
                    values,
                    Chart.Style.LINE));
        }
        Parameter x = plans.get(0).measure().problem().varied().get(0);
        Scale range = range(lines, quantity, options);
        if (quantity == Quantity.GAMMA || quantity == Quantity.RELATIVE) {
            lines.add(new Chart.Series(
                    "neutral", new double[] {axis.min(), axis.max()}, new double[] {1, 1}, Chart.Style.GUIDE));
        }
        Chart chart = new Chart("", new Scale(x.fullLabel(), axis.min(), axis.max(), axis.log()), range, lines, false);
        return Outcome.of(List.copyOf(curves))
                .with(table(axis, curves))
                .with(new ChartFigure(
                        Heading.of(shared(series, plans), options.text(FigureFile.TITLE)), List.of(chart)));
    }

    /** What holds for every curve whose key does not say otherwise. */
    private static Values shared(List<Values> series, List<MapPlan> plans) {
        Values shared = Values.NONE;
        for (int i = 0; i < plans.size(); i++) {
            shared = plans.get(i).options().without(series.get(i).parameters()).with(shared);
        }
        return shared.without(contested(series));
    }

    /** The parts of a heading's title that differ between curves, and so go into every key instead. */
    private static List<Parameter> contested(List<Values> series) {
        return Stream.of(Systems.SYSTEM, Schemes.SCHEME, Ici.ITERATIONS)
                .filter(p -> series.stream().anyMatch(own -> own.has(p)))
                .toList();
    }

    private static String legend(Values own, Values all) {
        return own.parameters().stream()
                .map(given -> {
                    Parameter p = Captions.restated(given, all);
                    if (p.equals(Systems.SYSTEM) || p.equals(Schemes.SCHEME)) return own.text(p);
                    return p.kind() == Parameter.Kind.NUMBER
                            ? Captions.equation(p, own.number(p))
                            : p + " = " + own.text(p);
                })
                .collect(Collectors.joining(", "));
    }

    private static Scale range(List<Chart.Series> lines, Quantity quantity, Values options) {
        boolean log = quantity == Quantity.EFOLDING && !(options.number(FigureFile.CMIN) <= 0);
        Scale fit =
                Chart.fitting(quantity.label(), lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())), log);
        double min = options.number(FigureFile.CMIN, fit.min());
        double max = options.number(FigureFile.CMAX, fit.max());
        if (min < max) return new Scale(fit.label(), min, max, log);
        Parameter given = options.has(FigureFile.CMIN) ? FigureFile.CMIN : FigureFile.CMAX;
        throw options.refuse(
                given,
                "leaves nothing to show: the curves run from " + Numbers.format(fit.min(), 3) + " to "
                        + Numbers.format(fit.max(), 3));
    }

    private static Table table(Axis axis, List<Curve> curves) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < axis.steps(); i++) {
            List<Object> row = new ArrayList<>(List.of(axis.value(i)));
            for (Curve curve : curves) row.add(curve.values().get(i));
            rows.add(row);
        }
        return new Table(
                Stream.concat(Stream.of(axis.name()), curves.stream().map(Curve::label))
                        .toList(),
                rows);
    }
}
