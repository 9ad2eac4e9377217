package stabilitymaps.internal.engine.numerics;

import java.util.Arrays;

/** Balances a real matrix and reduces it to Hessenberg form, working along rows so that the loops vectorise. */
final class Hessenberg {
    private Hessenberg() {}

    /** Overwrites the matrix with a similar one that is zero below its subdiagonal, and returns it. */
    static double[][] of(double[][] a) {
        balance(new double[][][] {a});
        int n = a.length;
        double[] v = new double[n];
        double[] combined = new double[n];
        for (int k = 1; k < n - 1; k++) {
            double norm = 0;
            for (int i = k; i < n; i++) {
                v[i] = a[i][k - 1];
                a[i][k - 1] = 0;
                norm += v[i] * v[i];
            }
            if (norm < 1e-290) continue;
            double head = -Math.copySign(Math.sqrt(norm), v[k]);
            a[k][k - 1] = head;
            v[k] -= head;
            double factor = 1 / (head * v[k]);
            // The reflection 1 + factor·v·vᵀ, from the left and from the right.
            Arrays.fill(combined, 0);
            for (int i = k; i < n; i++) RealMatrix.addMultiple(combined, v[i], a[i], k, n);
            for (int i = 0; i < n; i++) {
                if (i >= k) RealMatrix.addMultiple(a[i], factor * v[i], combined, k, n);
                RealMatrix.addMultiple(a[i], factor * dot(a[i], v, k), v, k, n);
            }
        }
        return a;
    }

    /** Four sums, because one would wait on itself. */
    static double dot(double[] x, double[] y, int from) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 3 < x.length; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) a += x[i] * y[i];
        return a + b + (c + d);
    }

    /** Evens out the rows and columns of a matrix, given as its real part and any imaginary part, by powers of two. */
    static void balance(double[][]... parts) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < parts[0].length; i++) changed |= balance(parts, i);
        }
    }

    private static boolean balance(double[][][] parts, int i) {
        double row = 0;
        double column = 0;
        for (double[][] a : parts) {
            for (int j = 0; j < a.length; j++) {
                if (j == i) continue;
                row += Math.abs(a[i][j]);
                column += Math.abs(a[j][i]);
            }
        }
        double factor = Eigenvectors.balancingFactor(row, column);
        if (factor == 1) return false;
        for (double[][] a : parts) {
            for (int j = 0; j < a.length; j++) {
                a[i][j] /= factor;
                a[j][i] *= factor;
            }
        }
        return true;
    }
}
