package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.lanes.Program;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.lanes.WideFrame;
import stabilitymaps.internal.engine.lanes.WideLanes;

/**
 * The coefficients of a {@link Characteristic} as polynomials in the time step. Where only the step changes along a lane,
 * they are expanded once, and a point then costs a few sums. The expansion is in double-double precision, so it also
 * takes away the cancellation that a long step brings.
 */
final class Expansion {
    /** The cost of a product in double-double precision, in instructions of a program. */
    private static final double WIDE_COST = 3;

    /** Added to each error scale, so that a coefficient that has underflowed cannot pass for exact. */
    private static final double UNDERFLOW = 1e-270;

    private final Recipe recipe;
    private final Program given;
    private final Program sums;
    private final int firstTerm;
    private final double remaining;
    private final long products;
    private int inputs;

    /** {@code outputs} records the outputs of the characteristic's program, given its coefficients and their scales. */
    private Expansion(Recipe recipe, Recorder recorder, BiFunction<List<Traced>, int[], int[]> outputs) {
        this.recipe = recipe;
        Tape tape = recorder.tape();
        given = tape.compile(recipe.given().stream()
                .flatMapToInt(z -> IntStream.of(z.re(), z.im()))
                .toArray());
        remaining = Refiner.remaining(recorder.shape().formula());
        firstTerm = recorder.shape().pattern().length();
        inputs = firstTerm;
        Expander dry = new Expander(new Pool(0));
        WideLanes nothing = new WideLanes(new double[0], new double[0]);
        List<Expander.Term[]> polynomials = recipe.make(dry, part -> nothing);
        products = dry.products();
        List<int[]> values = polynomials.stream()
                .map(polynomial -> sum(
                        tape,
                        polynomial,
                        recorder.value(recorder.shape().formula().step()).re()))
                .toList();
        int count = values.size() - recipe.powers().size();
        Traced inverse = Traced.real(tape, Tape.ONE);
        for (int factor = 0; factor < recipe.powers().size(); factor++) {
            int[] value = values.get(count + factor);
            for (int n = 0; n < recipe.powers().get(factor); n++) {
                inverse = inverse.times(new Traced(tape, value[0], value[1]).reciprocal());
            }
        }
        // An error in the common denominator moves no root.
        Traced common = inverse;
        sums = tape.compile(outputs.apply(
                values.stream()
                        .limit(count)
                        .map(value -> new Traced(tape, value[0], value[1]).times(common))
                        .toList(),
                values.stream()
                        .limit(count)
                        .mapToInt(value -> tape.times(value[2], common.size()))
                        .toArray()));
    }

    /** The expansion of some coefficients; empty if they have none that could pay. */
    static Optional<Expansion> of(
            List<Bounded> coefficients, Recorder recorder, BiFunction<List<Traced>, int[], int[]> outputs) {
        Formula formula = recorder.shape().formula();
        List<Scalar> scalars = Shape.scalars(formula);
        return Recipe.of(coefficients, recorder.value(formula.step()))
                .map(recipe -> new Expansion(recipe, recorder, outputs))
                .filter(expansion -> expansion
                        .given
                        .inputs()
                        .noneMatch(input -> input / 2 < scalars.size()
                                && scalars.get(input / 2).dependsOn().test(Stepping.DT)));
    }

    /** Records the real part, the imaginary part and the error scale of a polynomial. Each coefficient is a new input. */
    private int[] sum(Tape tape, Expander.Term[] polynomial, int step) {
        int[] sums = new int[3];
        for (int power = 0; power < polynomial.length; power++) {
            for (int part = 0; polynomial[power] != null && part < 3; part++) {
                if (part == 2 || polynomial[power].parts[part] != null) {
                    sums[part] = tape.plus(sums[part], tape.times(tape.input(inputs++), power(tape, step, power)));
                }
            }
        }
        return sums;
    }

    private static int power(Tape tape, int x, int exponent) {
        if (exponent < 2) return exponent == 0 ? Tape.ONE : x;
        int part = exponent == 2 ? 1 : 2;
        return tape.times(power(tape, x, exponent - part), power(tape, x, part));
    }

    /** The instructions that a point costs, in a lane of so many. */
    double cost(int points) {
        return sums.length() + WIDE_COST * products / points;
    }

    /** The arrays in which one thread runs it. */
    final class Frame {
        private final Inputs batch;
        private final Expander expander;
        private final WideFrame numbers;
        private final double[][] arrays;
        private final double[][] errors;
        private final Program.Frame frame;
        private final int lanes;

        Frame(Inputs batch, Pool pool) {
            this.batch = batch;
            lanes = pool.lanes();
            expander = new Expander(pool);
            errors = new double[firstTerm][];
            numbers = given.wideFrame(
                    input -> new WideLanes(batch.arrays()[input], errors[input] = pool.take()), output -> true, pool);
            arrays = Arrays.copyOf(batch.arrays(), inputs);
            for (int i = firstTerm; i < inputs; i++) arrays[i] = pool.take();
            frame = sums.frame(arrays, pool);
        }

        /** What computes the coefficients at the batch's present steps. */
        Program.Frame sums() {
            return frame;
        }

        /** Expands the coefficients of the batch as it is now. */
        void expand() {
            given.inputs().forEach(input -> {
                for (int lane = 0; lane < lanes; lane++) errors[input][lane] = batch.roundingError(input, lane);
            });
            numbers.run(lanes);
            int input = firstTerm;
            for (Expander.Term[] polynomial : recipe.make(expander, numbers::output)) {
                for (Expander.Term term : polynomial) {
                    if (term == null) continue;
                    for (WideLanes part : term.parts) {
                        if (part != null) System.arraycopy(part.high(), 0, arrays[input++], 0, lanes);
                    }
                    double[] scale = arrays[input++];
                    for (int lane = 0; lane < lanes; lane++) {
                        scale[lane] = 2 * term.size[lane] + remaining * term.scale[lane] + UNDERFLOW;
                    }
                }
                expander.release(polynomial);
            }
        }
    }
}
