package stabilitymaps;

import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import stabilitymaps.api.ColumnReport;
import stabilitymaps.api.Comparison;
import stabilitymaps.api.Curve;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Interval;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.api.SchemeInfo;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.output.MapImage;
import stabilitymaps.internal.formats.output.StoredMap;
import stabilitymaps.internal.formats.output.TiffFile;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.Extensions;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.imagej.Presenter;
import stabilitymaps.internal.ui.scijava.Datasets;

/**
 * The entry to Stability Maps for scripts and programs. It needs no SciJava context.
 *
 * <pre>
 * double gamma = Stability.gamma(Map.of("iterations", 2, "alpha", 0.3));
 * StabilityMap map = Stability.map(Map.of("scheme", "3tl", "x", "alpha", "y", "dt"));
 * Stability.save(map, "map.png");
 * </pre>
 *
 * <p>Options are named as in docs/reference/commands.md, and are numbers or text. Bad ones throw {@link InputException}.
 * Warnings go to standard error, or to the {@link Monitor} where one is given. Interrupting the calling thread cancels.
 */
public final class Stability {
    private static final Monitor CONSOLE = new Monitor() {};

    private Stability() {}

    private static <R> R run(Task<R> task, Map<String, ?> options, Monitor monitor) {
        return task.run(Options.of(options), monitor).value();
    }

    /** Γ, the largest growth factor of one step. With {@code quantity} or {@code worst}, what those ask for. */
    public static double gamma(Map<String, ?> options) {
        return evaluate(options).values().iterator().next();
    }

    /** The same under its name; for a worst case, {@code worst_k} and {@code worst_nu} say where it is reached. */
    public static Map<String, Double> evaluate(Map<String, ?> options) {
        return Tasks.EVAL.one(Options.of(options), CONSOLE);
    }

    /** All roots at a point, largest first. */
    public static List<Root> roots(Map<String, ?> options) {
        return run(Tasks.ROOTS, options, CONSOLE);
    }

    /** A map over the parameters {@code x} and {@code y}, by default α and Δt, and optionally {@code z}. */
    public static StabilityMap map(Map<String, ?> options) {
        return map(options, CONSOLE);
    }

    /** The same, with progress and cancellation. */
    public static StabilityMap map(Map<String, ?> options, Monitor monitor) {
        return run(Tasks.MAP, options, monitor);
    }

    /** The stable intervals of the parameter {@code x}, in order. */
    public static List<Interval> domain(Map<String, ?> options) {
        return run(Tasks.DOMAIN, options, CONSOLE);
    }

    /** A quantity along the parameter {@code x}, for each entry of {@code series}. */
    public static List<Curve> curves(Map<String, ?> options) {
        return run(Tasks.CURVE, options, CONSOLE);
    }

    /** Writes the paper's figures and table into the folder {@code out}, if given, and returns the table as CSV. */
    public static String paper(Map<String, ?> options) {
        return run(Tasks.PAPER, options, CONSOLE);
    }

    /** The verdict on a model's settings, from a {@code namelist} or from the options, with advice. */
    public static ModelReport check(Map<String, ?> options) {
        return run(Tasks.CHECK, options, CONSOLE);
    }

    /** The longest stable step, the cost and the accuracy of each of {@code schemes} on one problem. */
    public static List<Comparison> compare(Map<String, ?> options) {
        return run(Tasks.COMPARE, options, CONSOLE);
    }

    /** The time schemes that {@code scheme} can name. */
    public static List<SchemeInfo> schemes() {
        return run(Tasks.SCHEMES, Map.of(), CONSOLE);
    }

    /** The analysis of one temperature profile on a model's levels. */
    public static ColumnReport column(Map<String, ?> options) {
        return run(Tasks.COLUMN, options, CONSOLE);
    }

    /** Writes a map as .png, .svg, .pdf, .tif, .csv or .nc. */
    public static void save(StabilityMap map, String file) {
        save(map, file, Map.of());
    }

    /** The same, with the options of a figure. */
    public static void save(StabilityMap map, String file, Map<String, ?> options) {
        new ExportTask(monitor -> (MapData) map).run(Options.of(options).with(Task.OUT, file), CONSOLE);
    }

    /** The same, in the order in which Groovy passes named arguments. */
    public static void save(Map<String, ?> options, StabilityMap map, String file) {
        save(map, file, options);
    }

    /** Reads a map that was saved as TIFF. */
    public static StabilityMap open(String file) {
        return StoredMap.of(TiffFile.read(TextFile.path("file", file)), CONSOLE).copy();
    }

    /** The map as a calibrated 32-bit ImageJ image, which is not yet shown. */
    public static ImagePlus image(StabilityMap map) {
        return new MapImage((MapData) map);
    }

    /** The map as a calibrated {@code net.imagej.Dataset}. This needs imagej-common and a SciJava context, as in Fiji. */
    public static Object dataset(StabilityMap map) {
        return Datasets.of(map);
    }

    /** Shows the map in ImageJ with axes and a colour bar, and returns its image. */
    public static ImagePlus show(StabilityMap map) {
        MapImage image = new MapImage((MapData) map);
        Presenter.show(image);
        return image;
    }

    /** Starts the definition of an equation system of your own. */
    public static SystemBuilder define(String name, String... variables) {
        return new SystemBuilder(name, List.of(variables));
    }

    /**
     * Makes a time scheme of your own known until Java exits. It replaces an earlier one of the same name.
     *
     * @param table a Runge–Kutta or multistep table, with the keys of a scheme's JSON file
     * @return the name, to pass as {@code scheme}
     */
    public static String defineScheme(Map<String, ?> table) {
        return Extensions.register(table, CONSOLE);
    }

    /** Makes an equation system known until Java exits. */
    public static void register(EquationSystem system) {
        Extensions.register(system);
    }
}
