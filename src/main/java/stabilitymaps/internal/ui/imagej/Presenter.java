package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Chart;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.formats.output.MapImage;
import stabilitymaps.internal.formats.output.MapOverlay;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Summary;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.window.MapWatcher;
import stabilitymaps.internal.ui.window.ReportWindow;

/** Shows an outcome in ImageJ's own windows, so that macros can go on from them. */
public final class Presenter {
    private Presenter() {}

    /**
     * Shows every part of an outcome. A verdict comes in one window with its picture.
     *
     * @param program a macro or a script goes on from it, and so also needs the lines in the Log, and charts as plots
     */
    public static void show(Task<?> task, Outcome<?> outcome, boolean program) {
        boolean reported = outcome.summary() != null && hasScreen();
        if ((program || !reported) && !task.alignsTable()) outcome.lines().forEach(IJ::log);
        if (outcome.map() != null && !(task instanceof ExportTask)) {
            MapImage image = new MapImage(outcome.map());
            for (Figure figure : outcome.figures()) {
                if (figure instanceof MapFigure marked) {
                    marked.marks().forEach(mark -> MapOverlay.mark(image, image.map(), mark));
                }
            }
            show(image, outcome.summary());
        }
        for (Figure figure : outcome.figures()) {
            if (figure instanceof MapFigure && outcome.map() == null) showPicture(task.title(), figure);
            // A chart beside a map is in its report, so that the map stays the active image.
            if (!(figure instanceof ChartFigure page) || outcome.map() != null) continue;
            for (Chart chart : program || !reported ? page.charts() : List.<Chart>of()) {
                show(Plots.of(
                        unique(
                                page.charts().size() > 1
                                        ? chart.title()
                                        : page.heading().name()),
                        chart));
            }
            if (reported) ReportWindow.show(task.title(), outcome.summary(), page);
        }
        if (outcome.table() != null && (outcome.lines().isEmpty() || task.alignsTable()) && task != Tasks.CURVE) {
            Tables.show(task.title(), outcome.table());
        }
    }

    private static boolean hasScreen() {
        return !GraphicsEnvironment.isHeadless()
                && !Interpreter.isBatchMode()
                && (IJ.getInstance() != null || !IJ.isMacro());
    }

    /** A title that no open image has. ImageJ's own test overlooks the images of batch mode. */
    private static String unique(String title) {
        Set<String> taken = new HashSet<>(List.of(WindowManager.getImageTitles()));
        String extension = title.matches(".*\\.[A-Za-z]{1,4}") ? title.substring(title.lastIndexOf('.')) : "";
        String free = title;
        for (int n = 1; taken.contains(free); n++) {
            free = title.substring(0, title.length() - extension.length()) + "-" + n + extension;
        }
        return free;
    }

    /** Shows a map with its axes; with no screen, makes it the active image. */
    public static void show(MapImage image) {
        show(image, null);
    }

    /** Shows a map on the screen, if there is one and the map is not there already. */
    public static void showOnce(MapData map) {
        boolean shown = IntStream.rangeClosed(1, WindowManager.getImageCount())
                .anyMatch(n -> WindowManager.getImage(n) instanceof MapImage image && image.map() == map);
        if (hasScreen() && !shown) show(new MapImage(map));
    }

    private static void show(MapImage image, Summary report) {
        MapWatcher.start();
        image.setTitle(unique(image.getTitle()));
        if (hasScreen()) {
            MapWatcher.show(image, report);
            WindowManager.setCurrentWindow(image.getWindow());
        } else {
            activate(image);
        }
    }

    /** Panels of several maps become one picture. */
    private static void showPicture(String title, Figure figure) {
        double height = Math.min(460 * figure.aspect(), 400);
        ImagePlus image = new ImagePlus(
                unique(title + " Maps"),
                RasterDrawing.render(figure, height / figure.aspect(), height, 1.5 * Prefs.getGuiScale()));
        if (hasScreen()) {
            image.show();
            Background.onEventThread(() -> Desk.place(image.getWindow()));
        } else {
            activate(image);
        }
    }

    private static void show(Plot plot) {
        if (hasScreen()) {
            PlotWindow window = plot.show();
            if (window != null) Background.onEventThread(() -> Desk.place(window));
        } else if (Interpreter.isBatchMode()) {
            plot.show();
        } else {
            activate(plot.getImagePlus());
        }
    }

    private static void activate(ImagePlus image) {
        if (Interpreter.isBatchMode() || IJ.isMacro() && IJ.getInstance() == null) {
            image.show();
        } else {
            WindowManager.setTempCurrentImage(image);
        }
    }
}
