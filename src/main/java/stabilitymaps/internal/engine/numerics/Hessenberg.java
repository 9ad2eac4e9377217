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
        double[] dots = new double[n + 3];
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
            for (int i = 0; i < n; i += 4) {
                fourDots(a, i, v, k, dots);
                if (i + 3 >= k) RealMatrix.addRows(combined, v, a, Math.max(i, k), Math.min(n, i + 4), k);
            }
            double overlap = factor * dot(combined, v, k);
            for (int i = 0; i < k; i++) RealMatrix.addMultiple(a[i], factor * dots[i], v, k, n);
            for (int i = k; i < n; i++) {
                RealMatrix.addTwo(a[i], factor * v[i], combined, factor * (dots[i] + overlap * v[i]), v, k);
            }
        }
        return a;
    }

    /** The products of four rows with a vector, which is loaded once for all. The last row stands in for any beyond it. */
    private static void fourDots(double[][] rows, int first, double[] v, int from, double[] dots) {
        double[] a = rows[first];
        double[] b = rows[Math.min(first + 1, v.length - 1)];
        double[] c = rows[Math.min(first + 2, v.length - 1)];
        double[] d = rows[Math.min(first + 3, v.length - 1)];
        double p = 0;
        double q = 0;
        double r = 0;
        double s = 0;
        int j = from;
        for (; j + 1 < v.length; j += 2) {
            p += Math.fma(a[j], v[j], a[j + 1] * v[j + 1]);
            q += Math.fma(b[j], v[j], b[j + 1] * v[j + 1]);
            r += Math.fma(c[j], v[j], c[j + 1] * v[j + 1]);
            s += Math.fma(d[j], v[j], d[j + 1] * v[j + 1]);
        }
        boolean odd = j < v.length;
        dots[first] = odd ? p + a[j] * v[j] : p;
        dots[first + 1] = odd ? q + b[j] * v[j] : q;
        dots[first + 2] = odd ? r + c[j] * v[j] : r;
        dots[first + 3] = odd ? s + d[j] * v[j] : s;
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
        int n = parts[0].length;
        // Sizes are kept by rows and by columns, so that neither sum walks across the arrays, and are scaled only in
        // the sums.
        double[][] rows = new double[n][n];
        double[][] columns = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (double[][] a : parts) addSizes(rows[i], a[i]);
            rows[i][i] = 0;
            for (int j = 0; j < n; j++) columns[j][i] = rows[i][j];
        }
        double[] units = new double[n];
        Arrays.fill(units, 1);
        double[] inverses = units.clone();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < n; i++) {
                double factor = Eigenvectors.balancingFactor(
                        dot(rows[i], units, 0) * inverses[i], dot(columns[i], inverses, 0) * units[i]);
                units[i] *= factor;
                inverses[i] /= factor;
                changed |= factor != 1;
            }
        }
        for (double[][] a : parts) {
            for (int i = 0; i < n; i++) scale(a[i], inverses[i], units);
        }
    }

    private static void addSizes(double[] sizes, double[] row) {
        for (int j = 0; j < row.length; j++) sizes[j] += Math.abs(row[j]);
    }

    private static void scale(double[] row, double factor, double[] units) {
        for (int j = 0; j < row.length; j++) row[j] *= factor * units[j];
    }
}
