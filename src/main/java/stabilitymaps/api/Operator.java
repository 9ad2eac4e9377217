package stabilitymaps.api;

import org.apache.commons.math3.complex.Complex;

/** The matrix L that an {@link EquationSystem} fills in. It starts at zero; indices start at 0. */
public interface Operator {
    /** Sets how variable {@code column} drives the tendency of variable {@code row}. */
    void set(int row, int column, double real, double imaginary);

    /** Sets an entry from a complex number. */
    default void set(int row, int column, Complex value) {
        set(row, column, value.getReal(), value.getImaginary());
    }
}
