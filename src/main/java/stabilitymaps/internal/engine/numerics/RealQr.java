package stabilitymaps.internal.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a real Hessenberg matrix, by Francis's double shift. Commons Math, ojAlgo and EJML walk down
 * columns at every step of a sweep. Here a row takes all its column operations at once, when the sweep is over.
 */
final class RealQr {
    private static final int MAX_SWEEPS = 400;

    /** So many rows take their column operations side by side. */
    private static final int ROWS = 4;

    private final double[][] h;
    /** Reflection k of a sweep is 1 − tau·u·uᵀ with u = (1, second, third), on indices k to k + 2. */
    private final double[] tau;

    private final double[] second;
    private final double[] third;
    private final List<Complex> values = new ArrayList<>();

    private RealQr(double[][] hessenberg) {
        // Two columns and rows of zeros to spare let the last, shorter reflection be like the others.
        int n = hessenberg.length;
        h = new double[n + 2][];
        Arrays.setAll(h, i -> i < n ? Arrays.copyOf(hessenberg[i], n + 2) : new double[n + 2]);
        tau = new double[n];
        second = new double[n];
        third = new double[n];
    }

    /** The eigenvalues; NaN if the iteration fails. */
    static List<Complex> eigenvalues(double[][] hessenberg) {
        return new RealQr(hessenberg).iterate();
    }

    private List<Complex> iterate() {
        int sweeps = 0;
        for (int last = tau.length - 1; last >= 0; ) {
            int first = last;
            while (first > 0 && !isNegligible(first, sweeps)) first--;
            if (first > 0) h[first][first - 1] = 0;
            if (last - first < 2) {
                if (first == last) {
                    values.add(new Complex(h[last][last]));
                } else {
                    addPair(first);
                }
                last = first - 1;
                sweeps = 0;
            } else if (++sweeps > MAX_SWEEPS) {
                return List.of(Complex.NaN);
            } else {
                sweep(first, last, sweeps % 10 == 0 ? sweeps / 10 : 0);
            }
        }
        return values;
    }

    /** A cluster that is all rounding error never converges, so the test relaxes as sweeps go by. */
    private boolean isNegligible(int i, int sweeps) {
        double nearby = Math.abs(h[i - 1][i - 1])
                + Math.abs(h[i][i])
                + Math.abs(h[i + 1][i])
                + (i > 1 ? Math.abs(h[i - 1][i - 2]) : 0);
        return Math.abs(h[i][i - 1]) <= 0x1p-53 * (1 + sweeps * sweeps / 16) * nearby;
    }

    private void addPair(int i) {
        double middle = (h[i][i] + h[i + 1][i + 1]) / 2;
        double half = (h[i][i] - h[i + 1][i + 1]) / 2;
        double discriminant = half * half + h[i][i + 1] * h[i + 1][i];
        double root = Math.sqrt(Math.abs(discriminant));
        for (int sign = -1; sign <= 1; sign += 2) {
            values.add(discriminant < 0 ? new Complex(middle, sign * root) : new Complex(middle + sign * root));
        }
    }

    /** {@code stalls} counts the tries to break a cycle, if this sweep is one; else it is 0. */
    private void sweep(int first, int last, int stalls) {
        double corner = h[last][last];
        double beside = h[last - 1][last - 1];
        double product = h[last][last - 1] * h[last - 1][last];
        if (stalls > 0) {
            // Each try takes another direction: the same shift again can itself become part of the cycle.
            double angle = 0.7227 + 2.39996 * (stalls - 1);
            double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
            corner += Math.cos(angle) * size;
            beside = corner;
            product = -Math.pow(Math.sin(angle) * size, 2);
        }
        // The first column of (H − σ₁)(H − σ₂), in differences, which keep a cluster's digits.
        double top = h[first][first];
        double below = h[first + 1][first];
        reflection(
                first,
                ((corner - top) * (beside - top) - product) / below + h[first][first + 1],
                h[first + 1][first + 1] - top - (corner - top) - (beside - top),
                h[first + 2][first + 1]);
        for (int k = first; k < last; k++) {
            if (k > first) {
                h[k][k - 1] = reflection(k, h[k][k - 1], h[k + 1][k - 1], h[k + 2][k - 1]);
                h[k + 1][k - 1] = 0;
                h[k + 2][k - 1] = 0;
            }
            reflectRows(h[k], h[k + 1], h[k + 2], tau[k], second[k], third[k], k, last + 1);
            for (int i = k + 1; i <= Math.min(last, k + 3); i++) reflectAlong(h[i], k, k + 1);
        }
        int row = first;
        for (; row + ROWS <= last; row += ROWS) {
            for (int i = row; i < row + ROWS - 1; i++) reflectAlong(h[i], i, row + ROWS - 1);
            reflectAlong(row, row + ROWS - 1, last);
        }
        for (; row < last; row++) reflectAlong(h[row], row, last);
    }

    /** Sets reflection k to take (x, y, z) to (r, 0, 0), and returns r. */
    private double reflection(int k, double x, double y, double z) {
        double scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
        if (scale < Double.MIN_NORMAL) {
            tau[k] = 0;
            return 0;
        }
        double squares = x * x + y * y + z * z;
        boolean safe = squares > 1e-280 && squares < 1e280;
        double r = -Math.copySign(safe ? Math.sqrt(squares) : Math.hypot(x, Math.hypot(y, z)), x);
        tau[k] = (r - x) / r;
        second[k] = y / (x - r);
        third[k] = z / (x - r);
        return r;
    }

    private static void reflectRows(
            double[] a, double[] b, double[] c, double t, double u, double v, int from, int to) {
        for (int j = from; j < to; j++) {
            double x = a[j];
            double y = b[j];
            double z = c[j];
            double p = t * (x + u * y + v * z);
            a[j] = x - p;
            b[j] = y - u * p;
            c[j] = z - v * p;
        }
    }

    /** Applies reflections {@code from} to {@code to} − 1 to the columns of one row. */
    private void reflectAlong(double[] row, int from, int to) {
        for (int k = from; k < to; k++) {
            double p = tau[k] * (row[k] + second[k] * row[k + 1] + third[k] * row[k + 2]);
            row[k] -= p;
            row[k + 1] -= second[k] * p;
            row[k + 2] -= third[k] * p;
        }
    }

    /** The same for four rows, which hide each other's latency, with the entries in flight kept in registers. */
    private void reflectAlong(int row, int from, int to) {
        double[] a = h[row];
        double[] b = h[row + 1];
        double[] c = h[row + 2];
        double[] d = h[row + 3];
        double a0 = a[from];
        double a1 = a[from + 1];
        double b0 = b[from];
        double b1 = b[from + 1];
        double c0 = c[from];
        double c1 = c[from + 1];
        double d0 = d[from];
        double d1 = d[from + 1];
        for (int k = from; k < to; k++) {
            double t = tau[k];
            double u = second[k];
            double v = third[k];
            double tu = t * u;
            double tv = t * v;
            double a2 = a[k + 2];
            double pa = Math.fma(t, a0, Math.fma(tu, a1, tv * a2));
            a[k] = a0 - pa;
            a0 = Math.fma(-u, pa, a1);
            a1 = Math.fma(-v, pa, a2);
            double b2 = b[k + 2];
            double pb = Math.fma(t, b0, Math.fma(tu, b1, tv * b2));
            b[k] = b0 - pb;
            b0 = Math.fma(-u, pb, b1);
            b1 = Math.fma(-v, pb, b2);
            double c2 = c[k + 2];
            double pc = Math.fma(t, c0, Math.fma(tu, c1, tv * c2));
            c[k] = c0 - pc;
            c0 = Math.fma(-u, pc, c1);
            c1 = Math.fma(-v, pc, c2);
            double d2 = d[k + 2];
            double pd = Math.fma(t, d0, Math.fma(tu, d1, tv * d2));
            d[k] = d0 - pd;
            d0 = Math.fma(-u, pd, d1);
            d1 = Math.fma(-v, pd, d2);
        }
        a[to] = a0;
        a[to + 1] = a1;
        b[to] = b0;
        b[to + 1] = b1;
        c[to] = c0;
        c[to + 1] = c1;
        d[to] = d0;
        d[to + 1] = d1;
    }
}
