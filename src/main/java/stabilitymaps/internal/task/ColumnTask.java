package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.ColumnReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.ModeStructure;
import stabilitymaps.internal.engine.analysis.OwnGrowth;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.system.Layered;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.Table;

/** Analyses one real atmosphere on a model's levels. */
final class ColumnTask extends Task<ColumnReport> {

    private record Analysis(double gamma, double relative, String verdict, double efolding, int level)
            implements ColumnReport {}

    ColumnTask() {
        super(
                "column",
                "Column Analysis",
                "Γ of a real temperature profile on a model's own levels, and the fastest mode");
    }

    @Override
    Values implied() {
        return Values.NONE.with(Systems.SYSTEM, Systems.usualColumn().name());
    }

    @Override
    public List<Section> sections() {
        return Section.aroundColumn(
                List.of(),
                new Section("Column", true, Layers.OWN),
                Section.common("Result", Verdict.SLOW, OUT),
                Section.more("Figure", FigureFile.PAGE));
    }

    @Override
    public List<String> formats() {
        return FigureFile.WITH_TABLE;
    }

    @Override
    Outcome<ColumnReport> compute(Values options, Monitor monitor) {
        Problem problem = Problem.of(options, FileSources.READER, monitor).requireDefined();
        Layered column = problem.equations().layered().orElseThrow();
        problem.requireWhole(monitor);
        Point at = problem.point();
        Step<?> step = problem.step(at).orElseThrow();
        Complex root = Collections.max(step.roots(), Comparator.comparingDouble(Complex::abs));
        if (!Double.isFinite(root.abs())) {
            throw Stepping.DT.refuse(
                    Numbers.format(at.get(Stepping.DT)), "makes Γ infinite here, so there is no mode to show");
        }
        boolean grows = OwnGrowth.growsByItself(problem, monitor);
        boolean finite = Double.isFinite(at.get(Stepping.DT));
        double relative = grows
                ? new Measure(problem, Quantity.RELATIVE, List.of())
                        .at(at, monitor)
                        .value()
                : root.abs();
        // The atmosphere's own growth can hide the scheme's, so the verdict also takes the profile with that mixed
        // away.
        double adjusted = grows ? problem.gamma(at.with(Layers.ADJUST, 1)) : relative;
        double judged = Double.isNaN(relative) ? adjusted : Math.max(relative, adjusted);

        double[] pressures =
                Arrays.stream(column.pressures(at)).map(p -> p / 100).toArray();
        ModeStructure mode = ModeStructure.of(problem.equations(), step, root);
        int peak = IntStream.range(0, pressures.length)
                .filter(l -> mode.divergence()[l] == 1)
                .findFirst()
                .orElse(0);
        Verdict verdict = Verdict.of(judged, problem);
        Analysis analysis =
                new Analysis(root.abs(), relative, verdict.toString(), Verdict.efolding(judged, problem), peak + 1);

        List<String> lines = new ArrayList<>(List.of("gamma=" + Numbers.format(analysis.gamma, 12)));
        if (grows) {
            lines.addAll(
                    List.of("relative=" + Numbers.format(relative, 12), "adjusted=" + Numbers.format(adjusted, 12)));
        }
        lines.add("verdict=" + verdict + (grows ? " (on the larger of relative and adjusted)" : ""));
        lines.add("efolding="
                + (!finite
                        ? "none, as dt is inf"
                        : verdict == Verdict.STABLE ? "inf" : Numbers.format(analysis.efolding, 6) + " s"));
        lines.add("level=" + analysis.level + " of " + pressures.length + ", at " + Numbers.format(pressures[peak], 4)
                + " hPa"
                + (analysis.gamma <= 1 + problem.tolerance()
                        ? " (no mode grows; this is one of the least damped)"
                        : ""));
        monitor.note(Verdict.CAUTION);
        List<double[]> columns = ModeFigure.profiles(problem, mode);
        return Outcome.<ColumnReport>of(analysis)
                .with(lines)
                .with(summary(
                        analysis, verdict, grows, lines.get(lines.size() - 1).substring("level=".length())))
                .with(table(columns))
                .with(ModeFigure.column(problem, columns, analysis.gamma));
    }

    private static Summary summary(Analysis analysis, Verdict verdict, boolean growsByItself, String place) {
        List<String> parts = new ArrayList<>();
        boolean timed = verdict != Verdict.STABLE && Double.isFinite(analysis.efolding);
        parts.add("Γ = " + Numbers.format(analysis.gamma, 12)
                + (timed ? ", and the scheme's growth e-folds in " + Numbers.duration(analysis.efolding) : "") + ".");
        if (growsByItself) {
            parts.add("The atmosphere has growth of its own. The verdict rests on Γ relative to that, "
                    + Numbers.format(analysis.relative, 12) + ", and on Γ with the unstable layers mixed.");
        }
        parts.add("The fastest mode peaks in layer " + place + ".");
        parts.add(Verdict.CAUTION);
        return new Summary(verdict, parts);
    }

    private static Table table(List<double[]> columns) {
        List<List<Object>> rows = IntStream.range(0, columns.get(0).length)
                .mapToObj(l -> Stream.<Object>concat(
                                Stream.of(l + 1), columns.stream().map(values -> values[l]))
                        .toList())
                .toList();
        return new Table(
                List.of(
                        "level",
                        "pressure (hPa)",
                        "temperature (K)",
                        "reference (K)",
                        "mode divergence",
                        "mode temperature"),
                rows);
    }
}
