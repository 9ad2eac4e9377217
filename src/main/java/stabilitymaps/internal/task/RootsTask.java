package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.Marching;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Waves;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.ModalEquations;
import stabilitymaps.internal.engine.system.Prognostic;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.figure.Chart;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.figure.Scale;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.task.options.Options;

/** Lists the roots at one point, and draws them against the unit circle. */
final class RootsTask extends Task<List<Root>> {
    private static final Parameter MARCH = Parameter.number(
                    "march",
                    "Steps to march",
                    Domain.integers(0, 100_000),
                    "also step a disturbance forward so many times, and plot its amplitude beside Γⁿ")
            .byDefault(0);

    RootsTask() {
        super("roots", "Inspect Point", "all roots at one point: their waves, phase speeds and polarisations");
    }

    @Override
    public List<Section> sections() {
        return Section.aroundProblem(
                List.of(),
                Section.common("Result", Spectrum.WORST, MARCH, OUT),
                Section.spectrum(),
                Section.more("Figure", FigureFile.PAGE));
    }

    @Override
    public List<String> formats() {
        return FigureFile.WITH_TABLE;
    }

    @Override
    public Map<String, Options> presets() {
        return Presets.withModels(Presets.CASES);
    }

    @Override
    Outcome<List<Root>> compute(Values options, Monitor monitor) {
        Problem problem = Problem.of(options, FileSources.READER, monitor).requireDefined();
        Measure measure = Measure.of(problem, monitor);
        Point worst = measure.at(problem.point(), monitor).at();
        for (Band band : measure.searched()) {
            problem = problem.with(band.parameter(), worst.get(band.parameter()));
            monitor.note(
                    "the worst mode has " + band.parameter() + " = " + Numbers.format(worst.get(band.parameter())));
        }
        List<Root> roots = Waves.roots(problem, problem.point(), monitor);
        double gamma = roots.get(0).modulus();
        List<Chart> charts = new ArrayList<>(List.of(ModeFigure.circle(roots)));
        int steps = (int) options.number(MARCH);
        if (steps > 0 && Double.isFinite(gamma)) {
            charts.add(march(Marching.logAmplitudes(problem, problem.point(), steps), gamma));
        }
        return Outcome.of(roots)
                .with(table(roots, problem.equations()))
                .with(new ChartFigure(Heading.of(problem.fixed(), options.text(FigureFile.TITLE)), charts));
    }

    private static Table table(List<Root> roots, Equations system) {
        // A column has too many variables to list, so it gives the level at which the wind peaks.
        List<String> variables = system.modal().map(ModalEquations::variables).orElse(List.of());
        List<Prognostic> winds = system.fields().stream()
                .filter(field -> field.kind() == Prognostic.Kind.WIND && field.level() > 0)
                .toList();
        List<String> header = new ArrayList<>(List.of("wave", "modulus", "real", "imaginary", "frequency", "phase"));
        variables.forEach(name -> header.addAll(List.of(name + " amplitude", name + " degrees")));
        if (!winds.isEmpty()) header.add("level");
        List<List<Object>> rows = new ArrayList<>();
        for (Root root : roots) {
            List<Object> row = new ArrayList<>(List.of(
                    ModeFigure.name(root),
                    root.modulus(),
                    root.value().getReal(),
                    root.value().getImaginary(),
                    root.frequency(),
                    root.phase()));
            for (String name : variables) {
                Complex part = root.polarisation().getOrDefault(name, Complex.NaN);
                row.addAll(List.of(part.abs(), Math.toDegrees(part.getArgument())));
            }
            winds.stream()
                    .max(Comparator.comparingDouble(wind -> root.polarisation()
                            .getOrDefault(wind.name(), Complex.ZERO)
                            .abs()))
                    .ifPresent(wind -> row.add(wind.level()));
            rows.add(row);
        }
        return new Table(header, rows);
    }

    private static Chart march(double[] logs, double gamma) {
        double[] n = IntStream.range(0, logs.length).asDoubleStream().toArray();
        double[] predicted =
                Arrays.stream(n).map(step -> step * Math.log10(gamma)).toArray();
        Scale y = Chart.fitting(
                "log₁₀ amplitude", DoubleStream.concat(Arrays.stream(logs), Arrays.stream(predicted)), false);
        return new Chart(
                "A disturbance, marched in time",
                new Scale("Step n", 0, logs.length - 1, false),
                y,
                List.of(
                        new Chart.Series("marched", n, logs, Chart.Style.LINE),
                        new Chart.Series("Γⁿ", n, predicted, Chart.Style.LINE)),
                false);
    }
}
