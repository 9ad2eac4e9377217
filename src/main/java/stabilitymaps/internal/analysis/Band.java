package stabilitymaps.internal.analysis;

import stabilitymaps.internal.parameter.Parameter;

/**
 * A range over which the worst case is taken. A coordinate from 0 to 1 runs through it logarithmically.
 *
 * @param samples how many points the first, coarse search takes
 * @param mirrored negative values count too, at coordinates from 2 to 3
 */
public record Band(Parameter parameter, double min, double max, int samples, boolean mirrored) {
    /** The value at a coordinate. */
    double value(double coordinate) {
        if (coordinate > 1.5) return -value(coordinate - 2);
        if (coordinate <= 0 || coordinate >= 1) return coordinate <= 0 ? min : max;
        // A range that starts at zero is linear there.
        double shift = min > 0 ? 0 : Math.min(max, parameter.span().min());
        return (min + shift) * Math.pow((max + shift) / (min + shift), coordinate) - shift;
    }

    /** The number of coarse samples, mirror images included. */
    int count() {
        return mirrored ? 2 * samples : samples;
    }

    /** The coordinate of a coarse sample. */
    double coordinate(int sample) {
        return 2 * (sample / samples) + (sample % samples) / (samples - 1.0);
    }
}
