package stabilitymaps.internal.formats.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The range of an axis as it is drawn, and its ticks. {@code min} may exceed {@code max}, to run the other way. */
public record Scale(String label, double min, double max, boolean log, int stride) {
    /** A scale of any numbers, not only whole ones. */
    public Scale(String label, double min, double max, boolean log) {
        this(label, min, max, log, 0);
    }

    /** A mark at a value. A minor one has no label. */
    public record Tick(double value, String label) {}

    /** The scale of a map's axis, which reaches half a pixel past the first and the last sample. */
    public static Scale around(Parameter p, Axis axis) {
        Scale centres = new Scale(
                p.fullLabel(), axis.min(), axis.max(), axis.log(), p.domain().stride());
        double half = 0.5 / (axis.steps() - 1);
        return centres.part(-half, 1 + half);
    }

    /** The scale between two fractions of this one. */
    public Scale part(double from, double to) {
        return new Scale(label, value(from), value(to), log, stride);
    }

    /** Where a value lies: 0 at {@code min} and 1 at {@code max}. */
    public double fraction(double value) {
        return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** The value at a fraction. */
    public double value(double fraction) {
        return log ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
    }

    /** Round values, of which at most about {@code most} have labels. */
    public List<Tick> ticks(int most) {
        double low = Math.min(min, max);
        double high = Math.max(min, max);
        if (!(high - low > 1e-14 * Math.abs(high)) || !Double.isFinite(high - low)) return List.of();
        List<Tick> ticks = log && high > 5 * low ? decades(low, high, most) : steps(low, high, most);
        return ticks.stream()
                .filter(t -> Math.abs(fraction(t.value) - 0.5) < 0.5 + 1e-9)
                .toList();
    }

    private static List<Tick> decades(double low, double high, int most) {
        int first = (int) Math.floor(Math.log10(low));
        int last = (int) Math.ceil(Math.log10(high));
        double span = Math.log10(high / low);
        int every = (int) Math.ceil(span / most);
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = first; exponent <= last; exponent++) {
            for (int digit = 1; digit <= (span > 10 ? 1 : 9); digit++) {
                double value = Double.parseDouble(digit + "e" + exponent);
                String label = digit == 1 && exponent % every == 0 ? Captions.power(exponent) : "";
                if (span < 1.8) label = digit == 1 || digit == 2 || digit == 5 ? Captions.number(value) : "";
                ticks.add(new Tick(value, label));
            }
        }
        return ticks;
    }

    private List<Tick> steps(double low, double high, int most) {
        double rough = Math.max(stride, (high - low) / most);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1.05 ? 1 : leading <= 2.1 ? 2 : leading <= 5.2 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.floor(low / step.doubleValue()); i <= Math.ceil(high / step.doubleValue()); i++) {
            double value = step.multiply(BigDecimal.valueOf(i)).doubleValue();
            ticks.add(new Tick(value, Captions.number(value, 15)));
        }
        return ticks;
    }
}
