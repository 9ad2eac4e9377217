package stabilitymaps.internal.engine.scheme.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;

/** One of the two Butcher tableaux of a Runge–Kutta scheme. */
public record Tableau(double[][] a, double[] b) {
    /** The most stages. */
    public static final int MAX_STAGES = 20;

    /** Refuses a tableau that is not square, not triangular or not consistent. */
    void check(String name, int stages, boolean diagonal) {
        if (a.length == 0 || a.length > MAX_STAGES) {
            throw new InputException(name + ".a has " + a.length + " rows; 1 to " + MAX_STAGES + " are allowed");
        }
        for (int i = 0; i < a.length; i++) {
            if (a[i].length != a.length) {
                throw new InputException(name + ".a is not square: it has " + a.length + " rows, but row " + (i + 1)
                        + " has " + a[i].length + " entries; write the zeros too");
            }
            for (int j = diagonal ? i + 1 : i; j < a.length; j++) {
                if (a[i][j] == 0) continue;
                throw new InputException(
                        name + ".a is not " + (diagonal ? "" : "strictly ") + "lower triangular: row " + (i + 1)
                                + " has " + Numbers.format(a[i][j], 8) + " in column " + (j + 1) + ", which must be 0");
            }
        }
        if (a.length != stages) {
            throw new InputException(name + ".a has " + a.length + " stages, but explicit.a has " + stages
                    + ": both need the same, so pad the shorter with zeros");
        }
        if (b.length != stages) {
            throw new InputException(name + ".b has " + b.length + " weights, but there are " + stages + " stages");
        }
        Accuracy.requireSum("the weights " + name + ".b", Arrays.stream(b).sum(), 1);
    }

    /** Whether any later stage, or the result, takes a stage's tendency. */
    boolean uses(int stage) {
        return b[stage] != 0 || IntStream.range(stage + 1, b.length).anyMatch(i -> a[i][stage] != 0);
    }

    /** The root of an oscillation with this ωΔt, under this tableau alone. */
    private Complex root(double angle) {
        Complex z = new Complex(0, angle);
        Complex[] y = new Complex[b.length];
        Complex root = Complex.ONE;
        for (int i = 0; i < b.length; i++) {
            Complex known = Complex.ZERO;
            for (int j = 0; j < i; j++) known = known.add(y[j].multiply(a[i][j]));
            y[i] = known.multiply(z).add(1).divide(Complex.ONE.subtract(z.multiply(a[i][i])));
            root = root.add(y[i].multiply(z).multiply(b[i]));
        }
        return root;
    }

    /** The largest speed of that root with ln ω, while it hardly grows. */
    double pace() {
        return IntStream.range(-20, 40)
                .mapToDouble(i -> Math.exp(0.1 * i))
                .filter(angle -> root(angle).abs() < 1.05)
                .map(angle -> root(1.001 * angle).subtract(root(angle)).abs() / 0.001)
                .reduce(1, Math::max);
    }

    /** The product of a row of weights and a vector. */
    static double dot(double[] weights, double[] x) {
        return IntStream.range(0, x.length).mapToDouble(i -> weights[i] * x[i]).sum();
    }
}
