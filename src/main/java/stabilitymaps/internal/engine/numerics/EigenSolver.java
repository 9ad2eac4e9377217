package stabilitymaps.internal.engine.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvectors of one large matrix for many known eigenvalues, by inverse iteration. The matrix is reduced to Hessenberg
 * form once, so that each vector then takes time in the square of its size, and not in the cube.
 */
public final class EigenSolver {
    private final double[][] re;
    private final double[][] im;
    private final ComplexQr reduced;
    private final int n;

    /** Just off the eigenvalue, a multiple one magnifies its whole eigenspace alike. */
    private final double offset;

    /** A solver for a matrix, which should be balanced. */
    public EigenSolver(Complex[][] matrix) {
        n = matrix.length;
        re = part(matrix, Complex::getReal);
        im = part(matrix, Complex::getImaginary);
        reduced = ComplexQr.reduced(re, im);
        offset = Math.max(
                1e-14 * Math.max(new RealMatrix(re).largestEntry(), new RealMatrix(im).largestEntry()), 1e-100);
    }

    private static double[][] part(Complex[][] matrix, ToDoubleFunction<Complex> part) {
        return Stream.of(matrix)
                .map(row -> Stream.of(row).mapToDouble(part).toArray())
                .toArray(double[][]::new);
    }

    /** An eigenvector of unit length, with re and im interleaved. Of a multiple eigenvalue, each seed gives another. */
    public double[] vector(Complex eigenvalue, int seed) {
        Factors factors = new Factors(eigenvalue.add(new Complex(offset, offset)));
        Random random = new Random(seed);
        double[] xRe = random.doubles(n, -1, 1).toArray();
        double[] xIm = random.doubles(n, -1, 1).toArray();
        factors.solve(xRe, xIm);
        factors.solve(xRe, xIm);
        return reduced.restored(IntStream.range(0, 2 * n)
                .mapToDouble(i -> (i % 2 == 0 ? xRe : xIm)[i / 2])
                .toArray());
    }

    /** The matrix less a shift, after elimination. Each step has only two rows to choose its pivot from. */
    private final class Factors {
        private final double[][] upperRe = Stream.of(re).map(double[]::clone).toArray(double[][]::new);
        private final double[][] upperIm = Stream.of(im).map(double[]::clone).toArray(double[][]::new);
        private final Complex[] multipliers = new Complex[n];
        private final boolean[] swapped = new boolean[n];

        Factors(Complex shift) {
            for (int i = 0; i < n; i++) {
                upperRe[i][i] -= shift.getReal();
                upperIm[i][i] -= shift.getImaginary();
            }
            for (int k = 0; k + 1 < n; k++) {
                swapped[k] = entry(k + 1, k).abs() > entry(k, k).abs();
                if (swapped[k]) {
                    Collections.swap(Arrays.asList(upperRe), k, k + 1);
                    Collections.swap(Arrays.asList(upperIm), k, k + 1);
                }
                multipliers[k] = entry(k + 1, k).divide(pivot(k)).negate();
                RealMatrix.addTwo(
                        upperRe[k + 1],
                        multipliers[k].getReal(),
                        upperRe[k],
                        -multipliers[k].getImaginary(),
                        upperIm[k],
                        k + 1);
                RealMatrix.addTwo(
                        upperIm[k + 1],
                        multipliers[k].getReal(),
                        upperIm[k],
                        multipliers[k].getImaginary(),
                        upperRe[k],
                        k + 1);
            }
        }

        private Complex entry(int i, int j) {
            return new Complex(upperRe[i][j], upperIm[i][j]);
        }

        private Complex pivot(int k) {
            return entry(k, k).abs() > 1e-3 * offset ? entry(k, k) : new Complex(1e-3 * offset);
        }

        /** Overwrites a vector by the solution, scaled to unit length. */
        void solve(double[] xRe, double[] xIm) {
            for (int k = 0; k + 1 < n; k++) {
                int top = swapped[k] ? k + 1 : k;
                Complex first = new Complex(xRe[top], xIm[top]);
                put(
                        xRe,
                        xIm,
                        k + 1,
                        first.multiply(multipliers[k]).add(new Complex(xRe[2 * k + 1 - top], xIm[2 * k + 1 - top])));
                put(xRe, xIm, k, first);
            }
            for (int i = n - 1; i >= 0; i--) {
                double a = xRe[i] - Hessenberg.dot(upperRe[i], xRe, i + 1) + Hessenberg.dot(upperIm[i], xIm, i + 1);
                double b = xIm[i] - Hessenberg.dot(upperRe[i], xIm, i + 1) - Hessenberg.dot(upperIm[i], xRe, i + 1);
                put(xRe, xIm, i, new Complex(a, b).divide(pivot(i)));
            }
            double length = Math.sqrt(Hessenberg.dot(xRe, xRe, 0) + Hessenberg.dot(xIm, xIm, 0));
            for (int i = 0; i < n; i++) put(xRe, xIm, i, new Complex(xRe[i] / length, xIm[i] / length));
        }
    }

    private static void put(double[] xRe, double[] xIm, int i, Complex value) {
        xRe[i] = value.getReal();
        xIm[i] = value.getImaginary();
    }
}
