package stabilitymaps.internal.formats.output;

import ij.process.LUT;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Palette;

/** ImageJ's 256 colours for a map. The step from neutral to yellow lies at the limit of stability. */
final class MapLut {
    private MapLut() {}

    static LUT of(MapData map) {
        double tolerance = map.tolerance();
        DoubleSupplier largest = () -> Arrays.stream(map.values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1e-30, Math::max);
        return switch (map.kind()) {
            case GAMMA, RELATIVE -> diverging(1 + tolerance, 0.5, 1);
            case GROWTH -> diverging(tolerance, 0.5, 1);
            case RATE -> diverging(0, largest.getAsDouble(), 1);
            case DAMPING -> diverging(-tolerance, 0.5, -1);
            case CONVERGENCE, PHASE -> diverging(1, 1, 1);
            case EFOLDING -> lut(0, 1.01 * largest.getAsDouble(), i -> (255 - i) / 255.0);
            case LOGGROWTH, STABLE -> lut(Math.log10(tolerance), 1, i -> i / 255.0);
        };
    }

    /** {@code direction} is 1 where high values are unstable, and −1 where low ones are. */
    private static LUT diverging(double limit, double reach, int direction) {
        float stableEnd = (float) (limit - direction * reach);
        float unstableEnd = (float) (limit + direction * reach);
        // ImageJ keeps the range in 32 bits, and its middle must not fall on the stable side of the limit.
        while (direction * (((double) stableEnd + unstableEnd) / 2 - limit) <= 0) {
            stableEnd += direction * Math.max(Math.ulp(stableEnd), Math.ulp(unstableEnd) / 4);
        }
        return lut(Math.min(stableEnd, unstableEnd), Math.max(stableEnd, unstableEnd), i -> {
            int steps = (direction > 0 ? i : 255 - i) - 127;
            return Math.signum(steps) * Math.pow(Math.abs(steps) / 128.0, 0.6);
        });
    }

    private static LUT lut(double min, double max, IntToDoubleFunction level) {
        byte[][] channels = new byte[3][256];
        for (int i = 0; i < 256; i++) {
            int rgb = Palette.diverging(level.applyAsDouble(i)).getRGB();
            for (int c = 0; c < 3; c++) channels[c][i] = (byte) (rgb >> 16 - 8 * c);
        }
        LUT lut = new LUT(channels[0], channels[1], channels[2]);
        lut.min = min;
        lut.max = max;
        return lut;
    }
}
