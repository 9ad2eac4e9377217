package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Curve;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.analysis.Measure;
import stabilitymaps.internal.analysis.Problem;
import stabilitymaps.internal.analysis.Quantity;
import stabilitymaps.internal.analysis.Spectrum;
import stabilitymaps.internal.figure.Captions;
import stabilitymaps.internal.figure.Chart;
import stabilitymaps.internal.figure.ChartFigure;
import stabilitymaps.internal.figure.Heading;
import stabilitymaps.internal.figure.Scale;
import stabilitymaps.internal.io.FigureFile;
import stabilitymaps.internal.io.Table;
import stabilitymaps.internal.map.AxisOptions;
import stabilitymaps.internal.map.MapPlan;
import stabilitymaps.internal.parameter.OptionLine;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.scheme.Stepping;
import stabilitymaps.internal.system.Systems;
import stabilitymaps.internal.text.Numbers;

/** Computes a quantity along one parameter, for several cases. */
final class CurveTask extends Task {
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
                Section.more("Computation", List.of(Measure.WAVE, Problem.TOLERANCE, MapPlan.THREADS)));
    }

    @Override
    boolean hasCases() {
        return true;
    }

    @Override
    public List<String> formats() {
        return List.of("png", "svg", "csv");
    }

    @Override
    public Map<String, Options> presets() {
        return Presets.FIGURES;
    }

    @Override
    public boolean applies(Parameter p, Options options) {
        return super.applies(p, options) && !MapTask.isOnAxis(p, options, List.of(AxisOptions.X));
    }

    @Override
    public Options effective(Options options) {
        return MapPlan.of(options, 1, Tasks.SILENT).options();
    }

    private static List<Options> series(Options options) {
        List<Parameter> vocabulary = Measure.caseParameters();
        List<Options> series = Stream.of(options.text(SERIES).split(";"))
                .filter(text -> !text.isBlank())
                .map(text -> OptionLine.parse(text).checked(vocabulary))
                .toList();
        if (series.size() > MAX_SERIES) {
            throw SERIES.refuse(options.text(SERIES), "has too many curves: at most " + MAX_SERIES + " are allowed");
        }
        return series.isEmpty() ? List.of(Options.NONE) : series;
    }

    @Override
    Outcome compute(Options options, Monitor monitor) {
        List<Options> series = series(options);
        List<MapPlan> plans = series.stream()
                .map(own -> MapPlan.of(complete(Problem.override(options, own), monitor), 1, monitor))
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
            String label = OptionLine.format(series.get(i));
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
    private static Options shared(List<Options> series, List<MapPlan> plans) {
        Map<String, String> shared = new LinkedHashMap<>();
        for (int i = 0; i < plans.size(); i++) {
            Map<String, String> fixed =
                    new LinkedHashMap<>(plans.get(i).options().asMap());
            fixed.keySet().removeAll(series.get(i).asMap().keySet());
            fixed.forEach(shared::putIfAbsent);
        }
        return Options.of(shared).without(contested(series));
    }

    /** The parts of a heading's title that differ between curves, and so go into every key instead. */
    private static List<Parameter> contested(List<Options> series) {
        return Stream.of(Systems.SYSTEM, Stepping.SCHEME, Stepping.ITERATIONS)
                .filter(p -> series.stream().anyMatch(own -> own.has(p)))
                .toList();
    }

    private static String legend(Options own, Options all) {
        return own.asMap().entrySet().stream()
                .map(entry -> {
                    Parameter p = Captions.parameter(entry.getKey(), all);
                    if (p.equals(Systems.SYSTEM) || p.equals(Stepping.SCHEME)) return entry.getValue();
                    double value = Numbers.parse(entry.getValue());
                    return Double.isNaN(value) ? p + " = " + entry.getValue() : Captions.equation(p, value);
                })
                .collect(Collectors.joining(", "));
    }

    private static Scale range(List<Chart.Series> lines, Quantity quantity, Options options) {
        boolean log = quantity == Quantity.EFOLDING && !(options.number(FigureFile.CMIN) <= 0);
        Scale fit =
                Chart.fitting(quantity.label(), lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())), log);
        double min = options.number(FigureFile.CMIN, fit.min());
        double max = options.number(FigureFile.CMAX, fit.max());
        if (min < max) return new Scale(fit.label(), min, max, log);
        Parameter given = options.has(FigureFile.CMIN) ? FigureFile.CMIN : FigureFile.CMAX;
        throw given.refuse(
                options.text(given),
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
