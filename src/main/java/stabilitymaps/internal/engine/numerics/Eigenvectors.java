package stabilitymaps.internal.engine.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Eigenvectors for a known eigenvalue, by inverse iteration in double precision. Vectors interleave re and im. */
public final class Eigenvectors {
    private final int n;
    private final double[][] lu;
    private final int[] order;

    /** Factorises the matrix less the eigenvalue. The matrix should be balanced. */
    public Eigenvectors(Complex[][] matrix, Complex eigenvalue) {
        n = matrix.length;
        lu = new double[n][2 * n];
        order = IntStream.range(0, n).toArray();
        double norm = Double.MIN_NORMAL;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                lu[i][2 * j] = matrix[i][j].getReal();
                lu[i][2 * j + 1] = matrix[i][j].getImaginary();
                norm = Math.max(norm, size(lu[i], j));
            }
        }
        // Just off the eigenvalue, so that a multiple one magnifies its whole eigenspace alike.
        double offset = Math.max(1e-13 * norm, 1e-100);
        for (int i = 0; i < n; i++) {
            lu[i][2 * i] -= eigenvalue.getReal() + offset;
            lu[i][2 * i + 1] -= eigenvalue.getImaginary() + offset;
        }
        for (int k = 0; k < n; k++) eliminate(k);
    }

    private static double size(double[] vector, int i) {
        return Math.abs(vector[2 * i]) + Math.abs(vector[2 * i + 1]);
    }

    private void eliminate(int k) {
        int pivot = k;
        for (int i = k; i < n; i++) {
            if (size(lu[i], k) > size(lu[pivot], k)) pivot = i;
        }
        Collections.swap(Arrays.asList(lu), k, pivot);
        int swapped = order[k];
        order[k] = order[pivot];
        order[pivot] = swapped;
        double[] top = lu[k];
        if (size(top, k) < 1e-120) top[2 * k] = 1e-120;
        for (int i = k + 1; i < n; i++) {
            double[] row = lu[i];
            if (size(row, k) == 0) continue;
            divide(row, k, top);
            double re = row[2 * k];
            double im = row[2 * k + 1];

            for (int j = 2 * k + 2; j < 2 * n; j += 2) {
                row[j] -= re * top[j] - im * top[j + 1];
                row[j + 1] -= re * top[j + 1] + im * top[j];
            }
        }
    }

    private static void divide(double[] x, int k, double[] by) {
        double norm = by[2 * k] * by[2 * k] + by[2 * k + 1] * by[2 * k + 1];
        double re = (x[2 * k] * by[2 * k] + x[2 * k + 1] * by[2 * k + 1]) / norm;
        x[2 * k + 1] = (x[2 * k + 1] * by[2 * k] - x[2 * k] * by[2 * k + 1]) / norm;
        x[2 * k] = re;
    }

    /** The eigenvector of unit length that {@code start} has a part of. */
    public double[] from(double[] start) {
        return solve(solve(start));
    }

    /** A start that has a part of every eigenvector, and differs with the seed. */
    public static double[] anyStart(int n, int seed) {
        return new Random(seed).doubles(2L * n, -1, 1).toArray();
    }

    private double[] solve(double[] rhs) {
        double[] x = new double[2 * n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(rhs, 2 * order[i], x, 2 * i, 2);
            subtract(x, i, 0, i);
        }
        for (int i = n - 1; i >= 0; i--) {
            subtract(x, i, i + 1, n);
            divide(x, i, lu[i]);
        }
        double length = Math.sqrt(overlap(x, x, n));
        for (int i = 0; i < x.length; i++) x[i] /= length;
        return x;
    }

    private void subtract(double[] x, int i, int from, int to) {
        for (int j = 2 * from; j < 2 * to; j += 2) {
            x[2 * i] -= lu[i][j] * x[j] - lu[i][j + 1] * x[j + 1];
            x[2 * i + 1] -= lu[i][j] * x[j + 1] + lu[i][j + 1] * x[j];
        }
    }

    /** The modulus of the inner product of the first {@code count} components. */
    public static double overlap(double[] x, double[] y, int count) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < 2 * count; j += 2) {
            re += x[j] * y[j] + x[j + 1] * y[j + 1];
            im += x[j] * y[j + 1] - x[j + 1] * y[j];
        }
        return Math.sqrt(re * re + im * im);
    }

    /** The power of two by which to divide a row and multiply its column, given their sizes; 1 if it gains little. */
    static double balancingFactor(double row, double column) {
        double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
        return row > 0 && column > 0 && column * factor + row / factor < 0.9 * (column + row) ? factor : 1;
    }

    /** Units for the variables in which a matrix is balanced, so that lengths are close to an energy norm. */
    public static double[] units(Complex[][] matrix) {
        int n = matrix.length;
        double[][] size = new double[n][n];
        for (int i = 0; i < n * n; i++) size[i / n][i % n] = i / n == i % n ? 0 : matrix[i / n][i % n].abs();
        double[] units = new double[n];
        Arrays.fill(units, 1);
        for (int pass = 0; pass < 12; pass++) {
            for (int i = 0; i < n; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < n; j++) {
                    row += size[i][j] * units[j] * size[i][j] * units[j];
                    column += size[j][i] / units[j] * size[j][i] / units[j];
                }
                if (row > 0 && column > 0) units[i] = Math.sqrt(Math.sqrt(row / column));
            }
        }
        return units;
    }

    /** The matrix in those units, which repeat if it is larger. */
    public static Complex[][] inUnits(Complex[][] matrix, double[] units) {
        Complex[][] scaled = new Complex[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                scaled[i][j] = matrix[i][j].multiply(units[j % units.length] / units[i % units.length]);
            }
        }
        return scaled;
    }
}
