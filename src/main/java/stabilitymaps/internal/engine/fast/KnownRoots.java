package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.lanes.Program;

/** The roots that need no iteration: the zeros of the variables that were common factors of the polynomial. */
final class KnownRoots {
    private final Characteristic polynomial;
    private final Program.Frame coefficients;

    /** By variable, by part of a zero in λ, and by lane. */
    private final double[][][] zeros;

    private final double[] radius;

    /** |λ| of a double zero, or NaN. The error bound leaves out the rounding of the variables, which matters only there. */
    private final double[] fragile;

    private int valid;

    KnownRoots(Characteristic polynomial, Program.Frame coefficients, Pool pool) {
        this.polynomial = polynomial;
        this.coefficients = coefficients;
        zeros = new double[][][] {pool.take(4), pool.take(4)};
        radius = pool.take();
        fragile = pool.take();
        Arrays.fill(fragile, Double.NaN);
    }

    /** The largest modulus of each lane's known roots. */
    double[] radius() {
        return radius;
    }

    /** Whether a lane's Γ is that of a double zero of a variable. */
    boolean isFragile(int lane, double gamma) {
        return Math.abs(gamma - fragile[lane]) < 1e-3;
    }

    /** Catches up with the coefficients of the first lanes. */
    void update(int count, boolean variablesChanged) {
        int levels = polynomial.levels();
        int[] common = polynomial.common();
        if (levels > 2 || levels == 1 && common[0] + common[1] == 0) return;
        if (variablesChanged) valid = 0;
        for (; valid < count; valid++) {
            radius[valid] = 0;
            fragile[valid] = Double.NaN;
            for (int v = 0; v < 2; v++) solve(v, valid);
        }
    }

    private Complex term(int variable, int power, int lane) {
        Characteristic.Slots slots = polynomial.variables().get(variable).get(power);
        return new Complex(read(slots.re(), lane), read(slots.im(), lane));
    }

    private double read(int slot, int lane) {
        return slot < 2 ? slot : coefficients.output(slot - 2)[lane];
    }

    private void solve(int variable, int lane) {
        Complex constant = term(variable, 0, lane);
        Complex linear = term(variable, 1, lane);
        boolean wanted = polynomial.common()[variable] > 0;
        if (polynomial.levels() == 1) {
            if (wanted) put(variable, 0, lane, constant.divide(linear).negate());
            return;
        }
        Complex highest = term(variable, 2, lane);
        Complex half = linear.multiply(-0.5);
        Complex discriminant = half.multiply(half).subtract(constant.multiply(highest));
        if (size(discriminant) < 1e-8 * size(highest) * size(highest)) {
            fragile[lane] = half.divide(highest).add(1).abs();
        }
        if (!wanted) return;
        Complex root = discriminant.sqrt();
        Complex larger = size(half.add(root)) >= size(half.subtract(root)) ? half.add(root) : half.subtract(root);
        put(variable, 0, lane, larger.divide(highest));
        put(variable, 1, lane, constant.divide(larger));
    }

    private static double size(Complex z) {
        return Math.abs(z.getReal()) + Math.abs(z.getImaginary());
    }

    private void put(int variable, int index, int lane, Complex mu) {
        zeros[variable][2 * index][lane] = 1 + mu.getReal();
        zeros[variable][2 * index + 1][lane] = mu.getImaginary();
        radius[lane] = Math.max(radius[lane], mu.add(1).abs());
    }

    /** Writes those of a lane into {@code roots} from index {@code at} on. Any that are left there stay zero. */
    void write(int lane, double[] roots, int at) {
        int next = at;
        for (int v = 0; v < 2; v++) {
            for (int i = 0; i < polynomial.common()[v] * 2 * polynomial.levels(); i++) {
                roots[next++] = zeros[v][i % (2 * polynomial.levels())][lane];
            }
        }
    }
}
