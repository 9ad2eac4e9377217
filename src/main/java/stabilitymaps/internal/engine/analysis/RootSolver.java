package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.search.Sample;

/** Answers a search's samples with the roots on which a quantity rests, a batch at a time. One thread uses it. */
final class RootSolver {
    private final Problem problem;
    private final Quantity quantity;
    private final Batch batch;
    private final Monitor monitor;
    private final GrowthSolver growth;
    private final double[][] roots;
    private final Batch.Watch atmosphere;
    /** By lane, the eigenvalues of A; null until they are needed. */
    private final double[][] exact;

    RootSolver(Problem problem, Quantity quantity, Batch batch, Monitor monitor) {
        this.problem = problem;
        this.quantity = quantity;
        this.batch = batch;
        this.monitor = monitor;
        growth = quantity == Quantity.CONVERGENCE ? null : new GrowthSolver(problem, batch, true, monitor);
        roots = new double[batch.size()][];
        atmosphere = ExactGrowth.watch(problem, batch);
        exact = new double[batch.size()][];
    }

    /** Answers the samples whose points are in the first lanes of the batch. */
    void solve(List<Sample> samples, boolean smooth) {
        for (int lane = 0; lane < samples.size(); lane++) {
            roots[lane] = growth == null ? iteration(lane) : samples.get(lane).hint();
        }
        if (growth != null) growth.roots(roots, samples.size(), smooth);
        if (quantity == Quantity.RELATIVE && atmosphere.changed()) Arrays.fill(exact, null);
        for (int lane = 0; lane < samples.size(); lane++) {
            double[] exponents = quantity == Quantity.RELATIVE ? exponents(lane) : null;
            // Against infinite growth any scheme would look stable.
            boolean endless = exponents != null && Arrays.stream(exponents).anyMatch(Double::isInfinite);
            samples.get(lane).answer(endless ? GrowthSolver.interleave(Optional.empty()) : roots[lane], exponents);
        }
    }

    private double[] iteration(int lane) {
        Solver.poll(monitor);
        return GrowthSolver.interleave(problem.step(batch.at(lane)).map(Step::iterationRoots));
    }

    private double[] exponents(int lane) {
        Solver.poll(monitor);
        Point at = batch.at(lane);
        if (exact[lane] == null) {
            exact[lane] = GrowthSolver.interleave(Optional.of(ExactGrowth.eigenvalues(problem, at)));
        }
        double dt = at.get(Stepping.DT);
        double[] exponents = new double[exact[lane].length];
        for (int i = 0; i < exponents.length; i++) {
            if (Double.isFinite(dt) || i % 2 == 0 && exact[lane][i] > 0) exponents[i] = dt * exact[lane][i];
        }
        return exponents;
    }
}
