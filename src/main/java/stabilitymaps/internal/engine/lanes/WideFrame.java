package stabilitymaps.internal.engine.lanes;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import stabilitymaps.internal.engine.numerics.Wide;

/** Runs a program on one lane in double-double precision, for the few lanes whose sums cancel too much. */
public final class WideFrame {
    private final Kernel[] kernels;
    private final int[] code;
    private final List<Program.Source> sources;
    private final int[] outputs;
    private final double[] high;
    private final double[] low;
    private double sum;
    private double rest;

    WideFrame(Kernel[] kernels, int[] code, List<Program.Source> sources, int registers, int[] outputs) {
        this.kernels = kernels;
        this.code = code;
        this.sources = sources;
        this.outputs = outputs;
        high = new double[registers];
        low = new double[registers];
    }

    /** Computes the outputs from inputs that are each the sum of a high and a low part. */
    public void run(IntToDoubleFunction inputHigh, IntToDoubleFunction inputLow) {
        for (int i = 0; i < sources.size(); i++) {
            int input = sources.get(i).input();
            high[i] = input < 0 ? sources.get(i).constant() : inputHigh.applyAsDouble(input);
            low[i] = input < 0 ? 0 : inputLow.applyAsDouble(input);
        }
        for (int i = 0, at = 0; i < kernels.length; i++, at += 6) {
            int to = code[at];
            int a = code[at + 1];
            int b = code[at + 2];
            int c = code[at + 3];
            int d = code[at + 4];
            int e = code[at + 5];
            if (kernels[i].isComplex()) {
                boolean adds = kernels[i] != Kernel.COMPLEX;
                double sign = kernels[i] == Kernel.PLUS_CONJUGATE ? -1 : 1;
                load(adds ? to : Tape.ZERO).add(1, a, c).add(-1, b, d).store(to);
                load(adds ? e : Tape.ZERO).add(sign, a, d).add(sign, b, c).store(e);
            } else {
                // An instruction with nothing to add to has the register of zero as its last operand.
                load(e).execute(kernels[i], a, b, c, d);
                store(to);
            }
        }
    }

    private WideFrame load(int register) {
        sum = high[register];
        rest = low[register];
        return this;
    }

    private void store(int register) {
        high[register] = sum + rest;
        low[register] = rest - (sum + rest - sum);
    }

    /** An output, rounded to double precision. */
    public double output(int index) {
        return high[outputs[index]];
    }

    private void execute(Kernel kernel, int a, int b, int c, int d) {
        switch (kernel) {
            case PRODUCT, PLUS_PRODUCT -> add(1, a, b);
            case MINUS_PRODUCT -> add(-1, a, b);
            case DOT, PLUS_DOT -> add(1, a, b).add(1, c, d);
            case CROSS, PLUS_CROSS -> add(1, a, b).add(-1, c, d);
            case MINUS_DOT -> add(-1, a, b).add(-1, c, d);
            case SUM -> add(1, a, Tape.ONE).add(1, b, Tape.ONE);
            case DIFFERENCE -> add(1, a, Tape.ONE).add(-1, b, Tape.ONE);
            case INVERSE_NORM -> {
                add(1, a, a).add(1, b, b);
                double guess = 1 / sum;
                rest = guess * (Math.fma(-guess, sum, 1) - guess * rest);
                sum = guess;
            }
            // These two go only into error bounds.
            case MODULUS -> sum = Math.sqrt(high[a] * high[a] + high[b] * high[b]);
            case SIZE -> sum = Math.abs(high[a]) + Math.abs(high[b]);
            default -> throw new UnsupportedOperationException(kernel + " has no double-double form");
        }
    }

    private WideFrame add(double sign, int a, int b) {
        double x = sign * high[a];
        double product = x * high[b];
        double total = sum + product;
        rest += Wide.lost(sum, product, total) + Wide.lost(x, sign * low[a], high[b], low[b], product);
        sum = total;
        return this;
    }
}
