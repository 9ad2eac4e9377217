package stabilitymaps.internal.formats.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;

/** A map as a figure: heading, one panel for each slice, colour bar and key. */
public final class MapFigure implements Figure {
    /** The most slices that make legible panels. */
    public static final int MAX_PANELS = 36;

    /** A stretch of the horizontal axis to point out, at one height. */
    public record Mark(String label, double from, double to, double y) {}

    /** One slice of a map, under a label. */
    public record Panel(String label, MapData map, int slice) {}

    private final List<Panel> panels;
    private final Heading heading;
    private final ColourScale colours;
    private final List<Mark> marks;

    /** The figure of a map, with a panel for each slice. */
    public MapFigure(MapData map, Heading heading, ColourScale colours, List<Mark> marks) {
        this(
                IntStream.range(0, map.slices())
                        .mapToObj(slice -> new Panel(map.slices() > 1 ? sliceLabel(map, slice) : "", map, slice))
                        .toList(),
                heading,
                colours,
                marks);
    }

    /** The figure of some panels, which hold one quantity. */
    public MapFigure(List<Panel> panels, Heading heading, ColourScale colours, List<Mark> marks) {
        if (panels.size() > MAX_PANELS) {
            throw new InputException(
                    "zsteps = " + panels.size() + " is not allowed in a figure: at most " + MAX_PANELS + " panels fit");
        }
        this.panels = panels;
        this.heading = heading;
        this.colours = colours;
        this.marks = marks;
    }

    /** What it points out. */
    public List<Mark> marks() {
        return marks;
    }

    private int columns() {
        return (int) Math.ceil(Math.sqrt(panels.size()));
    }

    private int rows() {
        return (panels.size() + columns() - 1) / columns();
    }

    @Override
    public double aspect() {
        return 0.16 + (panels.size() == 1 ? 0.64 : 0.74) * rows() / columns();
    }

    /** The size of the type on a page: 9 points, or less on a small one. */
    static double font(double width, double height) {
        return Math.min(9, Math.min(width / 38, height / 22));
    }

    @Override
    public void draw(Drawing d, double width, double height) {
        drawPanels(d, width, height);
    }

    /** Draws the figure, and returns the frame of its last panel. */
    public PlotFrame drawPanels(Drawing d, double width, double height) {
        double font = font(width, height);
        double top = heading.draw(d, width, font);
        double bottom = height - (drawKey(d, width, height - 0.8 * font, font) ? 2.2 : 0.4) * font;
        double right = width - 9.2 * font;
        double panelFont = font * Math.min(1, 1.75 / columns());
        double label = panels.get(0).label.isEmpty() ? 0 : 1.7 * panelFont;
        double panelWidth = (right - 0.3 * font) / columns();
        double panelHeight = (bottom - top) / rows();
        PlotFrame frame = null;
        for (int i = 0; i < panels.size(); i++) {
            MapData map = panels.get(i).map;
            Rectangle2D area = new Rectangle2D.Double(
                    0.3 * font + i % columns() * panelWidth,
                    top + i / columns() * panelHeight + label,
                    panelWidth - 0.8 * panelFont,
                    panelHeight - label);
            frame = PlotFrame.within(area, Captions.scale(map, 0), Captions.scale(map, 1), panelFont);
            new HeatMap(map, colours).draw(d, frame, panels.get(i).slice);
            for (Mark mark : marks) drawMark(d, frame, mark);
            if (label > 0) {
                String text = panels.get(i).label;
                double size = panelFont
                        * Math.min(
                                1,
                                area.getWidth() / Drawing.Type.of(panelFont, 0).width(text));
                d.text(text, frame.box().getCenterX(), area.getY() - 0.5 * panelFont, Drawing.Type.of(size, 0.5));
            }
        }
        colours.draw(
                d,
                new Rectangle2D.Double(
                        right + 0.7 * font, top + label, 1.3 * font, frame.box().getMaxY() - top - label),
                font);
        return frame;
    }

    /** The value of the third axis at a slice, such as "N = 2". */
    public static String sliceLabel(MapData map, int slice) {
        Axis z = map.axes().get(2);
        return Captions.equation(map.varied().get(2), z.value(slice));
    }

    private static void drawMark(Drawing d, PlotFrame frame, Mark mark) {
        double y = frame.up(mark.y);
        double[] ends = {frame.across(mark.from), y, frame.across(mark.to), y};
        d.line(ends, Color.WHITE, 3.6);
        for (int i = 0; i < 4; i += 2) d.dot(ends[i], y, 3.8, Color.WHITE);
        d.line(ends, Drawing.INK, 1.6);
        for (int i = 0; i < 4; i += 2) d.dot(ends[i], y, 2.8, Drawing.INK);
        Drawing.Type type = Drawing.Type.of(frame.font(), 0.5);
        double middle = (ends[0] + ends[2]) / 2;
        double half = type.width(mark.label) / 2 + 2;
        d.fill(new Rectangle2D.Double(middle - half, y - 2 * type.size(), 2 * half, 1.4 * type.size()), Color.WHITE);
        d.text(mark.label, middle, y - 0.95 * type.size(), type);
    }

    /** Explains the marks that occur, and says whether any does. */
    private boolean drawKey(Drawing d, double width, double y, double font) {
        MapData map = panels.get(0).map;
        Predicate<DoublePredicate> occurs = test -> panels.stream()
                .map(Panel::map)
                .distinct()
                .anyMatch(one -> Arrays.stream(one.values()).anyMatch(test));
        Map<String, Color> key = new LinkedHashMap<>();
        if (occurs.test(map::meansStable) && occurs.test(v -> !map.meansStable(v) && !Double.isNaN(v))) {
            key.put(map.kind() == Quantity.CONVERGENCE ? "limit of convergence" : "stability boundary", Drawing.INK);
        }
        if (occurs.test(Double::isNaN)) {
            key.put(map.kind().isOfOneWave() ? "ambiguous or undefined" : "undefined (NaN)", Palette.UNDEFINED);
        }
        if (occurs.test(v -> Double.isInfinite(v) && !map.meansStable(v) && v > 0)) {
            key.put("infinite", Palette.INFINITE);
        }
        Drawing.Type type = Drawing.Type.of(0.9 * font, 0);
        double x = (width
                        - 5 * font
                        - key.keySet().stream()
                                .mapToDouble(text -> type.width(text) + 3 * font)
                                .sum())
                / 2;
        for (Map.Entry<String, Color> entry : key.entrySet()) {
            double thickness = entry.getValue() == Drawing.INK ? 0.085 * font : 0.9 * font;
            d.fill(new Rectangle2D.Double(x, y - 0.3 * font - thickness / 2, 1.5 * font, thickness), entry.getValue());
            d.text(entry.getKey(), x + 1.9 * font, y, type);
            x += type.width(entry.getKey()) + 3 * font;
        }
        return !key.isEmpty();
    }
}
