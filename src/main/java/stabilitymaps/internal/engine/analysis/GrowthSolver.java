package stabilitymaps.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.fast.FastPath;
import stabilitymaps.internal.engine.fast.FastRoots;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;

/** Γ or all roots of a batch: by the fast path where that vouches for its result, and by the reference path elsewhere. */
final class GrowthSolver implements Solver {
    /** A quarter of the promised 1e-9, which leaves a margin for the error bound's own approximations. */
    private static final double ACCURACY = 2.5e-10;

    private final Problem problem;
    private final Batch batch;
    private final Monitor monitor;
    /** Null where the reference path does all. */
    private final FastRoots fast;

    /** A solver for Γ alone, or for {@code allRoots}. */
    GrowthSolver(Problem problem, Batch batch, boolean allRoots, Monitor monitor) {
        this.problem = problem;
        this.batch = batch;
        this.monitor = monitor;
        // One point alone has nothing to share the cost of the fast path with.
        fast = batch.size() == 1 || !isFast(problem)
                ? null
                : FastPath.of(
                        problem.dynamics(),
                        problem.scheme().formula().orElseThrow(),
                        batch,
                        Math.min(ACCURACY, problem.tolerance() / 4),
                        allRoots);
    }

    /** Whether the fast path can take a problem. */
    static boolean isFast(Problem problem) {
        return problem.scheme().formula().isPresent() && FastPath.takes(problem.dynamics());
    }

    @Override
    public void solve(double[] gamma, boolean smooth) {
        solve(gamma, null, batch.size(), smooth);
    }

    /** Replaces each of the first lanes' {@code roots}, which are those of a point nearby or null, by its own. */
    void roots(double[][] roots, int count, boolean smooth) {
        solve(new double[batch.size()], roots, count, smooth);
    }

    private void solve(double[] gamma, double[][] roots, int count, boolean smooth) {
        Solver.poll(monitor);

        if (fast != null) fast.solve(gamma, roots, count, smooth);
        if (roots != null && count > 1 && problem.equations().isCostly()) {
            List<Point> points = IntStream.range(0, count)
                    .mapToObj(lane -> batch.at(lane).copy())
                    .toList();
            Workers.run(
                    count,
                    Workers.threads(problem.options()),
                    monitor,
                    (lane, worker) -> roots[lane] = interleave(Optional.of(problem.roots(points.get(lane)))));
            return;
        }
        for (int lane = 0; lane < count; lane++) {
            if (fast != null && !Double.isNaN(gamma[lane])) continue;
            Solver.poll(monitor);
            if (roots == null) {
                gamma[lane] = problem.gamma(batch.at(lane));
            } else {
                roots[lane] = interleave(Optional.of(problem.roots(batch.at(lane))));
            }
        }
    }

    /** Numbers as a search takes them; NaN if there are none. */
    static double[] interleave(Optional<List<Complex>> numbers) {
        return numbers.orElse(List.of(Complex.NaN)).stream()
                .flatMapToDouble(z -> DoubleStream.of(z.getReal(), z.getImaginary()))
                .toArray();
    }

    @Override
    public void reset() {
        if (fast != null) fast.reset();
    }
}
