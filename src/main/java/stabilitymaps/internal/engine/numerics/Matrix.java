package stabilitymaps.internal.engine.numerics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** A square matrix of numbers, whatever its size and precision. */
public interface Matrix<M extends Matrix<M>> extends Algebra<M> {
    /** This times a complex number. A real matrix takes only real ones. */
    M times(Complex factor);

    /** The diagonal matrix of the same size with these entries. */
    M diagonal(IntToDoubleFunction entry);

    /** If the terms of its determinant cancel to within rounding, the nearest matrix in which they cancel fully. */
    default Optional<M> madeSingular() {
        return Optional.empty();
    }

    /** The matrix that is made of a square of blocks, each of this one's size. They are listed row by row. */
    M blocks(List<M> blocks);

    /** The eigenvalues; they are infinite if an entry has overflowed. */
    List<Complex> eigenvalues();

    /** The smallest modulus of a non-zero entry, but at most 1. */
    double smallestEntry();

    /** The largest modulus of an entry, roughly. */
    double largestEntry();

    /** The entries in double precision. */
    Complex[][] entries();
}
