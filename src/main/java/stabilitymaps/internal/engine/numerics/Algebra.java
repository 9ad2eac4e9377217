package stabilitymaps.internal.engine.numerics;

import java.util.Optional;

/** The arithmetic of square matrices, on numbers or as a recorded formula. Matrices are immutable. */
public interface Algebra<M extends Algebra<M>> {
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
}
