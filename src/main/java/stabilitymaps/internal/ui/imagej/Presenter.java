package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import stabilitymaps.internal.formats.figure.Chart;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.figure.Palette;
import stabilitymaps.internal.formats.output.MapImage;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;

/** Shows an outcome in ImageJ's own windows, so that macros can go on from them. */
public final class Presenter {
    private Presenter() {}

    /** Shows every part of an outcome. */
    public static void show(Task<?> task, Outcome<?> outcome) {
        outcome.lines().forEach(IJ::log);
        if (outcome.table() != null && outcome.lines().isEmpty() && task != Tasks.CURVE) {
            show(task.title(), outcome.table());
        }
        if (outcome.map() != null && !(task instanceof ExportTask)) {
            MapImage image = new MapImage(outcome.map());
            for (Figure figure : outcome.figures()) {
                if (figure instanceof MapFigure marked) marked.marks().forEach(image::mark);
            }
            show(image);
        }
        for (Figure figure : outcome.figures()) {
            if (!(figure instanceof ChartFigure page)) continue;
            for (int i = 0; i < page.charts().size(); i++) {
                show(page.heading().title(), page.charts().get(i), page.charts().size() > 1 ? i : -1);
            }
        }
        // The Log is small, and by now covered.
        if (!outcome.lines().isEmpty() && hasScreen() && !IJ.isMacro()) {
            new TextWindow(
                    task.title(),
                    String.join("\n", outcome.lines()),
                    1000,
                    110 + 22 * Math.min(16, outcome.lines().size()));
        }
    }

    private static boolean hasScreen() {
        return !GraphicsEnvironment.isHeadless()
                && !Interpreter.isBatchMode()
                && (IJ.getInstance() != null || !IJ.isMacro());
    }

    /** Shows a map with its axes; with no screen, makes it the active image. */
    public static void show(MapImage image) {
        image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
        if (hasScreen()) {
            MapWindow.open(image);
        } else {
            activate(image);
        }
    }

    private static void activate(ImagePlus image) {
        if (Interpreter.isBatchMode() || IJ.isMacro() && IJ.getInstance() == null) {
            image.show();
        } else {
            WindowManager.setTempCurrentImage(image);
        }
    }

    private static void show(String title, Table table) {
        if (GraphicsEnvironment.isHeadless()) {
            IJ.log(table.toCsv().strip());
            return;
        }
        ResultsTable results = new ResultsTable();
        results.setPrecision(9);
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.header().size(); column++) {
                Object cell = table.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    results.setValue(table.header().get(column), row, number.doubleValue());
                } else {
                    results.setValue(table.header().get(column), row, cell.toString());
                }
            }
        }
        results.show(title);
    }

    /** {@code place} counts the charts of a figure, which stand side by side; it is −1 for a lone one. */
    private static void show(String title, Chart chart, int place) {
        Plot plot = new Plot(
                place < 0 ? title : chart.title(), chart.x().label(), chart.y().label());
        plot.setAxisXLog(chart.x().log());
        plot.setAxisYLog(chart.y().log());
        plot.setFrameSize(chart.square() ? 380 : 520, 380);
        StringBuilder key = new StringBuilder();
        int index = 0;
        for (Chart.Series series : chart.series()) {
            boolean guide = series.style() == Chart.Style.GUIDE;
            Color colour = guide ? Color.GRAY : Palette.series(index++);
            plot.setColor(colour, series.style() == Chart.Style.DOTS ? colour : null);
            plot.setLineWidth(guide ? 1 : 2);
            plot.add(series.style() == Chart.Style.DOTS ? "circle" : "line", series.x(), series.y());
            key.append(guide ? "" : series.label()).append('\n');
        }
        plot.setColor(Color.BLACK);
        plot.setLineWidth(1);
        if (!key.toString().isBlank()) plot.addLegend(key.toString());
        if (!chart.title().isEmpty()) plot.addLabel(0, 0, chart.title());
        plot.setLimits(
                chart.x().min(), chart.x().max(), chart.y().min(), chart.y().max());
        if (hasScreen()) {
            if (place >= 0) ImageWindow.setNextLocation(20 + 640 * place, 130);
            plot.show();
        } else {
            activate(plot.getImagePlus());
        }
    }
}
