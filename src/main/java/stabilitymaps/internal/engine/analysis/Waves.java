package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Transport;
import stabilitymaps.internal.engine.numerics.EigenSolver;
import stabilitymaps.internal.engine.numerics.Eigenvectors;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.system.Prognostic;

/** Names the roots of a step, by an {@link Assignment} of the exact modes. */
public final class Waves {
    private final double dt;

    /** What the wind truly does to every root. A phase is relative to the moving air. */
    private final Complex drift;

    private final List<String> variables;

    /** It has so many waves that only their kinds are told apart. */
    private final boolean large;

    private final List<Complex> roots;
    private final Modes modes;
    private final Assignment assignment;

    /** By mode and root: the root's eigenvector that is nearest to the mode. */
    private final double[][][] vectors;

    private Waves(Problem problem, Point at, Modes modes, List<Complex> roots, Complex[][] step, Monitor monitor) {
        this.roots = roots;
        this.modes = modes;
        dt = at.get(Stepping.DT);
        drift = Transport.drift(at);
        variables = problem.equations().fields().stream().map(Prognostic::name).toList();
        large = problem.equations().isCostly();
        int n = variables.size();
        vectors = new double[n][roots.size()][];
        assignment = new Assignment(n, roots.size());
        Complex[][] balanced = Eigenvectors.inUnits(step, modes.units());
        EigenSolver all = large ? new EigenSolver(balanced) : null;
        List<Complex> predicted = modes.all().stream()
                .map(mode -> problem.scheme().physicalRoot(at, mode.exact()).multiply(drift))
                .toList();
        Workers.run(roots.size(), large ? Workers.threads(problem.options()) : 1, monitor, (r, worker) -> {
            double[] only = large ? all.vector(roots.get(r), r) : null;
            Eigenvectors solver = large ? null : new Eigenvectors(balanced, roots.get(r));
            double norm = large ? Eigenvectors.overlap(only, only, n) : 0;
            for (int m = 0; m < n; m++) {
                double[] vector = large ? only : solver.from(near(modes.get(m)));
                double overlap = roots.get(r).abs() < Assignment.ZERO
                        ? 0
                        : Eigenvectors.overlap(vector, modes.get(m).vector(), n);
                vectors[m][r] = vector;
                assignment.fit(
                        m,
                        r,
                        overlap * overlap / (large ? norm : Eigenvectors.overlap(vector, vector, n)),
                        roots.get(r).subtract(predicted.get(m)).abs()
                                + modes.get(m).handicap());
            }
        });
        assignment.assign();
    }

    /** A start from which a multiple root gives the eigenvector that is nearest to a mode. */
    private double[] near(Modes.Mode mode) {
        double[] start = new double[2 * roots.size()];
        Arrays.setAll(start, i -> 1e-3 / (i + 1) + (i < mode.vector().length ? mode.vector()[i] : 0));
        return start;
    }

    /** The named roots at a point, largest first. At a pole there is one, which is infinite. */
    public static List<Root> roots(Problem problem, Point at, Monitor monitor) {
        return roots(problem, at, Modes.of(problem.equations(), problem.requireDefined(at)), monitor);
    }

    private static List<Root> roots(Problem problem, Point at, Modes modes, Monitor monitor) {
        Step<?> step = problem.step(at).orElseThrow();
        List<Complex> roots = problem.equations().isCostly() ? problem.roots(at) : step.roots();
        if (!Double.isFinite(Step.largest(roots))) {
            return List.of(new Root(roots.get(0), "pole", true, Double.NaN, Double.NaN, Map.of()));
        }
        Waves waves =
                new Waves(problem, at, modes, roots, step.matrix().orElseThrow().entries(), monitor);
        return IntStream.range(0, roots.size())
                .mapToObj(waves::root)
                .sorted(Comparator.comparingDouble(root -> -root.modulus()))
                .toList();
    }

    /** The phase of a wave's root of positive frequency, or the lesser damping of its two. NaN where in doubt. */
    static double property(Problem problem, Point at, Modes modes, String wave, Quantity quantity, Monitor monitor) {
        return roots(problem, at, modes, monitor).stream()
                .filter(root -> root.wave().equals(wave) && (quantity == Quantity.DAMPING || root.frequency() > 0))
                .mapToDouble(root ->
                        root.ambiguous() ? Double.NaN : quantity == Quantity.PHASE ? root.phase() : 1 - root.modulus())
                .min()
                .orElse(Double.NaN);
    }

    private Root root(int r) {
        Complex value = roots.get(r);
        boolean ambiguous = IntStream.range(0, roots.size())
                .anyMatch(other -> assignment.couldSwap(r, other) && !areAlike(r, other));
        int m = assignment.modeOf(r);
        if (m < 0) {
            return new Root(value, "computational", ambiguous, Double.NaN, Double.NaN, polarisation(vectors[0][r]));
        }
        Modes.Mode mode = modes.get(m);
        return new Root(
                value,
                mode.name(),
                ambiguous,
                mode.exact().getImaginary(),
                mode.phase(value, drift, dt),
                polarisation(vectors[m][r]));
    }

    /** Whether it would change nothing to exchange the names of two roots. */
    private boolean areAlike(int r, int other) {
        int m = assignment.modeOf(r);
        int n = assignment.modeOf(other);
        return roots.get(r).subtract(roots.get(other)).abs() < 1e-12
                || m >= 0
                        && n >= 0
                        && (large
                                ? modes.get(m).name().equals(modes.get(n).name())
                                : modes.get(m).exact().equals(modes.get(n).exact()));
    }

    private Map<String, Complex> polarisation(double[] vector) {
        List<Complex> parts = IntStream.range(0, variables.size())
                .mapToObj(i -> new Complex(vector[2 * i], vector[2 * i + 1]))
                .toList();
        int main = parts.indexOf(Collections.max(parts, Comparator.comparingDouble(Complex::abs)));
        Map<String, Complex> polarisation = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            polarisation.put(
                    variables.get(i),
                    i == main
                            ? Complex.ONE
                            : parts.get(i).divide(parts.get(main)).multiply(modes.units()[i] / modes.units()[main]));
        }
        return Collections.unmodifiableMap(polarisation);
    }
}
