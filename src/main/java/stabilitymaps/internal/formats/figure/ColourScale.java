package stabilitymaps.internal.formats.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;

/**
 * Colours for the values of a map. A value is first put on a line on which 0 is neutral and instability is
 * positive; for the growth quantities that line is a signed logarithm.
 *
 * @param line takes a value to the line
 * @param gap the half-width of the neutral band on the line
 * @param ticks marks on the line
 */
public record ColourScale(
        String label, DoubleUnaryOperator line, double low, double high, double gap, List<Scale.Tick> ticks) {
    private static final double NEUTRAL_DECADES = 0.6;

    /** The scale of a map's quantity between two of its values; NaN leaves an end at its default. */
    public static ColourScale of(MapData map, double min, double max) {
        return of(map.kind(), map.tolerance(), min, max);
    }

    /** The same for a quantity, and the tolerance of "stable". */
    public static ColourScale of(Quantity kind, double tolerance, double min, double max) {
        DoubleUnaryOperator beyondOne = v -> v <= 1 + tolerance && v >= 1 - tolerance ? 0 : v - 1;
        DoubleUnaryOperator beyondZero = v -> kind.isStable(v, tolerance) && v >= -tolerance ? 0 : v;
        return switch (kind) {
            case GAMMA ->
                new SignedLog(beyondOne, tolerance, 1).scale("Growth per step Γ − 1", or(min, 0), or(max, 11));
            case RELATIVE ->
                new SignedLog(beyondOne, tolerance, 1).scale("Relative growth per step − 1", or(min, 0), or(max, 11));
            case GROWTH ->
                new SignedLog(beyondZero, tolerance, 1).scale("Growth per step Γ − 1", or(min, -1), or(max, 10));
            case LOGGROWTH ->
                new SignedLog(v -> kind.isStable(v, tolerance) ? 0 : Math.pow(10, v), tolerance, 1)
                        .scale("Growth per step Γ − 1", or(min, -99), or(max, 1));
            case RATE -> new SignedLog(v -> v, 1e-10, 1).scale(kind.label(), or(min, -1), or(max, 1));
            case EFOLDING ->
                new SignedLog(v -> 1 / v, 1e-9, -1).scale(kind.label(), or(max, Double.POSITIVE_INFINITY), or(min, 1));
            case DAMPING ->
                new SignedLog(v -> Math.abs(v) <= tolerance ? 0 : -v, tolerance, 1)
                        .scale("Growth of the wave per step, |λ| − 1 = −damping", or(max, 1), or(min, -10));
            case STABLE ->
                new ColourScale(
                        "",
                        v -> v == 1 ? 0 : 1,
                        -0.5,
                        1.5,
                        0.5,
                        List.of(new Scale.Tick(0, "stable"), new Scale.Tick(1, "unstable")));
            case CONVERGENCE, PHASE -> aboutOne(kind.label(), or(min, 0), or(max, 2));
        };
    }

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    private static ColourScale aboutOne(String label, double min, double max) {
        List<Scale.Tick> ticks = new Scale(label, min, max, false)
                .ticks(8).stream()
                        .map(t -> new Scale.Tick(t.value() - 1, t.label()))
                        .toList();
        return new ColourScale(label, v -> v - 1, min - 1, max - 1, 0, ticks);
    }

    /**
     * @param growth takes a value to a signed amount of growth, which is exactly 0 where neutral
     * @param floor the smallest amount that has a colour of its own
     * @param power 1, or −1 to label the ticks with reciprocals
     */
    private record SignedLog(DoubleUnaryOperator growth, double floor, int power) {
        double onLine(double amount) {
            return Math.signum(amount) * (NEUTRAL_DECADES + Math.max(1e-9, Math.log10(Math.abs(amount) / floor)));
        }

        ColourScale scale(String label, double from, double to) {
            double lowest = growth.applyAsDouble(from);
            double highest = growth.applyAsDouble(to);
            double low = lowest == 0 ? -NEUTRAL_DECADES : onLine(lowest);
            double high = highest == 0 ? NEUTRAL_DECADES : onLine(highest);
            List<Scale.Tick> ticks = new ArrayList<>(List.of(new Scale.Tick(0, lowest == 0 ? "stable" : "neutral")));
            for (int exponent = (int) Math.floor(Math.log10(floor)) + 1; exponent <= 300; exponent++) {
                boolean labelled = high - low < 11 || exponent % (2 * (int) Math.ceil((high - low) / 30)) == 0;
                String text = exponent == 0 ? "1" : Captions.power(power * exponent);
                ticks.add(new Scale.Tick(onLine(Math.pow(10, exponent)), labelled ? text : ""));
                ticks.add(new Scale.Tick(onLine(-Math.pow(10, exponent)), labelled ? "−" + text : ""));
            }
            ticks.removeIf(t -> t.value() < low - 1e-6 || t.value() > high + 1e-6);
            if (ticks.size() < 3 && lowest != 0 && highest != 0) {
                ticks.add(new Scale.Tick(low, Captions.number(Math.pow(lowest, power), 3)));
                ticks.add(new Scale.Tick(high, Captions.number(Math.pow(highest, power), 3)));
            }
            return new ColourScale(label, v -> onLine(growth.applyAsDouble(v)), low, high, NEUTRAL_DECADES, ticks);
        }
    }

    /** Refuses a range that has no extent. */
    public ColourScale {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new InputException(
                    "cmin and cmax are not allowed: cmin must be below cmax, and both values of the quantity");
        }
    }

    /** The colour at a place on the line. Whatever the range, the hue follows the verdict. */
    Color colour(double place) {
        if (Double.isNaN(place)) return Palette.UNDEFINED;
        if (place == Double.POSITIVE_INFINITY) return Palette.INFINITE;
        return Palette.diverging(level(place));
    }

    /** The level in the {@link Palette} of a place on the line. */
    public double level(double place) {
        if (Math.abs(place) <= gap) return 0;
        double near = Math.max(gap, place > 0 ? low : -high);
        double far = place > 0 ? high : -low;
        if (label.isEmpty()) return 0.6; // a mask has two colours, and its ticks say all
        double level = far > near ? (Math.abs(place) - near) / (far - near) : 1;
        return Math.signum(place) * Math.max(1e-9, level);
    }

    /** Draws the colour bar in a box, with its labels to the right. */
    public void draw(Drawing d, Rectangle2D box, double font) {
        drawBar(d, box, new Scale(label, low, high, false), this::colour, ticks, font);
    }

    /** Draws any colour bar. */
    public static void drawBar(
            Drawing d,
            Rectangle2D box,
            Scale scale,
            DoubleFunction<Color> colour,
            List<Scale.Tick> ticks,
            double font) {
        BufferedImage bar = new BufferedImage(1, 512, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 512; i++) {
            bar.setRGB(0, 511 - i, colour.apply(scale.value((i + 0.5) / 512)).getRGB());
        }
        d.image(bar, box);
        d.outline(box);
        for (Scale.Tick tick : ticks) {
            double y = box.getMaxY() - scale.fraction(tick.value()) * box.getHeight();
            d.line(
                    new double[] {
                        box.getMaxX(), y, box.getMaxX() + (tick.label().isEmpty() ? 0.2 : 0.4) * font, y
                    },
                    Drawing.INK,
                    0.6);
            if (!tick.label().isEmpty()) {
                d.text(tick.label(), box.getMaxX() + 0.6 * font, y + 0.35 * font, Drawing.Type.of(font, 0));
            }
        }
        double x = box.getMaxX() + PlotFrame.labelWidth(ticks, font) + 1.9 * font;
        d.text(
                scale.label(),
                x,
                box.getCenterY(),
                Drawing.Type.of(1.1 * font, 0.5).upward());
    }
}
