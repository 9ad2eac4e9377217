package stabilitymaps.internal.engine.fast;

import java.util.List;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.lanes.Tape;

/**
 * What all points of a batch have in common, and so all that the programs for it depend on. The inputs are the scalars
 * and then the matrices, each number as a real and an imaginary part.
 *
 * @param size the number of variables
 * @param count the value of the formula's count
 * @param pattern a character for each input: '0' or '1' if it is that in every lane, else 'x'
 */
record Shape(Formula formula, int size, double count, String pattern) {
    /** The matrices among the inputs: A at rest, B and C = A − B. */
    static final int A = 0, B = 1, C = 2;

    /** The scalars among the inputs. The step comes first. */
    static List<Scalar> scalars(Formula formula) {
        return Stream.of(List.of(formula.step()), Scalar.SHARED, formula.scalars())
                .flatMap(List::stream)
                .toList();
    }

    /** The index among the inputs of the real part of an entry. */
    static int input(Formula formula, int size, int matrix, int entry) {
        return 2 * (1 + Scalar.SHARED.size() + formula.scalars().size() + matrix * size * size + entry);
    }

    /** An input as a value on a tape. */
    int read(Tape tape, int input) {
        char kind = pattern.charAt(input);
        return kind == '0' ? Tape.ZERO : kind == '1' ? Tape.ONE : tape.input(input);
    }
}
