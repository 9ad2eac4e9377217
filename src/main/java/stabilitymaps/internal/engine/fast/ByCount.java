package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The fast path for a batch whose lanes differ in their iterations or substeps. Each number has a program of its own. */
final class ByCount implements FastRoots {
    private final Batch batch;
    private final Function<Batch, FastRoots> paths;
    private final FastRoots whole;
    private final double[] counts;

    /** {@code paths} makes the fast path of a batch with one count. */
    ByCount(Batch batch, Parameter counted, Function<Batch, FastRoots> paths) {
        this.batch = batch;
        counts = batch.lanes(counted);
        this.paths = paths;
        whole = paths.apply(batch);
    }

    @Override
    public void solve(double[] gamma, double[][] roots, int count, boolean smooth) {

        if (Arrays.stream(counts).allMatch(n -> n == counts[0])) {
            whole.solve(gamma, roots, count, smooth);
            return;
        }
        for (double n : Arrays.stream(counts, 0, count).distinct().toArray()) {
            int[] lanes =
                    IntStream.range(0, count).filter(lane -> counts[lane] == n).toArray();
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
