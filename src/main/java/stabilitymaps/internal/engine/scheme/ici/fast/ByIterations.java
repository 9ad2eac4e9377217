package stabilitymaps.internal.engine.scheme.ici.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.scheme.FastRoots;
import stabilitymaps.internal.engine.scheme.ici.Ici;

/** The fast path for a batch whose lanes may differ in their iterations. Each number of those has a program of its own. */
public final class ByIterations implements FastRoots {
    private final Batch batch;
    private final Function<Batch, FastRoots> paths;
    private final FastRoots whole;

    /** {@code paths} makes the fast path of a batch with one number of iterations. */
    public ByIterations(Batch batch, Function<Batch, FastRoots> paths) {
        this.batch = batch;
        this.paths = paths;
        whole = paths.apply(batch);
    }

    @Override
    public void solve(double[] gamma, double[][] roots, int count, boolean smooth) {
        double[] iterations = batch.lanes(Ici.ITERATIONS);
        if (iterations == null || Arrays.stream(iterations).allMatch(n -> n == iterations[0])) {
            whole.solve(gamma, roots, count, smooth);
            return;
        }
        for (double n : Arrays.stream(iterations, 0, count).distinct().toArray()) {
            int[] lanes = IntStream.range(0, count)
                    .filter(lane -> iterations[lane] == n)
                    .toArray();
            double[] part = new double[lanes.length];
            double[][] partRoots = roots == null ? null : new double[lanes.length][];
            paths.apply(batch.select(lanes, List.of())).solve(part, partRoots, lanes.length, false);
            for (int i = 0; i < lanes.length; i++) {
                gamma[lanes[i]] = part[i];
                if (roots != null) roots[lanes[i]] = partRoots[i];
            }
        }
    }

    @Override
    public void reset() {
        whole.reset();
    }
}
