package stabilitymaps.internal.engine.search;

import stabilitymaps.internal.engine.parameter.Parameter;

/**
 * A range over which the worst case is taken. A coordinate from 0 to 1 runs through it.
 *
 * @param samples how many points the first, coarse search takes; at least four
 * @param log the coordinate is logarithmic
 * @param mirrored negative values count too, at coordinates from 2 to 3
 */
public record Band(Parameter parameter, double min, double max, int samples, boolean log, boolean mirrored) {
    /** A logarithmic range of positive values. */
    public Band(Parameter parameter, double min, double max, int samples) {
        this(parameter, min, max, samples, true, false);
    }

    /** The value at a coordinate. */
    public double value(double coordinate) {
        if (coordinate > 1.5) return -value(coordinate - 2);
        if (coordinate <= 0 || coordinate >= 1) return coordinate <= 0 ? min : max;
        if (!log) return min + (max - min) * coordinate;
        // A range that starts at zero is linear there.
        double shift = min > 0 ? 0 : Math.min(max, parameter.span().min());
        return (min + shift) * Math.exp(coordinate * Math.log((max + shift) / (min + shift))) - shift;
    }

    /** How many times a logarithmic range grows by a factor e. */
    public double length() {
        double shift = min > 0 ? 0 : Math.min(max, parameter.span().min());
        return Math.log((max + shift) / (min + shift));
    }

    /** The same with at least so many samples. */
    public Band withAtLeast(int count) {
        return count <= samples ? this : new Band(parameter, min, max, count, log, mirrored);
    }

    /** The number of coarse samples, mirror images included. */
    public int count() {
        return mirrored ? 2 * samples : samples;
    }

    /** The coordinate of a coarse sample. */
    double coordinate(int sample) {
        return 2 * (sample / samples) + (sample % samples) / (samples - 1.0);
    }
}
