package stabilitymaps.internal.engine.lanes;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Runs a program in double-double precision. Instructions that only lead to error bounds stay in double. */
public final class WideFrame {
    private final Kernel[] kernels;
    private final int[] code;
    private final int[] outputs;
    private final WideLanes[] registers;
    private final boolean[] wide;
    private final double[] work;

    WideFrame(Kernel[] kernels, int[] code, WideLanes[] registers, int[] outputs, IntPredicate precise, Pool pool) {
        this.kernels = kernels;
        this.code = code;
        this.registers = registers;
        this.outputs = outputs;
        work = pool.take();
        wide = new boolean[kernels.length];
        boolean[] needed = new boolean[registers.length];
        IntStream.range(0, outputs.length).filter(precise).forEach(output -> needed[outputs[output]] = true);
        for (int i = kernels.length - 1; i >= 0; i--) {
            int at = 6 * i;
            boolean complex = kernels[i].isComplex();
            wide[i] = needed[code[at]] || complex && needed[code[at + 5]];
            if (!wide[i]) continue;
            needed[code[at]] = complex && kernels[i] != Kernel.COMPLEX;
            for (int operand = 1; operand < 6; operand++) needed[code[at + operand]] = true;
            if (kernels[i] == Kernel.COMPLEX) needed[code[at + 5]] = false;
        }
    }

    /** Computes the outputs of the first lanes. */
    public void run(int n) {
        for (int i = 0, at = 0; i < kernels.length; i++, at += 6) {
            WideLanes to = registers[code[at]];
            WideLanes a = registers[code[at + 1]];
            WideLanes b = registers[code[at + 2]];
            WideLanes c = registers[code[at + 3]];
            WideLanes d = registers[code[at + 4]];
            WideLanes e = registers[code[at + 5]];
            if (!wide[i]) {
                kernels[i].run(n, to.high(), a.high(), b.high(), c.high(), d.high(), e.high());
            } else if (kernels[i].isComplex()) {
                if (kernels[i] == Kernel.COMPLEX) {
                    to.clear(n);
                    e.clear(n);
                }
                boolean conjugate = kernels[i] == Kernel.PLUS_CONJUGATE;
                addTwo(n, to, false, a, c, true, b, d);
                addTwo(n, e, conjugate, a, d, conjugate, b, c);
            } else {
                // An instruction with nothing to add to has the register of zero as its last operand.
                WideLanes start = kernels[i] == Kernel.SUM || kernels[i] == Kernel.DIFFERENCE ? a : e;
                if (to != start) to.set(n, start);
                execute(n, kernels[i], to, a, b, c, d);
            }
        }
    }

    private void addTwo(
            int n,
            WideLanes to,
            boolean negative,
            WideLanes a,
            WideLanes b,
            boolean alsoNegative,
            WideLanes c,
            WideLanes d) {
        to.addProduct(n, negative, a, b, work);
        to.addProduct(n, alsoNegative, c, d, work);
        to.normalise(n);
    }

    private void execute(int n, Kernel kernel, WideLanes to, WideLanes a, WideLanes b, WideLanes c, WideLanes d) {
        switch (kernel) {
            case PRODUCT, PLUS_PRODUCT, MINUS_PRODUCT -> {
                to.addProduct(n, kernel == Kernel.MINUS_PRODUCT, a, b, work);
                to.normalise(n);
            }
            case DOT, PLUS_DOT -> addTwo(n, to, false, a, b, false, c, d);
            case CROSS, PLUS_CROSS -> addTwo(n, to, false, a, b, true, c, d);
            case MINUS_DOT -> addTwo(n, to, true, a, b, true, c, d);
            case SUM, DIFFERENCE -> {
                to.add(n, kernel == Kernel.DIFFERENCE, b, work);
                to.normalise(n);
            }
            case INVERSE_NORM -> {
                addTwo(n, to, false, a, a, false, b, b);
                to.invert(n);
            }
            default -> throw new UnsupportedOperationException(kernel + " has no double-double form");
        }
    }

    /** An output. The caller only reads it. */
    public WideLanes output(int index) {
        return registers[outputs[index]];
    }
}
