package stabilitymaps.internal.engine.analysis;

import java.util.Collections;
import java.util.List;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Layered;
import stabilitymaps.internal.engine.system.Physics;

/** The growth that a layered atmosphere has by itself, whatever the scheme. */
public final class OwnGrowth {
    private static final String REMEDY =
            "; relative takes that growth out but hides a scheme that grows more slowly, which adjust = true shows";

    private OwnGrowth() {}

    /** Whether a problem is a column whose atmosphere grows by itself; if so, says why. */
    public static boolean growsByItself(Problem problem, Monitor monitor) {
        Layered column = problem.equations().layered().orElse(null);
        if (column == null || problem.equations().operators(problem.point()).isEmpty()) return false;
        int[] levels = column.staticallyUnstable(problem.point());
        if (levels.length > 0) {
            double[] pressures = column.pressures(problem.point());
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
        if (!strict && fixed && slight || problem.options().flag(Layers.ADJUST)) {
            monitor.note("quantity = relative is used");
            return problem.with(Quantity.RELATIVE.chosen());
        }
        monitor.note("adjust = true is used: the result is for the profile with its unstable layers mixed");
        return judged(problem.with(Values.NONE.with(Layers.ADJUST, true)), strict, monitor);
    }
}
