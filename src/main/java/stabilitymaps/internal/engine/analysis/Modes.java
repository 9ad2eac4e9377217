package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.numerics.EigenSolver;
import stabilitymaps.internal.engine.numerics.Eigenvectors;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Operators;

/** The exact modes of A at a point, fastest first, in units that weigh all variables alike. */
record Modes(double[] units, List<Mode> all) {
    private static final String STATIONARY = "stationary";

    /** The eigenvalue of A, its name and its eigenvector. */
    record Mode(Complex exact, String name, double[] vector) {
        /** A real root fits both directions of a wave alike. Adding this to its distance gives it to the forward one, whatever the rounding. */
        double handicap() {
            return exact.getImaginary() < 0 ? 1e-6 : 0;
        }

        /** The speed of a root over its own, in air that the wind turns by {@code drift}. A negative root has turned by +π. */
        double phase(Complex root, Complex drift, double dt) {
            double x = root.getReal() * drift.getReal() + root.getImaginary() * drift.getImaginary();
            double y = root.getImaginary() * drift.getReal() - root.getReal() * drift.getImaginary();
            return exact.getImaginary() == 0
                    ? Double.NaN
                    : (Math.abs(y) < -1e-11 * x ? Math.PI : Math.atan2(y, x)) / (exact.getImaginary() * dt);
        }
    }

    static Modes of(Equations system, Operators<?> operators) {
        Complex[][] entries = operators.actual().entries();
        double[] units = Eigenvectors.units(entries);
        Complex[][] actual = Eigenvectors.inUnits(entries, units);
        List<Complex> fastestFirst = operators.actual().eigenvalues().stream()
                .sorted(Comparator.comparingDouble(z -> -z.abs()))
                .toList();
        List<String> names = system.waves();
        EigenSolver large = system.isCostly() ? new EigenSolver(actual) : null;
        List<Mode> modes = new ArrayList<>();
        for (Complex exact : fastestFirst) {
            int pair = names.size() - 1 - modes.size() / 2;
            boolean still = exact.abs() <= 1e-14 * fastestFirst.get(0).abs() || large != null && pair < 0;
            double[] vector = large != null
                    ? large.vector(exact, modes.size())
                    : new Eigenvectors(actual, exact).from(Eigenvectors.anyStart(actual.length, modes.size()));
            modes.add(new Mode(
                    still ? Complex.ZERO : exact, still ? STATIONARY : pair < 0 ? "slow" : names.get(pair), vector));
        }
        if (system.layered().isPresent()) nameLamb(modes);
        return new Modes(units, List.copyOf(modes));
    }

    /** A column's Lamb wave is the one that moves its mass as a whole, and so changes its last variable, the surface pressure. */
    private static void nameLamb(List<Mode> modes) {
        int last = 2 * modes.size() - 2;
        IntStream.range(0, modes.size())
                .filter(m -> !modes.get(m).name.equals(STATIONARY))
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -modes.get(m).exact.abs()
                        * Math.hypot(modes.get(m).vector[last], modes.get(m).vector[last + 1])))
                .limit(2)
                .toList()
                .forEach(m -> modes.set(m, new Mode(modes.get(m).exact, "Lamb", modes.get(m).vector)));
    }

    Mode get(int m) {
        return all.get(m);
    }
}
