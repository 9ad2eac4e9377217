package stabilitymaps.internal.formats.figure;

import java.util.List;
import java.util.stream.DoubleStream;

/** Curves or points on two scales. A {@code square} chart has the same length for both. */
public record Chart(String title, Scale x, Scale y, List<Chart.Series> series, boolean square) {
    /** How a series is drawn. A guide is a thin grey line that the key leaves out. */
    public enum Style {
        LINE,
        DOTS,
        GUIDE
    }

    /** One curve or set of points. */
    public record Series(String label, double[] x, double[] y, Style style) {}

    /** A linear or log scale that holds the finite values, with a margin. */
    public static Scale fitting(String label, DoubleStream values, boolean log) {
        double[] usable = values.filter(v -> Double.isFinite(v) && (!log || v > 0))
                .sorted()
                .toArray();
        double low = usable.length == 0 ? 1 : usable[0];
        double high = usable.length == 0 ? 1 : usable[usable.length - 1];
        // A constant, give or take rounding, is drawn as one.
        if (high - low > 1e-9 * Math.max(Math.abs(low), log ? 0 : 1e-3)) {
            return new Scale(label, low, high, log).part(-0.05, 1.05);
        }
        double margin = Math.abs(low) < 1e-12 ? 0.1 : 0.1 * Math.abs(low);
        return log ? new Scale(label, low / 2, 2 * high, true) : new Scale(label, low - margin, high + margin, false);
    }
}
