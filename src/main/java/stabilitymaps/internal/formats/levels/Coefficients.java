package stabilitymaps.internal.formats.levels;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.text.Ledger;

/**
 * A and B as a reader found them, in either order.
 *
 * @param pascals what A is multiplied by; NaN if the file does not say
 * @param lines the line of each B; null if the file has no lines
 * @param origin where in the file they were found
 */
record Coefficients(double[] a, double[] b, double pascals, int[] lines, String origin, Ledger ledger) {
    /** No A in hPa is larger. */
    private static final double MOST_HECTOPASCALS = 1100;
    /** What CAM's hyai is a share of, unless the file says otherwise. */
    static final double P0 = 1e5;

    /** What a table of heights is refused with. */
    static final String HEIGHTS = "these levels are heights, as ICON's are, and a column needs pressures:"
            + " give the same number of σ layers, or a list of σ = p/pₛ of the half levels";

    Coefficients(double[] a, double[] b, double pascals, int[] lines, String origin) {
        this(a, b, pascals, lines, origin, new Ledger());
    }

    /** What multiplies an array of that name, where nothing else gives its unit. CDO writes hyai in Pa. */
    static double pascalsOf(String name, double[] a, double p0) {
        return Arrays.stream(a).allMatch(x -> x <= 1) && (name.equalsIgnoreCase("hyai") || !Double.isNaN(p0))
                ? Double.isNaN(p0) ? P0 : p0 < 2000 ? 100 * p0 : p0
                : Double.NaN;
    }

    /** The levels, top first and in Pa. {@code source} starts a refusal. */
    Levels checked(String source) {
        int count = b.length;
        if (count > Levels.MAX_LAYERS + 1) {
            throw error(source, Levels.MAX_LAYERS + 1, "at most " + Levels.MAX_LAYERS + " layers are allowed");
        }
        if (a.length != count) {
            throw error(source, count - 1, "there are " + a.length + " values of A but " + count + " of B");
        }
        if (count < 2) throw error(source, count - 1, "at least two half levels are needed");
        for (int row = 0; row < count; row++) {
            if (Double.isNaN(a[row] + b[row])) throw error(source, row, "A or B is missing");
        }
        IntUnaryOperator row =
                i -> b[0] > b[count - 1] || b[0] == b[count - 1] && a[0] < a[count - 1] && b[0] > 0 ? count - 1 - i : i;
        double[] topFirstA =
                IntStream.range(0, count).map(row).mapToDouble(i -> a[i]).toArray();
        double[] topFirstB =
                IntStream.range(0, count).map(row).mapToDouble(i -> b[i]).toArray();
        if (areHeights(topFirstA, topFirstB)) throw error(source, 0, HEIGHTS);
        for (int i = 0; i < count; i++) {
            String problem = problem(topFirstA, topFirstB, i);
            if (!problem.isEmpty()) throw error(source, row.applyAsInt(i), problem);
        }
        double factor = factor();
        if (Double.isNaN(factor)) {
            throw error(
                    source,
                    IntStream.range(0, count)
                            .filter(i -> a[i] == largest())
                            .findFirst()
                            .orElse(0),
                    "A is at most " + Numbers.format(largest(), 4)
                            + ", so its unit is unclear: give it in Pa, or head it hyai if it is a share of 1000 hPa");
        }
        return new Levels(Arrays.stream(topFirstA).map(x -> factor * x).toArray(), topFirstB);
    }

    /** Heights fall all the way down, where B does not make up for it. */
    private static boolean areHeights(double[] a, double[] b) {
        return a.length > 3
                && a[0] > 1000
                && b[1] == b[0]
                && IntStream.range(1, a.length).allMatch(i -> a[i] < a[i - 1]);
    }

    private static String problem(double[] a, double[] b, int i) {
        if (i == 0 && (a[i] < 0 || b[i] != 0)) {
            return "the top half level must have B = 0, and A at 0 or above; these may be full levels, or the top may be missing";
        }
        if (i == a.length - 1 && (Math.abs(a[i]) > 1e-6 || Math.abs(b[i] - 1) > 1e-6)) {
            return "the lowest half level must have A = 0 and B = 1; the file may be cut short";
        }
        if (i > 0 && b[i] < b[i - 1] || b[i] > 1 + 1e-6) return "B must rise from 0 at the top to 1 at the ground";
        return i > 0 && b[i] == b[i - 1] && a[i] <= a[i - 1] ? "this half level is not below the one above it" : "";
    }

    private double largest() {
        return Arrays.stream(a).max().orElse(0);
    }

    private double factor() {
        if (!Double.isNaN(pascals)) return pascals;
        if (largest() == 0 || largest() > MOST_HECTOPASCALS) return 1;
        if (largest() < 10) return Double.NaN;
        // It is in hPa, unless the levels would then cross.
        double direction = Math.signum(b[b.length - 1] - b[0]);
        return IntStream.range(1, a.length).allMatch(i -> direction * (a[i] - a[i - 1] + 1000 * (b[i] - b[i - 1])) > 0)
                        && Math.max(a[0], a[a.length - 1]) < 200
                ? 100
                : 1;
    }

    private InputException error(String source, int row, String message) {
        boolean placed = lines != null && lines.length > 0;
        return new InputException(source
                + (placed ? ", line " + lines[Math.max(0, Math.min(row, lines.length - 1))] : "") + ": " + message);
    }

    /** What was read, to follow the form's name. */
    String describe(Levels levels) {
        double factor = factor();
        String unit = factor == 1 ? "in Pa" : factor == 100 ? "in hPa" : "times " + Numbers.format(factor) + " Pa";
        return origin + (largest() == 0 ? "" : ", with A " + (Double.isNaN(pascals) ? "taken to be " : "") + unit)
                + "; " + b.length
                + " half levels, " + (b[0] > b[b.length - 1] ? "bottom" : "top") + " first, make " + levels.layers()
                + " layers under a top at " + Numbers.format(levels.a()[0], 6) + " Pa" + ledger.describe("line");
    }
}
