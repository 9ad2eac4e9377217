package stabilitymaps.internal.formats.sounding;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import stabilitymaps.internal.formats.table.Units;

/**
 * One column of a profile as it stands in the file. NaN is missing.
 *
 * @param name what the file calls it; empty where the form fixes the column
 * @param unit as {@link Units} spells it
 * @param guessed the unit was told from the values
 */
record Series(String name, double[] values, String unit, boolean guessed) {
    Series(String name, double[] values, String unit) {
        this(name, values, unit, false);
    }

    boolean isHeight() {
        return Units.HEIGHT.containsKey(unit);
    }

    /** Whether a number is one of those that archives put where a value is missing. */
    static boolean isMark(double value, boolean temperature) {
        if (Double.isNaN(value) || value <= -888 || value >= 1e9) return true;
        double size = Math.abs(value);
        boolean nines = DoubleStream.of(99, 99.9, 99.99, 99.999, 999, 999.9, 999.99, 9999, 9999.9, 99999)
                .anyMatch(mark -> Math.abs(size - mark) < 1e-4);
        return nines && (temperature || value < 0);
    }

    /** The largest value that is no mark. */
    static double largest(double[] values) {
        return Arrays.stream(values).filter(x -> !isMark(x, true)).max().orElse(0);
    }

    String describe(String meaning) {
        return meaning + (name.isEmpty() ? "" : " from " + name) + (guessed ? ", taken to be in " : " in ") + unit;
    }
}
