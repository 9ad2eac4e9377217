package stabilitymaps.api;

/**
 * A script's formula for a matrix, as a list of rows, or for a vector, as one list. An entry is a number, a pair
 * {@code [real, imaginary]}, a Commons Math {@code Complex} or a Python complex number.
 */
@FunctionalInterface
public interface MatrixFunction {
    /** The entries for a state. */
    Object at(State state);
}
