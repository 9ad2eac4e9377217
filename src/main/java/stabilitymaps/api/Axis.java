package stabilitymaps.api;

import java.util.stream.IntStream;

/**
 * The samples of one parameter. Both ends are sampled, and the rest are equally spaced, in the logarithm if {@code log}.
 *
 * @param name the parameter
 * @param steps the number of samples, at least two
 */
public record Axis(String name, double min, double max, int steps, boolean log) {
    /** The value of the parameter at a sample, counted from 0. */
    public double value(int index) {
        if (index == 0 || index == steps - 1) return index == 0 ? min : max;
        if (log) return Math.pow(10, between(Math.log10(min), Math.log10(max), index));
        double value = between(min, max, index);
        // A sample that should be zero is zero: α = 0 and k = 0 are special.
        return Math.abs(value) < 1e-15 * (max - min) ? 0 : value;
    }

    /** The values of all samples. */
    public double[] values() {
        return IntStream.range(0, steps).mapToDouble(this::value).toArray();
    }

    private double between(double from, double to, int index) {
        return (from * (steps - 1 - index) + to * index) / (steps - 1);
    }
}
