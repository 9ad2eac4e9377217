package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.fast.Spectral;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Step;

/** Divides Γ by what the equations themselves grow in a step, max(1, max |exp(Δt·eig A)|). */
final class ExactGrowth implements Solver {
    /** Growth below this share of the fastest frequency is rounding error in A. */
    private static final double NOISE = 1e-11;

    private final Batch batch;
    private final Solver gamma;
    private final GrowthSolver exact;

    /** By lane, the eigenvalues of A with re and im interleaved; of the first so many lanes they are up to date. */
    private final double[][] rates;

    private int known;
    private final Batch.Watch atmosphere;

    ExactGrowth(Problem problem, Batch batch, Solver gamma, Monitor monitor) {
        this.batch = batch;
        this.gamma = gamma;
        exact = GrowthSolver.exact(problem, batch, monitor);
        rates = new double[batch.size()][];
        atmosphere = watch(problem, batch);
    }

    /** Follows the varied parameters on which A depends. */
    static Batch.Watch watch(Problem problem, Batch batch) {
        return batch.watch(problem.equations()::shapesAtmosphere);
    }

    @Override
    public void solve(double[] values, boolean smooth) {
        gamma.solve(values, smooth);
        eigenvalues(batch.size(), smooth);
        for (int lane = 0; lane < batch.size(); lane++) {
            double rate = 0;
            for (int i = 0; i < rates[lane].length; i += 2) rate = Math.max(rate, rates[lane][i]);
            if (!(rate > 0 && Double.isFinite(values[lane]))) continue;
            double dt = batch.at(lane).get(Stepping.DT);
            // Against infinite growth any scheme would look stable.
            values[lane] *= Double.isFinite(dt) ? Math.exp(-rate * dt) : Double.NaN;
        }
    }

    @Override
    public void reset() {
        gamma.reset();
        exact.reset();
        known = 0;
    }

    /** The eigenvalues of A in the first lanes, with no real part where that is rounding error. */
    double[][] eigenvalues(int count, boolean smooth) {
        if (!atmosphere.changed() && count <= known) return rates;

        exact.roots(rates, count, smooth);
        for (int lane = 0; lane < count; lane++) {
            double[] z = rates[lane];
            double largest = 0;
            for (int i = 0; i < z.length; i += 2) largest = Math.max(largest, z[i] * z[i] + z[i + 1] * z[i + 1]);
            for (int i = 0; i < z.length; i++) {
                z[i] = i % 2 == 0 && z[i] * z[i] <= NOISE * NOISE * largest ? 0 : z[i] / Spectral.SCALE;
            }
        }
        known = count;
        return rates;
    }

    /** The largest real part of an eigenvalue of A, in 1/s, or zero. */
    static double rate(Problem problem, Point at) {
        return eigenvalues(problem, at).stream().mapToDouble(Complex::getReal).reduce(0, Math::max);
    }

    /** The eigenvalues of A, with no real part where that is rounding error. */
    static List<Complex> eigenvalues(Problem problem, Point at) {
        List<Complex> exact = problem.equations()
                .operators(at)
                .map(o -> o.actual().eigenvalues())
                .orElse(List.of());
        double noise = NOISE * Step.largest(exact);
        return exact.stream()
                .map(z -> Math.abs(z.getReal()) <= noise ? new Complex(0, z.getImaginary()) : z)
                .toList();
    }

    /** Warns if A has growing modes at the problem's own point, or at an end of a varied parameter's range. */
    static void warn(Problem problem, Monitor monitor) {
        if (problem.equations().layered().isPresent()) {
            OwnGrowth.growsByItself(problem, monitor);
            return;
        }
        List<Point> probes = new ArrayList<>(List.of(problem.point()));
        for (Parameter p : problem.varied()) {
            for (Point probe : List.copyOf(probes)) {
                probes.add(probe.with(p, p.span().min()));
                probes.add(probe.with(p, p.span().max()));
            }
        }
        if (probes.stream().anyMatch(probe -> rate(problem, probe) > 0)) {
            monitor.note("the equations themselves have growing modes here (condition C2′ fails), so Γ above 1 need not"
                    + " be the scheme's fault; quantity = relative takes that growth out");
        }
    }
}
