package stabilitymaps.internal.engine.analysis;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.fast.FastRoots;
import stabilitymaps.internal.engine.fast.Likeness;
import stabilitymaps.internal.engine.fast.Wanted;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Transport;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;

/** The phase or the damping of one wave over a batch. It names the fast path's roots as {@link Waves} would, and leaves it the rest. */
final class WaveSolver implements Solver {
    /** Roots that are closer than this may share their eigenvectors. */
    private static final double APART = 1e-7;

    /** The error of the roots, over max(1, Γ). A phase divides it by ωΔt, so it is far below the promised 1e-9. */
    private static final double ACCURACY = 2e-13;

    /** Beside a larger root, the eigenvectors of the others are lost in double precision. */
    private static final double LARGEST = 1e3;

    private final Problem problem;
    private final Quantity quantity;
    private final String wave;
    private final Batch batch;
    private final Monitor monitor;
    private final Batch.Watch atmosphere;
    private final FastRoots fast;
    private final double[][] roots;
    private final double[] gamma;

    /** By lane; null where the atmosphere cannot exist. */
    private final Modes[] modes;

    /** By lane, the modes that count; null if two modes have one eigenvalue. */
    private final int[][] chosen;

    private Likeness likeness;
    private double[][] cosines;
    private Assignment assignment;

    WaveSolver(Problem problem, Quantity quantity, String wave, Batch batch, Monitor monitor) {
        this.problem = problem;
        this.quantity = quantity;
        this.wave = wave;
        this.batch = batch;
        this.monitor = monitor;
        atmosphere = ExactGrowth.watch(problem, batch);
        fast = GrowthSolver.fast(problem, problem.scheme().formula(), batch, ACCURACY, Wanted.ALL);
        roots = new double[batch.size()][];
        gamma = new double[batch.size()];
        modes = new Modes[batch.size()];
        chosen = new int[batch.size()][];
    }

    @Override
    public void solve(double[] values, boolean smooth) {
        Solver.poll(monitor);
        boolean changed = atmosphere.changed();
        for (int lane = 0; changed && lane < batch.size(); lane++) findModes(lane);

        if (fast != null) fast.solve(gamma, roots, batch.size(), smooth);
        Likeness now = fast == null ? null : fast.likeness().orElse(null);
        for (int lane = 0; now != null && (changed || now != likeness) && lane < batch.size(); lane++) {
            if (modes[lane] != null) {
                now.compareWith(
                        lane,
                        modes[lane].units(),
                        modes[lane].all().stream().map(Modes.Mode::vector).toList());
            }
        }
        likeness = now;
        if (now != null) cosines = now.run(roots);
        for (int lane = 0; lane < batch.size(); lane++) {
            Point at = batch.at(lane);
            if (modes[lane] == null) {
                values[lane] = Double.NaN;
            } else if (now != null
                    && chosen[lane] != null
                    && !Double.isNaN(gamma[lane])
                    && assign(lane, at)
                    && isAccurate(lane, at)) {
                values[lane] = property(lane, at);
            } else {
                Solver.poll(monitor);
                values[lane] = Waves.property(problem, at, modes[lane], wave, quantity, monitor);
            }
        }
    }

    private void findModes(int lane) {
        Solver.poll(monitor);
        Modes found = problem.equations()
                .operators(batch.at(lane))
                .map(operators -> Modes.of(problem.equations(), operators))
                .orElse(null);
        modes[lane] = found;
        boolean distinct = found != null
                && found.all().stream().map(Modes.Mode::exact).distinct().count()
                        == found.all().size();
        chosen[lane] = !distinct
                ? null
                : IntStream.range(0, found.all().size())
                        .filter(m -> found.get(m).name().equals(wave)
                                && (quantity == Quantity.DAMPING
                                        || found.get(m).exact().getImaginary() > 0))
                        .toArray();
    }

    /** Names a lane's roots, unless their eigenvectors are in doubt. */
    private boolean assign(int lane, Point at) {
        double[] z = roots[lane];
        int n = modes[lane].all().size();
        int count = z.length / 2;
        for (int i = 0; i < z.length; i += 2) {
            if (isZero(z, i / 2)) continue;
            if (!(cosines[i / 2 * n][lane] >= 0)) return false;
            for (int j = 0; j < i; j += 2) {
                if (Math.abs(z[i] - z[j]) + Math.abs(z[i + 1] - z[j + 1]) < APART) return false;
            }
        }
        if (assignment == null || !assignment.hasRoots(count)) assignment = new Assignment(n, count);
        Complex drift = Transport.drift(at);
        for (int m = 0; m < n; m++) {
            Modes.Mode mode = modes[lane].get(m);
            Complex place = problem.scheme().physicalRoot(at, mode.exact());
            double x = place.getReal() * drift.getReal() - place.getImaginary() * drift.getImaginary();
            double y = place.getReal() * drift.getImaginary() + place.getImaginary() * drift.getReal();
            for (int r = 0; r < count; r++) {
                assignment.fit(
                        m,
                        r,
                        isZero(z, r) ? 0 : cosines[r * n + m][lane],
                        Math.sqrt((z[2 * r] - x) * (z[2 * r] - x) + (z[2 * r + 1] - y) * (z[2 * r + 1] - y))
                                + mode.handicap());
            }
        }
        assignment.assign();
        return true;
    }

    private static boolean isZero(double[] z, int r) {
        return z[2 * r] * z[2 * r] + z[2 * r + 1] * z[2 * r + 1] < Assignment.ZERO * Assignment.ZERO;
    }

    private boolean isAccurate(int lane, Point at) {
        for (int m : chosen[lane]) {
            int r = assignment.rootOf(m);
            double size = Math.abs(roots[lane][2 * r]) + Math.abs(roots[lane][2 * r + 1]);
            double scale = quantity == Quantity.DAMPING
                    ? Math.max(1, size)
                    : size * Math.min(1, modes[lane].get(m).exact().getImaginary() * at.get(Stepping.DT));
            if (ACCURACY * Math.max(1, gamma[lane]) > 5e-10 * scale) return false;
        }
        return gamma[lane] < LARGEST;
    }

    private double property(int lane, Point at) {
        double least = chosen[lane].length == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
        for (int m : chosen[lane]) {
            int r = assignment.rootOf(m);
            for (int other = 0; other < roots[lane].length / 2; other++) {
                if (assignment.couldSwap(r, other)) return Double.NaN;
            }
            double x = roots[lane][2 * r];
            double y = roots[lane][2 * r + 1];
            least = Math.min(
                    least,
                    quantity == Quantity.DAMPING
                            ? 1 - Math.sqrt(x * x + y * y)
                            : modes[lane].get(m).phase(new Complex(x, y), Transport.drift(at), at.get(Stepping.DT)));
        }
        return least;
    }

    @Override
    public void reset() {
        if (fast != null) fast.reset();
    }
}
