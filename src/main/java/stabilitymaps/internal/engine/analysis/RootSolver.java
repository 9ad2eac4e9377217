package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;
import java.util.List;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.fast.Wanted;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.search.Sample;

/** Answers a search's samples with the roots on which a quantity rests, a batch at a time. One thread uses it. */
final class RootSolver {
    private final Batch batch;
    private final GrowthSolver growth;
    private final double[][] roots;

    /** Null unless growth is relative to that of the equations. */
    private final ExactGrowth exact;

    RootSolver(Problem problem, Quantity quantity, Batch batch, Monitor monitor) {
        this.batch = batch;
        growth = GrowthSolver.of(problem, quantity, batch, Wanted.UPPER, monitor);
        roots = new double[batch.size()][];
        exact = quantity == Quantity.RELATIVE ? new ExactGrowth(problem, batch, growth, monitor) : null;
    }

    /** Answers the samples whose points are in the first lanes of the batch. */
    void solve(List<Sample> samples, boolean smooth) {
        for (int lane = 0; lane < samples.size(); lane++) {
            roots[lane] = samples.get(lane).hint();
        }
        growth.roots(roots, samples.size(), smooth);
        double[][] rates = exact == null ? null : exact.eigenvalues(samples.size(), smooth);
        for (int lane = 0; lane < samples.size(); lane++) {
            double[] exponents =
                    exact == null ? null : exponents(rates[lane], batch.at(lane).get(Stepping.DT));
            // Against infinite growth any scheme would look stable.
            boolean endless = exponents != null && Arrays.stream(exponents).anyMatch(Double::isInfinite);
            samples.get(lane).answer(endless ? new double[] {Double.NaN, Double.NaN} : roots[lane], exponents);
        }
    }

    private static double[] exponents(double[] rates, double dt) {
        double[] exponents = new double[rates.length];
        for (int i = 0; i < exponents.length; i++) {
            if (Double.isFinite(dt) || i % 2 == 0 && rates[i] > 0) exponents[i] = dt * rates[i];
        }
        return exponents;
    }
}
