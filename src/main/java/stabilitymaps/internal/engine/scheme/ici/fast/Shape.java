package stabilitymaps.internal.engine.scheme.ici.fast;

import stabilitymaps.internal.engine.lanes.Tape;

/**
 * What all points of a batch have in common, and so all that the programs for it depend on.
 *
 * @param size the number of variables
 * @param iterations zero for the fully implicit scheme
 * @param pattern a character for each input: '0' or '1' if it is that in every lane, else 'x'
 * @param vanishesAtZero a and b both vanish at λ = 0, as in the extrapolated scheme with no filter
 */
record Shape(int size, int iterations, boolean usesPast, boolean vanishesAtZero, String pattern) {
    /** The matrices among the inputs: A, B and C = A − B. */
    static final int A = 0, B = 1, C = 2;

    /** The index among the inputs of the real part of an entry. The imaginary part is next. */
    static int input(int size, int matrix, int entry) {
        return Scalar.ALL.size() + 2 * (matrix * size * size + entry);
    }

    /** An input as a value on a tape. */
    int read(Tape tape, int input) {
        char kind = pattern.charAt(input);
        return kind == '0' ? Tape.ZERO : kind == '1' ? Tape.ONE : tape.input(input);
    }

    int read(Tape tape, Scalar scalar) {
        return read(tape, scalar.ordinal());
    }
}
