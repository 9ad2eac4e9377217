package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.lanes.Program;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.numerics.Minors;

/**
 * How like some given vectors the eigenvector of each root is: the square of the cosine between them. The eigenvector is
 * the null vector of the pencil at the root, by Cramer's rule, which needs no pivots and so runs on lanes.
 */
public final class Likeness {
    private final int n;
    private final int roots;
    private final double[][] inputs;
    private final int first;
    private final Program.Frame frame;

    Likeness(Characteristic polynomial, Inputs batch, Pool pool) {
        n = batch.size();
        roots = n * polynomial.levels();
        first = batch.arrays().length;
        inputs = Arrays.copyOf(batch.arrays(), first + 2 * roots + 2 * n + 2 * n * n);
        for (int i = first; i < inputs.length; i++) inputs[i] = pool.take();
        frame = polynomial.likeness().get().frame(inputs, pool);
    }

    /** The program. After those of the shape, its inputs are the roots, the units, their inverses, and the vectors. */
    static Program trace(Recorder recorder, Form[][] matrix, List<Pencil.Variable> variables, int roots) {
        Tape tape = recorder.tape();
        int n = matrix.length;
        int first = recorder.shape().pattern().length();
        int units = first + 2 * roots;
        Traced one = Traced.real(tape, Tape.ONE);
        Traced zero = Traced.real(tape, Tape.ZERO);
        int[] outputs = new int[roots * n];
        for (int r = 0; r < roots; r++) {
            Traced mu = new Traced(tape, tape.input(first + 2 * r), tape.input(first + 2 * r + 1));
            List<Traced> values = variables.stream()
                    .map(variable -> variable.polynomial().at(mu))
                    .toList();
            // One more column, which no left eigenvector is likely to miss, and a row that the minors never reach.
            Minors<Traced> minors = new Minors<>(
                    n + 1,
                    (i, j) -> j < n
                            ? matrix[i][j].at(values, zero)
                            : Traced.real(
                                    tape, tape.times(tape.input(units + i), tape.constant(Math.sqrt(2 + 1.3 * i)))),
                    one);
            List<Traced> x = IntStream.range(0, n)
                    .mapToObj(j -> minors.adjugate(j, n).times(tape.input(units + n + j)))
                    .toList();
            int norm = x.stream().mapToInt(Traced::norm).reduce(Tape.ZERO, tape::plus);
            for (int m = 0; m < n; m++) {
                Traced overlap = zero;
                for (int j = 0; j < n; j++) {
                    int at = units + 2 * n + 2 * (m * n + j);
                    overlap = overlap.plus(x.get(j).times(new Traced(tape, tape.input(at), -tape.input(at + 1))));
                }
                outputs[r * n + m] = tape.over(overlap.norm(), norm);
            }
        }
        return tape.compile(outputs);
    }

    /** Gives a lane the units of its variables, and the vectors to compare with: of unit length in those, with re and im interleaved. */
    public void compareWith(int lane, double[] units, List<double[]> vectors) {
        int at = first + 2 * roots;
        for (int i = 0; i < n; i++) {
            inputs[at + i][lane] = units[i];
            inputs[at + n + i][lane] = 1 / units[i];
            for (int part = 0; part < 2 * n; part++) inputs[at + 2 * n + 2 * i * n + part][lane] = vectors.get(i)[part];
        }
    }

    /** By root, then vector, and then by lane: the likeness for the roots of each lane, where those are not null. */
    public double[][] run(double[][] all) {
        for (int lane = 0; lane < all.length; lane++) {
            for (int part = 0; all[lane] != null && part < 2 * roots; part++) {
                inputs[first + part][lane] = all[lane][part] - (1 - part % 2);
            }
        }
        frame.run(all.length);
        return IntStream.range(0, roots * n).mapToObj(frame::output).toArray(double[][]::new);
    }
}
