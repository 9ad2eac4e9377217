package stabilitymaps.internal.engine.scheme.ici.fast;

import stabilitymaps.internal.engine.lanes.WideFrame;

/** Computes the coefficients of one lane again, in double-double precision. */
final class Refiner {
    /** What is kept of the error scale. It is far more than double-double leaves, so that sums which cancel down to
     * the rounding of the inputs themselves, as at a pole, still go to the reference path. */
    private static final double REMAINING = 0x1p-24;

    private final Inputs inputs;
    private final WideFrame frame;
    private final int coefficients;

    Refiner(Characteristic polynomial, Inputs inputs) {
        this.inputs = inputs;
        frame = polynomial.program().wideFrame();
        coefficients = polynomial.monomials().size();
    }

    /** Writes the coefficients of a lane, and their error scales, at a place in the inputs of a Weierstrass step. */
    void refine(int lane, double[][] stepInputs, int place) {
        frame.run(input -> inputs.arrays()[input][lane], input -> inputs.roundingError(input, lane));
        for (int i = 0; i < 3 * coefficients; i += 3) {
            int input = Scalar.ALL.size() + i;
            double re = frame.output(i);
            double im = frame.output(i + 1);
            stepInputs[input][place] = re;
            stepInputs[input + 1][place] = im;
            stepInputs[input + 2][place] = 2 * (Math.abs(re) + Math.abs(im)) + REMAINING * frame.output(i + 2);
        }
    }
}
