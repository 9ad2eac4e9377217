package stabilitymaps.internal.task;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Solver;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.Intervals;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.Provenance;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.formats.text.TextFile;

/** Computes Figures 1 to 4 and Table 1 of Bénard (2003). */
final class PaperTask extends Task<String> {
    private static final Parameter FOLDER =
            Parameter.text("out", Parameter.Kind.TEXT, "Folder", "the folder to write the figures and the table into");
    private static final double KAPPA = 0.1;
    /** An interval that reaches this α is taken to have no upper bound. */
    private static final double FAR = 10;

    PaperTask() {
        super("paper", "Reproduce the Paper", "Figures 1 to 4 and Table 1 of Bénard (2003)");
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.common("Files", FOLDER, FigureFile.WIDTH, FigureFile.DPI));
    }

    @Override
    public List<String> formats() {
        return List.of();
    }

    @Override
    Outcome<String> compute(Values options, Monitor monitor) {
        List<Outcome<?>> figures = new ArrayList<>();
        Presets.FIGURES.forEach((title, preset) -> figures.add(
                Tasks.CURVE.run(preset.with(FigureFile.TITLE, title), Tasks.part(monitor, figures.size(), 5))));
        Table table = table(monitor);
        if (options.has(FOLDER)) {
            Path folder = TextFile.path(options, FOLDER);
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw FOLDER.refuse(
                        folder.toString(),
                        "cannot be made a folder: " + (Files.exists(folder) ? "it is a file" : TextFile.reason(e)));
            }
            Provenance origin = new Provenance(name(), options.without(List.of(FOLDER)));
            for (int i = 0; i < figures.size(); i++) {
                String stem = "figure" + (i + 1);
                FigureFile.save(figures.get(i).figures().get(0), folder.resolve(stem + ".png"), options, origin);
                FigureFile.save(figures.get(i).figures().get(0), folder.resolve(stem + ".svg"), options, origin);
                figures.get(i).table().save(folder.resolve(stem + ".csv"), options);
            }
            table.save(folder.resolve("table1.csv"), options);
        }
        return new Outcome<>(
                table.toCsv(),
                List.of(),
                table,
                null,
                figures.stream().map(curves -> curves.figures().get(0)).toList(),
                0,
                null);
    }

    private static Table table(Monitor monitor) {
        List<List<Object>> rows = new ArrayList<>();
        for (String system : List.of("shallow-water", "acoustic-mass")) {
            for (String variant : List.of(Schemes.LEAPFROG.name(), "linear", "all")) {
                for (int n = 1; n <= 4; n++) {
                    Solver.poll(monitor);
                    rows.add(row(system, variant, n));
                }
            }
        }
        return new Table(
                List.of(
                        "system",
                        "scheme",
                        "iterations",
                        "kappa",
                        "filtered",
                        "lower",
                        "upper",
                        "printed",
                        "printed_lower",
                        "printed_upper"),
                rows);
    }

    private static List<Object> row(String system, String variant, int n) {
        boolean leapfrog = variant.equals(Schemes.LEAPFROG.name());
        boolean water = system.equals("shallow-water");
        Values options = Values.NONE
                .with(Stepping.DT, Double.POSITIVE_INFINITY)
                .with(AxisOptions.X.min(), water ? -1 : -0.99)
                .with(AxisOptions.X.max(), FAR)
                .with(Systems.SYSTEM, system)
                .with(Ici.ITERATIONS, n);
        options = leapfrog
                ? options.with(Schemes.SCHEME, variant)
                : options.with(Ici.KAPPA, KAPPA).with(Ici.FILTERED, variant);
        Interval found = Intervals.of(MapPlan.of(options, 1, FileSources.READER, Tasks.SILENT), Tasks.SILENT).stream()
                .filter(i -> i.contains(0))
                .findAny()
                .orElseThrow();
        boolean odd = !leapfrog && n % 2 == 1;
        // The paper prints 2κ^(1/N) in the acoustic column, where it means (2κ)^(1/N).
        double bound = odd ? Math.pow(2 * KAPPA, 1.0 / n) : 1;
        String printed = water
                ? odd ? "α from −1 to (2κ)^(1/N)" : "α from −1 to 1"
                : odd ? "α from −(2κ)^(1/N)/(1 + (2κ)^(1/N))" : "α from −1/2";
        double none = Double.POSITIVE_INFINITY;
        return List.of(
                system,
                options.text(Schemes.SCHEME),
                n,
                leapfrog ? 0 : KAPPA,
                leapfrog ? "" : variant,
                found.lower(),
                found.upper() == FAR ? none : found.upper(),
                printed,
                water ? -1 : -bound / (1 + bound),
                water ? bound : none);
    }
}
