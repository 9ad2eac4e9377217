package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.ModeStructure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Waves;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.system.Layered;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.figure.Chart;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.figure.Scale;
import stabilitymaps.internal.formats.output.FigureFile;

/** Pictures of one wave. */
final class ModeFigure {
    private ModeFigure() {}

    /** The picture of a problem's fastest mode; empty at a pole. */
    static Optional<Figure> of(Problem problem, Monitor monitor) {
        Step<?> step = problem.step(problem.point()).orElseThrow();
        Complex root = Collections.max(problem.roots(problem.point()), Comparator.comparingDouble(Complex::abs));
        if (!Double.isFinite(root.abs())) return Optional.empty();
        return Optional.of(
                problem.equations().layered().isPresent()
                        ? column(
                                problem,
                                profiles(problem, ModeStructure.of(problem.equations(), step, root)),
                                root.abs())
                        : new ChartFigure(
                                Heading.of(problem.fixed(), ""),
                                List.of(circle(Waves.roots(problem, problem.point(), monitor)))));
    }

    /** By layer: the pressure in hPa, the air's and the reference's temperature, and the mode's divergence and temperature. */
    static List<double[]> profiles(Problem problem, ModeStructure mode) {
        Layered column = problem.equations().layered().orElseThrow();
        Point at = problem.point();
        return List.of(
                Arrays.stream(column.pressures(at)).map(p -> p / 100).toArray(),
                column.temperatures(at),
                column.referenceTemperatures(at),
                mode.divergence(),
                mode.temperature());
    }

    /** The name of a root's wave, with the doubt if there is one. */
    static String name(Root root) {
        return root.wave() + (root.ambiguous() ? " (ambiguous)" : "");
    }

    /** The roots against the unit circle. */
    static Chart circle(List<Root> roots) {
        double[] angles = new Axis("angle", 0, 2 * Math.PI, 181, false).values();
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "unit circle",
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray(),
                Chart.Style.GUIDE)));
        roots.stream()
                .collect(Collectors.groupingBy(
                        ModeFigure::name, TreeMap::new, Collectors.mapping(Root::value, Collectors.toList())))
                .forEach((name, values) -> series.add(new Chart.Series(
                        name,
                        values.stream().mapToDouble(Complex::getReal).toArray(),
                        values.stream().mapToDouble(Complex::getImaginary).toArray(),
                        Chart.Style.DOTS)));
        double gamma = roots.get(0).modulus();
        double reach = 1.2 * (Double.isFinite(gamma) ? Math.max(1, gamma) : 1);
        return new Chart(
                "Γ = " + Captions.number(gamma, 10),
                new Scale("Re λ", -reach, reach, false),
                new Scale("Im λ", -reach, reach, false),
                series,
                true);
    }

    /** The {@link #profiles} of a column. */
    static Figure column(Problem problem, List<double[]> columns, double gamma) {
        double[] p = columns.get(0);
        Scale height = new Scale("Pressure (hPa)", 1.05 * p[p.length - 1], p[0] / 1.05, true);
        Scale temperature = Chart.fitting(
                "Temperature (K)",
                DoubleStream.concat(Arrays.stream(columns.get(1)), Arrays.stream(columns.get(2))),
                false);
        BiFunction<String, Integer, Chart.Series> line =
                (label, index) -> new Chart.Series(label, columns.get(index), p, Chart.Style.LINE);
        return new ChartFigure(
                Heading.of(problem.fixed(), problem.options().text(FigureFile.TITLE)),
                List.of(
                        new Chart(
                                "Profiles",
                                temperature,
                                height,
                                List.of(line.apply("atmosphere", 1), line.apply("reference", 2)),
                                false),
                        new Chart(
                                "Fastest mode, Γ = " + Captions.number(gamma, 7),
                                new Scale("Amplitude", 0, 1.05, false),
                                height,
                                List.of(line.apply("divergence", 3), line.apply("temperature", 4)),
                                false)));
    }
}
