package stabilitymaps.internal.formats.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** A box with two scales, which it draws round itself. {@code font} is the size of the tick labels. */
public record PlotFrame(Rectangle2D box, Scale x, Scale y, double font) {
    /** The frame that fits in an area together with its labels. */
    public static PlotFrame within(Rectangle2D area, Scale x, Scale y, double font) {
        double left = labelWidth(y.ticks(8), font) + 2.6 * font;
        return new PlotFrame(
                new Rectangle2D.Double(
                        area.getX() + left,
                        area.getY(),
                        Math.max(1, area.getWidth() - left),
                        Math.max(1, area.getHeight() - 3.7 * font)),
                x,
                y,
                font);
    }

    static double labelWidth(List<Scale.Tick> ticks, double font) {
        return ticks.stream()
                .mapToDouble(t -> Drawing.Type.of(font, 0).width(t.label()))
                .max()
                .orElse(0);
    }

    /** Where a value of the horizontal scale is drawn. */
    public double across(double value) {
        return box.getX() + x.fraction(value) * box.getWidth();
    }

    /** Where a value of the vertical scale is drawn. */
    public double up(double value) {
        return box.getMaxY() - y.fraction(value) * box.getHeight();
    }

    /** Draws the box, ticks and labels. */
    public void draw(Drawing d) {
        d.outline(box);
        double room = Math.max(4.5 * font, labelWidth(x.ticks(6), font) + 1.5 * font);
        for (Scale.Tick tick : x.ticks((int) Math.max(3, Math.min(9, box.getWidth() / room)))) {
            double at = across(tick.value());
            d.line(new double[] {at, box.getMaxY(), at, box.getMaxY() + length(tick)}, Drawing.INK, 0.6);
            if (!tick.label().isEmpty()) {
                d.text(tick.label(), at, box.getMaxY() + 1.6 * font, Drawing.Type.of(font, 0.5));
            }
        }
        List<Scale.Tick> ticks = y.ticks((int) Math.max(3, Math.min(8, box.getHeight() / (2.5 * font))));
        for (Scale.Tick tick : ticks) {
            double at = up(tick.value());
            d.line(new double[] {box.getX(), at, box.getX() - length(tick), at}, Drawing.INK, 0.6);
            if (!tick.label().isEmpty()) {
                d.text(tick.label(), box.getX() - 0.7 * font, at + 0.35 * font, Drawing.Type.of(font, 1));
            }
        }
        Drawing.Type label = Drawing.Type.of(1.1 * font, 0.5);
        d.text(x.label(), box.getCenterX(), box.getMaxY() + 3.2 * font, label);
        d.text(y.label(), box.getX() - labelWidth(ticks, font) - 1.5 * font, box.getCenterY(), label.upward());
    }

    private double length(Scale.Tick tick) {
        return (tick.label().isEmpty() ? 0.22 : 0.42) * font;
    }
}
