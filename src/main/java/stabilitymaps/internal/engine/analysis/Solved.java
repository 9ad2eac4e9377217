package stabilitymaps.internal.engine.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.parameter.Point;

/** The roots of the costly points that were solved last. The searches of one check, and its pictures, share many. */
final class Solved {
    private static final int MOST_ROOTS = 1 << 20;

    private final Map<List<Long>, List<Complex>> known = new LinkedHashMap<>(16, 0.75f, true);

    /** The roots at a point. Points that differ only in their last bits, or in the tolerance, are one. */
    List<Complex> at(Point point, Supplier<List<Complex>> solver) {
        List<Long> key = point.with(Problem.TOLERANCE, 0).stream()
                .mapToObj(value -> Double.doubleToLongBits(value + 0.0) + 4 >> 3)
                .toList();
        synchronized (known) {
            if (known.containsKey(key)) return known.get(key);
        }
        List<Complex> roots = solver.get();
        synchronized (known) {
            known.put(key, roots);
            if ((long) known.size() * roots.size() > MOST_ROOTS) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return roots;
    }
}
