package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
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
import stabilitymaps.internal.engine.system.Operators;
import stabilitymaps.internal.engine.system.Prognostic;

/**
 * Names the roots of a step. Each exact mode of A takes the root that is most like it: in polarisation, and in
 * lying near the root that the centred scheme would give it. The roots that are left are computational.
 */
public final class Waves {
    private static final String STATIONARY = "stationary";

    /** An exact mode: the eigenvalue of A, its name and its eigenvector. */
    private record Mode(Complex exact, String name, double[] vector) {}

    private final double dt;

    /** What the wind truly does to every root. A phase is relative to the moving air. */
    private final Complex drift;

    private final List<String> variables;
    private final double[] units;

    /** It has so many waves that only their kinds are told apart. */
    private final boolean large;

    private final List<Complex> roots;
    private final List<Mode> modes = new ArrayList<>();
    /** By mode and root: the root's eigenvector that is nearest to the mode, and how badly the two fit. */
    private final double[][][] vectors;

    private final double[][] misfit;

    private Waves(
            Problem problem, Point at, Operators<?> operators, List<Complex> roots, Complex[][] step, Monitor monitor) {
        this.roots = roots;
        dt = at.get(Stepping.DT);
        drift = Transport.drift(at);
        variables = problem.equations().fields().stream().map(Prognostic::name).toList();
        large = problem.equations().isCostly();
        int n = variables.size();
        Complex[][] actual = operators.actual().entries();
        units = Eigenvectors.units(actual);
        findModes(
                operators.actual().eigenvalues(),
                Eigenvectors.inUnits(actual, units),
                problem.equations().waves());
        if (problem.equations().layered().isPresent()) nameLamb();
        vectors = new double[n][roots.size()][];
        misfit = new double[n][roots.size()];
        Complex[][] balanced = Eigenvectors.inUnits(step, units);
        EigenSolver all = large ? new EigenSolver(balanced) : null;
        List<Complex> predicted = modes.stream()
                .map(mode -> problem.scheme().physicalRoot(at, mode.exact).multiply(drift))
                .toList();
        Workers.run(roots.size(), large ? Workers.threads(problem.options()) : 1, monitor, (r, worker) -> {
            double[] only = large ? all.vector(roots.get(r), r) : null;
            Eigenvectors solver = large ? null : new Eigenvectors(balanced, roots.get(r));
            double length = large ? Math.sqrt(Eigenvectors.overlap(only, only, n)) : 0;
            for (int m = 0; m < n; m++) {
                double[] vector = large ? only : solver.from(near(modes.get(m)));
                double likeness = Eigenvectors.overlap(vector, modes.get(m).vector, n)
                        / (large ? length : Math.sqrt(Eigenvectors.overlap(vector, vector, n)));
                vectors[m][r] = vector;
                misfit[m][r] = (likeness > 0 ? 1 - likeness * likeness : 1) + distance(roots.get(r), predicted.get(m));
            }
        });
    }

    /** A start from which a multiple root gives the eigenvector that is nearest to a mode. */
    private double[] near(Mode mode) {
        double[] start = new double[2 * roots.size()];
        Arrays.setAll(start, i -> 1e-3 / (i + 1) + (i < mode.vector.length ? mode.vector[i] : 0));
        return start;
    }

    /** The named roots at a point, largest first. At a pole there is one, which is infinite. */
    public static List<Root> roots(Problem problem, Point at, Monitor monitor) {
        Operators<?> operators = problem.requireDefined(at);
        Step<?> step = problem.step(at).orElseThrow();
        List<Complex> roots = problem.roots(at);
        if (!Double.isFinite(Step.largest(roots))) {
            return List.of(new Root(roots.get(0), "pole", true, Double.NaN, Double.NaN, Map.of()));
        }
        return new Waves(
                        problem,
                        at,
                        operators,
                        roots,
                        step.matrix().orElseThrow().entries(),
                        monitor)
                .assign();
    }

    /** The phase of a wave's root of positive frequency, or the lesser damping of its two. NaN where in doubt. */
    static double property(Problem problem, Point at, String wave, Quantity quantity, Monitor monitor) {
        if (problem.equations().operators(at).isEmpty()) return Double.NaN;
        return roots(problem, at, monitor).stream()
                .filter(root -> root.wave().equals(wave) && (quantity == Quantity.DAMPING || root.frequency() > 0))
                .mapToDouble(root ->
                        root.ambiguous() ? Double.NaN : quantity == Quantity.PHASE ? root.phase() : 1 - root.modulus())
                .min()
                .orElse(Double.NaN);
    }

    private void findModes(List<Complex> eigenvalues, Complex[][] actual, List<String> names) {
        List<Complex> fastestFirst = eigenvalues.stream()
                .sorted(Comparator.comparingDouble(z -> -z.abs()))
                .toList();
        EigenSolver all = large ? new EigenSolver(actual) : null;
        for (Complex exact : fastestFirst) {
            int pair = names.size() - 1 - modes.size() / 2;
            boolean still = exact.abs() <= 1e-14 * fastestFirst.get(0).abs() || large && pair < 0;
            double[] vector = large
                    ? all.vector(exact, modes.size())
                    : new Eigenvectors(actual, exact).from(Eigenvectors.anyStart(actual.length, modes.size()));
            modes.add(new Mode(
                    still ? Complex.ZERO : exact, still ? STATIONARY : pair < 0 ? "slow" : names.get(pair), vector));
        }
    }

    /** A column's Lamb wave is the one that moves its mass as a whole, and so changes its last variable, the surface pressure. */
    private void nameLamb() {
        int last = 2 * variables.size() - 2;
        IntStream.range(0, modes.size())
                .filter(m -> !modes.get(m).name.equals(STATIONARY))
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -modes.get(m).exact.abs()
                        * Math.hypot(modes.get(m).vector[last], modes.get(m).vector[last + 1])))
                .limit(2)
                .toList()
                .forEach(m -> modes.set(m, new Mode(modes.get(m).exact, "Lamb", modes.get(m).vector)));
    }

    private static double distance(Complex root, Complex predicted) {
        double gap = root.subtract(predicted).abs();
        return gap / (2 + gap);
    }

    private List<Root> assign() {
        int[] modeOf = new int[roots.size()];
        Arrays.fill(modeOf, -1);
        boolean[] placed = new boolean[modes.size()];
        for (int count = 0; count < modes.size(); count++) {
            int bestMode = -1;
            int bestRoot = -1;
            for (int m = 0; m < modes.size(); m++) {
                for (int r = 0; r < roots.size(); r++) {
                    if (placed[m] || modeOf[r] >= 0 || bestMode >= 0 && misfit[m][r] >= misfit[bestMode][bestRoot]) {
                        continue;
                    }
                    bestMode = m;
                    bestRoot = r;
                }
            }
            placed[bestMode] = true;
            modeOf[bestRoot] = bestMode;
        }
        return IntStream.range(0, roots.size())
                .mapToObj(r -> root(r, modeOf))
                .sorted(Comparator.comparingDouble(root -> -root.modulus()))
                .toList();
    }

    private Root root(int r, int[] modeOf) {
        Complex value = roots.get(r);
        boolean ambiguous = IntStream.range(0, roots.size()).anyMatch(other -> couldSwap(r, other, modeOf));
        if (modeOf[r] < 0) {
            return new Root(value, "computational", ambiguous, Double.NaN, Double.NaN, polarisation(vectors[0][r]));
        }
        Mode mode = modes.get(modeOf[r]);
        double omega = mode.exact.getImaginary();
        double phase =
                omega == 0 ? Double.NaN : value.multiply(drift.conjugate()).getArgument() / (omega * dt);
        return new Root(value, mode.name, ambiguous, omega, phase, polarisation(vectors[modeOf[r]][r]));
    }

    /** Whether two roots would fit nearly as well with their names exchanged. */
    private boolean couldSwap(int r, int other, int[] modeOf) {
        int m = modeOf[r];
        int n = modeOf[other];
        if (m == n || m >= 0 && n >= 0 && modes.get(m).exact.equals(modes.get(n).exact)) return false;
        if (large && m >= 0 && n >= 0 && modes.get(m).name.equals(modes.get(n).name)) return false;
        if (roots.get(r).subtract(roots.get(other)).abs() < 1e-12) return false;
        double loss = (m < 0 ? 0 : misfit[m][other] - misfit[m][r]) + (n < 0 ? 0 : misfit[n][r] - misfit[n][other]);
        return loss < 0.05;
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
                            : parts.get(i).divide(parts.get(main)).multiply(units[i] / units[main]));
        }
        return Collections.unmodifiableMap(polarisation);
    }
}
