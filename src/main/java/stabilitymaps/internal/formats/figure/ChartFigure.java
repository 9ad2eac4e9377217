package stabilitymaps.internal.formats.figure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Charts side by side under a heading, each with its key below it. */
public record ChartFigure(Heading heading, List<Chart> charts) implements Figure {
    private static final double[][] DASHES = {{}, {6, 2.5}, {6, 2, 1.5, 2}, {1.5, 2}, {10, 3}};

    @Override
    public double aspect() {
        return charts.size() == 1 && charts.get(0).square() ? 0.85 : 0.68;
    }

    @Override
    public void draw(Drawing d, double width, double height) {
        double font = MapFigure.font(charts.size() == 1 && charts.get(0).square() ? 1.3 * width : width, height);
        double top = heading.draw(d, width, font)
                + (charts.stream().anyMatch(c -> !c.title().isEmpty()) ? 1.5 * font : 0);
        double each = (width - font) / charts.size();
        double keyHeight =
                charts.stream().mapToInt(c -> keyRows(c, each, font)).max().orElse(0) * 1.4 * font + 0.6 * font;
        for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i);
            Rectangle2D area =
                    new Rectangle2D.Double(0.3 * font + i * each, top, each - font, height - top - keyHeight);
            PlotFrame frame = PlotFrame.within(area, chart.x(), chart.y(), font);
            if (chart.square()) {
                Rectangle2D box = frame.box();
                double side = Math.min(box.getWidth(), box.getHeight());
                frame = new PlotFrame(
                        new Rectangle2D.Double(box.getCenterX() - side / 2, box.getMaxY() - side, side, side),
                        chart.x(),
                        chart.y(),
                        font);
            }
            d.text(
                    chart.title(),
                    frame.box().getCenterX(),
                    frame.box().getY() - 0.6 * font,
                    Drawing.Type.of(font, 0.5));
            drawSeries(d, chart, frame, area, each);
            frame.draw(d);
        }
    }

    private static List<Chart.Series> keyed(Chart chart) {
        return chart.series().stream()
                .filter(s -> s.style() != Chart.Style.GUIDE)
                .toList();
    }

    private static double keyWidth(Chart chart, double font) {
        return keyed(chart).stream()
                        .mapToDouble(s -> Drawing.Type.of(font, 0).width(s.label()))
                        .max()
                        .orElse(0)
                + 4.2 * font;
    }

    private static int keyColumns(Chart chart, double width, double font) {
        return Math.max(1, Math.min(keyed(chart).size(), (int) (width / keyWidth(chart, font))));
    }

    private static int keyRows(Chart chart, double width, double font) {
        boolean needed = keyed(chart).stream().anyMatch(s -> !s.label().isEmpty());
        return needed ? (keyed(chart).size() - 1) / keyColumns(chart, width, font) + 1 : 0;
    }

    private static void drawSeries(Drawing d, Chart chart, PlotFrame frame, Rectangle2D area, double width) {
        double font = frame.font();
        int columns = keyColumns(chart, width, font);
        double left = area.getX() + (width - columns * keyWidth(chart, font)) / 2 + font;
        int index = 0;
        for (Chart.Series series : chart.series()) {
            if (series.style() == Chart.Style.GUIDE) {
                pieces(series, frame).forEach(piece -> d.line(piece, Color.GRAY, 0.5));
                continue;
            }
            Color colour = Palette.series(index);
            double x = left + index % columns * keyWidth(chart, font);
            double y = area.getMaxY() + (index / columns * 1.4 + 0.8) * font;
            if (series.style() == Chart.Style.DOTS) {
                for (int i = 0; i < series.x().length; i++) {
                    Point2D at = new Point2D.Double(frame.across(series.x()[i]), frame.up(series.y()[i]));
                    if (frame.box().contains(at)) d.dot(at.getX(), at.getY(), 0.3 * font, colour);
                }
                d.dot(x + 1.2 * font, y, 0.3 * font, colour);
            } else {
                double[] dashes = DASHES[index % DASHES.length];
                pieces(series, frame).forEach(piece -> d.line(piece, colour, 1.3, dashes));
                if (!series.label().isEmpty()) d.line(new double[] {x, y, x + 2.4 * font, y}, colour, 1.3, dashes);
            }
            d.text(series.label(), x + 2.9 * font, y + 0.35 * font, Drawing.Type.of(font, 0));
            index++;
        }
    }

    /** The parts of a curve that are defined and lie between the frame's bottom and top. */
    private static List<double[]> pieces(Chart.Series series, PlotFrame frame) {
        List<double[]> pieces = new ArrayList<>();
        DoubleStream.Builder piece = DoubleStream.builder();
        boolean drawing = false;
        for (int i = 1; i < series.x().length; i++) {
            double x0 = frame.across(series.x()[i - 1]);
            double x1 = frame.across(series.x()[i]);
            double y0 = frame.up(series.y()[i - 1]);
            double y1 = frame.up(series.y()[i]);
            double from = Math.max(frame.box().getMinY(), Math.min(frame.box().getMaxY(), y0));
            double to = Math.max(frame.box().getMinY(), Math.min(frame.box().getMaxY(), y1));
            boolean visible = Double.isFinite(y0 + y1) && (from != to || from == y0 || to == y1);
            if (visible) {
                if (!drawing) {
                    piece.add(from == y0 ? x0 : x0 + (x1 - x0) * (from - y0) / (y1 - y0))
                            .add(from);
                }
                piece.add(to == y1 ? x1 : x0 + (x1 - x0) * (to - y0) / (y1 - y0))
                        .add(to);
            }
            drawing = visible && to == y1;
            if (!drawing) {
                pieces.add(piece.build().toArray());
                piece = DoubleStream.builder();
            }
        }
        pieces.add(piece.build().toArray());
        return pieces.stream().filter(points -> points.length > 0).toList();
    }
}
