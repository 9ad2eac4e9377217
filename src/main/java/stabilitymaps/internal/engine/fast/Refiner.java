package stabilitymaps.internal.engine.fast;

import java.util.List;
import stabilitymaps.internal.engine.lanes.WideFrame;

/** Computes the coefficients of one lane again, in double-double precision. */
final class Refiner {
    /** What is kept of the error scale. It is far more than double-double leaves, so that sums which cancel down to
     * the rounding of the inputs themselves, as at a pole, still go to the reference path. */
    private static final double REMAINING = 0x1p-24;

    private final Inputs inputs;
    private final WideFrame frame;
    private final List<Characteristic.Coefficient> coefficients;

    Refiner(Characteristic polynomial, Inputs inputs) {
        this.inputs = inputs;
        frame = polynomial.program().wideFrame();
        coefficients = List.copyOf(polynomial.terms().values());
    }

    /** Writes the coefficients of a lane, and their error scales, at a place in the inputs of a Weierstrass step. */
    void refine(int lane, double[][] stepInputs, int place) {
        frame.run(input -> inputs.arrays()[input][lane], input -> inputs.roundingError(input, lane));
        for (Characteristic.Coefficient coefficient : coefficients) {
            double size = 0;
            for (int slot :
                    new int[] {coefficient.value().re(), coefficient.value().im()}) {
                size += slot < 2 ? slot : Math.abs(frame.output(slot - 2));
                if (slot >= 2) stepInputs[slot - 2][place] = frame.output(slot - 2);
            }
            int scale = coefficient.scale() - 2;
            if (scale >= 0) stepInputs[scale][place] = 2 * size + REMAINING * frame.output(scale);
        }
    }
}
