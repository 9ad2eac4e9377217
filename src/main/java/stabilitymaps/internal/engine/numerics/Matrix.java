package stabilitymaps.internal.engine.numerics;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** What a time scheme does with square matrices, whatever their size and precision. Matrices are immutable. */
public interface Matrix<M extends Matrix<M>> {
    /** The identity of the same size. */
    M identity();

    /** This plus {@code factor} times another. */
    M plus(double factor, M other);

    M times(double factor);

    M times(M other);

    /**
     * The inverse; empty if the matrix is singular to within the rounding of its entries to double precision.
     *
     * @throws ArithmeticException if the determinant overflows
     */
    Optional<M> inverse();

    /** If the terms of its determinant cancel to within rounding, the nearest matrix in which they cancel fully. */
    default Optional<M> madeSingular() {
        return Optional.empty();
    }

    /** The matrix of twice the size with this one at the top left. */
    M blocks(M topRight, M bottomLeft, M bottomRight);

    /** The eigenvalues; they are infinite if an entry has overflowed. */
    List<Complex> eigenvalues();

    /** The smallest modulus of a non-zero entry, but at most 1. */
    double smallestEntry();

    /** The largest modulus of an entry, roughly. */
    double largestEntry();

    /** The entries in double precision. */
    Complex[][] entries();
}
