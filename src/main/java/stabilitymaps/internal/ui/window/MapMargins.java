package stabilitymaps.internal.ui.window;

import ij.gui.ImageCanvas;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.figure.ColourScale;
import stabilitymaps.internal.formats.figure.Drawing;
import stabilitymaps.internal.formats.figure.PlotFrame;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.formats.figure.Scale;
import stabilitymaps.internal.formats.output.GradedProcessor;
import stabilitymaps.internal.ui.look.Look;

/** The axes, the parameters and the colour bar. They lie behind the image and round it, so the pixels stay pure data. */
@SuppressWarnings("serial") // never serialised
final class MapMargins extends Canvas {
    private MapData map;
    private ImageProcessor pixels;
    private Rectangle seen = new Rectangle();
    private List<Object> drawn = List.of();

    MapMargins() {
        setName("axes");
        setBackground(Color.WHITE);
        setFocusable(false);
    }

    static Insets insets() {
        return new Insets(Look.px(20), Look.px(66), Look.px(42), Look.px(90));
    }

    /** Says which map the image holds, if any, and what draws it. */
    void show(MapData held, ImageProcessor processor) {
        map = held;
        pixels = processor;
    }

    /** Repaints if the view has changed. */
    void follow(ImageCanvas canvas) {
        if (map == null) return;
        seen = new Rectangle(canvas.getSrcRect());
        List<Object> now = List.of(
                map.axes(),
                seen,
                getSize(),
                pixels,
                pixels.getMin(),
                pixels.getMax(),
                pixels.getColorModel(),
                pixels.isThreshold());
        if (!now.equals(drawn)) repaint();
        drawn = now;
    }

    @Override
    public void paint(Graphics g) {
        if (map == null || seen.isEmpty()) return;
        double font = 11 * Look.scale();
        Insets edge = insets();
        Rectangle box = new Rectangle(
                edge.left, edge.top, getWidth() - edge.left - edge.right, getHeight() - edge.top - edge.bottom);
        double width = map.x().steps();
        double height = map.y().steps();
        Drawing d = new RasterDrawing((Graphics2D) g.create());
        new PlotFrame(
                        box,
                        Captions.scale(map, 0).part(seen.getMinX() / width, seen.getMaxX() / width),
                        Captions.scale(map, 1).part(1 - seen.getMaxY() / height, 1 - seen.getMinY() / height),
                        font)
                .draw(d);
        Drawing.Type type = Drawing.Type.of(font, 0.5);
        String details = String.join(",  ", Captions.details(map.options()));
        int room = (int) (details.length() * getWidth() / Math.max(1, 0.93 * type.width(details)));
        d.text(
                room < details.length() ? details.substring(0, room - 1) + "…" : details,
                getWidth() / 2.0,
                box.y - 0.6 * font,
                type);
        drawBar(d, new Rectangle(box.x + box.width + Look.px(10), box.y, Look.px(14), box.height), font);
    }

    private void drawBar(Drawing d, Rectangle bar, double font) {
        Optional<ColourScale> graded = pixels instanceof GradedProcessor own ? own.scale() : Optional.empty();
        if (graded.isPresent()) {
            graded.get().draw(d, bar, font);
            return;
        }
        LUT lut = pixels.getLut();
        String label =
                map.kind() == Quantity.STABLE ? "255 is stable" : map.kind().label();
        Scale range = new Scale(label, pixels.getMin(), pixels.getMax(), false);
        ColourScale.drawBar(
                d,
                bar,
                range,
                value -> new Color(lut.getRGB((int) Math.round(255 * range.fraction(value)))),
                range.part(-1e-6, 1 + 1e-6).ticks(8),
                font);
    }
}
