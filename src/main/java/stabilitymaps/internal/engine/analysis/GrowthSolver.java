package stabilitymaps.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.fast.FastPath;
import stabilitymaps.internal.engine.fast.FastRoots;
import stabilitymaps.internal.engine.fast.Formula;
import stabilitymaps.internal.engine.fast.Spectral;
import stabilitymaps.internal.engine.fast.Wanted;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Step;

/**
 * The largest modulus, or all, of some roots over a batch: by the fast path where that vouches for its result, and by
 * the reference path elsewhere.
 */
final class GrowthSolver implements Solver {
    /** A quarter of the promised 1e-9, which leaves a margin for the error bound's own approximations. */
    private static final double ACCURACY = 2.5e-10;

    /** The eigenvalues of A are multiplied by long steps, so they need all the digits that can be vouched for. */
    private static final double EXACT_ACCURACY = 1e-13;

    private final Problem problem;
    private final Batch batch;
    private final Monitor monitor;
    private final Function<Point, List<Complex>> reference;

    /** Null where the reference path does all. */
    private final FastRoots fast;

    private GrowthSolver(
            Problem problem, Batch batch, FastRoots fast, Function<Point, List<Complex>> reference, Monitor monitor) {
        this.problem = problem;
        this.batch = batch;
        this.fast = fast;
        this.reference = reference;
        this.monitor = monitor;
    }

    /** A solver for the roots of the step or, for {@link Quantity#CONVERGENCE}, of its iteration. */
    static GrowthSolver of(Problem problem, Quantity quantity, Batch batch, Wanted wanted, Monitor monitor) {
        return new GrowthSolver(
                problem,
                batch,
                fast(problem, formula(problem, quantity), batch, Math.min(ACCURACY, problem.tolerance() / 4), wanted),
                quantity != Quantity.CONVERGENCE
                        ? problem::roots
                        : at -> problem.step(at).map(Step::iterationRoots).orElse(List.of(Complex.NaN)),
                monitor);
    }

    /** A solver for the eigenvalues of A, times {@link Spectral#SCALE}. */
    static GrowthSolver exact(Problem problem, Batch batch, Monitor monitor) {
        // The fast path would take A as the grid has it.
        Optional<Formula> formula =
                Optional.of(Spectral.EXACT).filter(any -> problem.point().get(Flow.GRID) == 0);
        return new GrowthSolver(
                problem,
                batch,
                fast(problem, formula, batch, EXACT_ACCURACY, Wanted.ALL),
                at -> ExactGrowth.eigenvalues(problem, at).stream()
                        .map(z -> z.multiply(Spectral.SCALE))
                        .toList(),
                monitor);
    }

    private static Optional<Formula> formula(Problem problem, Quantity quantity) {
        return quantity == Quantity.CONVERGENCE
                ? problem.scheme().iterationFormula()
                : problem.scheme().formula();
    }

    /** The fast path of a formula, or null. One point alone has nothing to share its cost with. */
    static FastRoots fast(Problem problem, Optional<Formula> formula, Batch batch, double accuracy, Wanted wanted) {
        return formula.filter(any -> batch.size() > 1 && FastPath.takes(problem.dynamics()))
                .map(one -> FastPath.of(problem.dynamics(), one, batch, accuracy, wanted))
                .orElse(null);
    }

    /** Whether the fast path can take a quantity of a problem. */
    static boolean isFast(Problem problem, Quantity quantity) {
        return formula(problem, quantity).isPresent() && FastPath.takes(problem.dynamics());
    }

    @Override
    public void solve(double[] gamma, boolean smooth) {
        solve(gamma, null, batch.size(), smooth);
    }

    /** Replaces each of the first lanes' {@code roots}, which are those of a point nearby or null, by its own. */
    void roots(double[][] roots, int count, boolean smooth) {
        if (count > 1 && problem.equations().isCostly()) {
            List<Point> points = IntStream.range(0, count)
                    .mapToObj(lane -> batch.at(lane).copy())
                    .toList();
            Workers.run(
                    count,
                    Workers.threads(problem.options()),
                    monitor,
                    (lane, worker) -> roots[lane] = interleave(reference.apply(points.get(lane))));
        } else {
            solve(new double[batch.size()], roots, count, smooth);
        }
    }

    private void solve(double[] gamma, double[][] roots, int count, boolean smooth) {
        Solver.poll(monitor);
        if (fast != null) fast.solve(gamma, roots, count, smooth);
        for (int lane = 0; lane < count; lane++) {
            if (fast != null && !Double.isNaN(gamma[lane])) continue;
            Solver.poll(monitor);
            if (roots == null) {
                gamma[lane] = Step.largest(reference.apply(batch.at(lane)));
            } else {
                roots[lane] = interleave(reference.apply(batch.at(lane)));
            }
        }
    }

    /** Numbers as a search takes them. */
    static double[] interleave(List<Complex> numbers) {
        return numbers.stream()
                .flatMapToDouble(z -> DoubleStream.of(z.getReal(), z.getImaginary()))
                .toArray();
    }

    @Override
    public void reset() {
        if (fast != null) fast.reset();
    }
}
