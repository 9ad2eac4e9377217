package stabilitymaps.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.fast.FastPath;
import stabilitymaps.internal.parameter.Batch;
import stabilitymaps.internal.scheme.Stepping;
import stabilitymaps.internal.system.ModalEquations;

/** Γ of a batch: by the fast path where that vouches for its result, and by the reference path elsewhere. */
final class GrowthSolver implements Solver {
    /** A quarter of the promised 1e-9, which leaves a margin for the error bound's own approximations. */
    private static final double ACCURACY = 2.5e-10;
    /** Determinants of larger systems take more operations than they save. */
    private static final int MAX_FAST_VARIABLES = 6;

    private final Problem problem;
    private final Batch batch;
    private final Monitor monitor;
    private final FastPath fast;

    private GrowthSolver(Problem problem, ModalEquations equations, Batch batch, Monitor monitor) {
        this.problem = problem;
        this.batch = batch;
        this.monitor = monitor;
        fast = new FastPath(equations, batch, Math.min(ACCURACY, problem.tolerance() / 4));
    }

    /** Whether the fast path can take a problem. */
    static boolean isFast(Problem problem) {
        return problem.equations() instanceof ModalEquations modal
                && modal.variables().size() <= MAX_FAST_VARIABLES;
    }

    static Solver of(Problem problem, Batch batch, Monitor monitor) {
        // One point alone has nothing to share the cost of the fast path with.
        if (batch.size() == 1 || !isFast(problem)) return Solver.pointwise(batch, problem::gamma, monitor);
        return new GrowthSolver(problem, (ModalEquations) problem.equations(), batch, monitor);
    }

    @Override
    public void solve(double[] gamma, boolean smooth) {
        Solver.poll(monitor);
        double[] iterations = batch.lanes(Stepping.ITERATIONS);
        if (iterations != null && Arrays.stream(iterations).anyMatch(n -> n != iterations[0])) {
            solveByIterations(iterations, gamma);
            return;
        }
        fast.solve(gamma, smooth);
        for (int lane = 0; lane < batch.size(); lane++) {
            if (!Double.isNaN(gamma[lane])) continue;
            Solver.poll(monitor);
            gamma[lane] = problem.gamma(batch.at(lane));
        }
    }

    @Override
    public void reset() {
        fast.reset();
    }

    /** Each number of iterations has a program of its own. */
    private void solveByIterations(double[] iterations, double[] gamma) {
        for (double n : Arrays.stream(iterations).distinct().toArray()) {
            int[] lanes = IntStream.range(0, batch.size())
                    .filter(lane -> iterations[lane] == n)
                    .toArray();
            double[] part = new double[lanes.length];
            of(problem, batch.select(lanes, List.of()), monitor).solve(part, false);
            for (int i = 0; i < lanes.length; i++) gamma[lanes[i]] = part[i];
        }
    }
}
