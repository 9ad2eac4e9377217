package stabilitymaps.internal.ui.imagej;

import ij.gui.Plot;
import java.awt.Color;
import stabilitymaps.internal.formats.figure.Chart;
import stabilitymaps.internal.formats.figure.Palette;

/** Charts as ImageJ's plots, whose values macros can read. */
final class Plots {
    private Plots() {}

    static Plot of(String title, Chart chart) {
        Plot plot = new Plot(title, chart.x().label(), chart.y().label());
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
        return plot;
    }
}
