package stabilitymaps.internal.engine.numerics;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvectors of one matrix for many known eigenvalues. The matrix is reduced to Hessenberg form once, so that each
 * vector then takes time in the square of its size, and not in the cube. Vectors interleave re and im.
 */
public final class EigenSolver {
    private final ComplexQr reduced;
    private final Complex[][] hessenberg;

    /** A solver for a matrix, which should be balanced. */
    public EigenSolver(Complex[][] matrix) {
        reduced = ComplexQr.reduced(part(matrix, Complex::getReal), part(matrix, Complex::getImaginary));
        hessenberg = reduced.entries();
    }

    private static double[][] part(Complex[][] matrix, ToDoubleFunction<Complex> part) {
        return Stream.of(matrix)
                .map(row -> Stream.of(row).mapToDouble(part).toArray())
                .toArray(double[][]::new);
    }

    /** An eigenvector of unit length. Of a multiple eigenvalue, each seed gives another. */
    public double[] vector(Complex eigenvalue, int seed) {
        return reduced.restored(
                new Eigenvectors(hessenberg, eigenvalue).from(Eigenvectors.anyStart(hessenberg.length, seed)));
    }
}
