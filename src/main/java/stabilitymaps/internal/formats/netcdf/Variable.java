package stabilitymaps.internal.formats.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import stabilitymaps.internal.formats.table.Units;

/**
 * One variable of a NetCDF file.
 *
 * @param attributes each a String or a double[]
 * @param defaultFill what its type holds where nothing was written
 */
public record Variable(
        String name,
        List<String> dimensions,
        long[] shape,
        Map<String, Object> attributes,
        double defaultFill,
        Storage storage) {
    /** The most values that are read at a time. */
    public static final int MAX_VALUES = 1 << 24;

    /** Where the values are kept. */
    interface Storage {
        /** The stored values of a block, the last dimension running fastest. */
        double[] read(long[] start, int[] count) throws IOException;
    }

    /** An attribute that is text; empty if there is none. */
    public String text(String attribute) {
        return attributes.get(attribute) instanceof String text ? text.strip() : "";
    }

    private double[] numbers(String attribute, double... otherwise) {
        return attributes.get(attribute) instanceof double[] values && values.length > 0 ? values : otherwise;
    }

    /** Its unit, as {@link Units} spells it. */
    public String unit() {
        return Units.spell(text("units"));
    }

    public long size() {
        return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }

    /** All its values. */
    public double[] values() {
        return values(Map.of());
    }

    /** Its values with some dimensions held at an index: unpacked, and NaN where they are filled or missing. */
    public double[] values(Map<String, Long> held) {
        long[] start = new long[shape.length];
        int[] count = new int[shape.length];
        double total = 1;
        for (int d = 0; d < shape.length; d++) {
            start[d] = held.getOrDefault(dimensions.get(d), 0L);
            count[d] = held.containsKey(dimensions.get(d)) ? 1 : (int) Math.min(shape[d], Integer.MAX_VALUE);
            total *= count[d];
            if (start[d] + count[d] > shape[d]) throw new IllegalStateException(name + " has no values there");
        }
        if (total > MAX_VALUES) {
            throw new IllegalStateException(name + " has more than " + MAX_VALUES + " values to read");
        }
        try {
            return total == 0 ? new double[0] : unpack(storage.read(start, count));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private double[] unpack(double[] stored) {
        double fill = numbers("_FillValue", defaultFill)[0];
        double[] missing = numbers("missing_value");
        double scale = numbers("scale_factor", 1)[0];
        double offset = numbers("add_offset", 0)[0];
        // The default fill of a short, −32767, and of a byte, −127, tell how far a signed one wraps.
        double wrap = text("_Unsigned").equalsIgnoreCase("true") && defaultFill < 0 ? 2 * (1 - defaultFill) : 0;
        return Arrays.stream(stored)
                .map(x -> x == fill || Arrays.stream(missing).anyMatch(mark -> x == mark || x == (float) mark)
                        ? Double.NaN
                        : (x < 0 ? x + wrap : x) * scale + offset)
                .toArray();
    }
}
