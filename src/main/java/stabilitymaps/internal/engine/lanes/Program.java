package stabilitymaps.internal.engine.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A compiled formula. It is immutable; each thread runs it in a {@link Frame} of its own. */
public final class Program {
    /** What fills one of the first registers: the input with this index or, if that is −1, a constant. */
    record Source(int input, double constant) {}

    private final Kernel[] kernels;
    private final int[] code;
    private final List<Source> sources;
    private final int registerCount;
    private final int[] outputs;

    Program(Kernel[] kernels, int[] code, List<Source> sources, int registerCount, int[] outputs) {
        this.kernels = kernels;
        this.code = code;
        this.sources = sources;
        this.registerCount = registerCount;
        this.outputs = outputs;
    }

    /** A frame that reads these arrays, and takes the rest from a pool. */
    public Frame frame(double[][] inputs, Pool pool) {
        return new Frame(inputs, pool);
    }

    /** A frame in double-double precision, for the outputs that are {@code precise}. */
    public WideFrame wideFrame(IntFunction<WideLanes> inputs, IntPredicate precise, Pool pool) {
        WideLanes[] registers = new WideLanes[registerCount];
        for (int i = 0; i < registerCount; i++) {
            boolean input = i < sources.size() && sources.get(i).input >= 0;
            registers[i] = input ? inputs.apply(sources.get(i).input) : WideLanes.of(pool);
            if (!input && i < sources.size()) Arrays.fill(registers[i].high(), sources.get(i).constant);
        }
        return new WideFrame(kernels, code, registers, outputs, precise, pool);
    }

    /** The indices of the inputs that it reads. */
    public IntStream inputs() {
        return sources.stream().mapToInt(Source::input).filter(input -> input >= 0);
    }

    /** Its number of instructions. */
    public int length() {
        return kernels.length;
    }

    /** The arrays that one thread runs the program in. */
    public final class Frame {
        private final double[][] registers = new double[registerCount][];

        private Frame(double[][] inputs, Pool pool) {
            for (int i = 0; i < registerCount; i++) {
                boolean input = i < sources.size() && sources.get(i).input >= 0;
                registers[i] = input ? inputs[sources.get(i).input] : pool.take();
                if (!input && i < sources.size()) Arrays.fill(registers[i], sources.get(i).constant);
            }
        }

        /** Computes the outputs of the first {@code lanes} lanes. */
        public void run(int lanes) {
            double[][] r = registers;
            for (int i = 0, at = 0; i < kernels.length; i++, at += 6) {
                kernels[i].run(
                        lanes,
                        r[code[at]],
                        r[code[at + 1]],
                        r[code[at + 2]],
                        r[code[at + 3]],
                        r[code[at + 4]],
                        r[code[at + 5]]);
            }
        }

        /** The array that holds an output after each run. The caller only reads it. */
        public double[] output(int index) {
            return registers[outputs[index]];
        }
    }
}
