package stabilitymaps.internal.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.numerics.Eigenvectors;
import stabilitymaps.internal.scheme.Step;
import stabilitymaps.internal.scheme.Stepping;
import stabilitymaps.internal.system.Column;
import stabilitymaps.internal.system.Physics;
import stabilitymaps.internal.text.Numbers;

/** The fastest mode of a column, and the column's own instability. */
public final class ColumnModes {
    private static final String REMEDY =
            "; relative takes that growth out but hides a scheme that grows more slowly, which adjust = true shows";

    private ColumnModes() {}

    /** Whether a problem is a column whose atmosphere grows by itself; if so, says why. */
    public static boolean growsByItself(Problem problem, Monitor monitor) {
        if (!(problem.equations() instanceof Column column)
                || column.operators(problem.point()).isEmpty()) {
            return false;
        }
        int[] levels = column.staticallyUnstable(problem.point());
        if (levels.length > 0) {
            double[] pressures = column.levels().full(problem.point().get(Column.PS));
            monitor.note("the atmosphere is statically unstable just below "
                    + (levels.length > 1 ? levels.length + " levels, the highest being " : "") + "level " + levels[0]
                    + " (" + Numbers.format(pressures[levels[0] - 1] / 100, 4) + " hPa), so it grows by itself"
                    + REMEDY);
            return true;
        }
        boolean grows = ExactGrowth.rate(problem, problem.point()) > 0;
        if (grows) monitor.note("the atmosphere has growing modes of its own on these levels" + REMEDY);
        return grows;
    }

    /**
     * The problem to judge in place of one whose column may grow by itself: with {@code relative} where that growth
     * is less than a doubling in a step of fixed k·Δt, and otherwise, or if {@code strict}, with its layers mixed.
     */
    public static Problem judged(Problem problem, boolean strict, Monitor monitor) {
        if (!growsByItself(problem, monitor)) return problem;
        boolean fixed = !problem.options().flag(Spectrum.WORST)
                && Collections.disjoint(problem.varied(), List.of(Physics.K, Stepping.DT));
        boolean slight =
                ExactGrowth.rate(problem, problem.point()) * problem.point().get(Stepping.DT) < Math.log(2);
        if (!strict && fixed && slight || problem.options().flag(Column.ADJUST)) {
            monitor.note("quantity = relative is used");
            return problem.with(Measure.QUANTITY, Quantity.RELATIVE.key());
        }
        monitor.note("adjust = true is used: the result is for the profile with its unstable layers mixed");
        return judged(problem.with(Column.ADJUST, true), strict, monitor);
    }

    /** |D| and |T′| of a root's mode, top first, each scaled to a peak of 1. */
    public static double[][] structure(Step<?> step, Complex root, int layers) {
        Complex[][] matrix = step.matrix().orElseThrow().entries();
        double[] vector = new Eigenvectors(matrix, root).from(Eigenvectors.anyStart(matrix.length, 0));
        return IntStream.of(0, layers)
                .mapToObj(first -> {
                    double[] size = IntStream.range(first, first + layers)
                            .mapToDouble(i -> Math.hypot(vector[2 * i], vector[2 * i + 1]))
                            .toArray();
                    double peak = Arrays.stream(size).reduce(Double.MIN_NORMAL, Math::max);
                    return Arrays.stream(size).map(x -> x / peak).toArray();
                })
                .toArray(double[][]::new);
    }
}
