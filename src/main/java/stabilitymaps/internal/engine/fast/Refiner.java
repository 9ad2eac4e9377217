package stabilitymaps.internal.engine.fast;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.lanes.WideFrame;
import stabilitymaps.internal.engine.lanes.WideLanes;

/** Computes the coefficients of some lanes again, in double-double precision. */
final class Refiner {
    private final Characteristic polynomial;
    private final Inputs inputs;
    private final Pool pool;
    private final double remaining;
    private final WideLanes[] packed;
    private WideFrame frame;

    Refiner(Characteristic polynomial, Inputs inputs, Pool pool) {
        this.polynomial = polynomial;
        this.inputs = inputs;
        this.pool = pool;
        remaining = remaining(inputs.formula());
        packed = new WideLanes[inputs.arrays().length];
    }

    /**
     * What is kept of an error scale, of which double-double leaves 2⁻⁵³. Most formulas keep far more, so that sums which
     * cancel down to the rounding of their own numbers, as at a pole, still go to the reference path.
     */
    static double remaining(Formula formula) {
        return formula.isReference() ? 0x1p-50 : 0x1p-24;
    }

    /** Writes the coefficients and their error scales at some places in the inputs of a Weierstrass step. */
    void refine(int[] places, int[] laneAt, double[][] stepInputs) {
        if (places.length == 0) return;
        if (frame == null) {
            Set<Integer> values = polynomial.terms().values().stream()
                    .flatMap(c -> Stream.of(c.value().re() - 2, c.value().im() - 2))
                    .collect(Collectors.toSet());
            frame = polynomial.program().wideFrame(input -> packed[input] = WideLanes.of(pool), values::contains, pool);
        }
        for (int input = 0; input < packed.length; input++) {
            for (int i = 0; packed[input] != null && i < places.length; i++) {
                packed[input].high()[i] = inputs.arrays()[input][laneAt[places[i]]];
                packed[input].low()[i] = inputs.roundingError(input, laneAt[places[i]]);
            }
        }
        frame.run(places.length);
        for (Characteristic.Coefficient coefficient : polynomial.terms().values()) {
            int scale = coefficient.scale() - 2;
            for (int i = 0; i < places.length; i++) {
                double size = store(coefficient.value().re(), i, stepInputs, places[i])
                        + store(coefficient.value().im(), i, stepInputs, places[i]);
                if (scale >= 0) {
                    stepInputs[scale][places[i]] =
                            2 * size + remaining * frame.output(scale).high()[i];
                }
            }
        }
    }

    /** Copies one part of a coefficient, and returns its size. */
    private double store(int slot, int index, double[][] stepInputs, int place) {
        if (slot < 2) return slot;
        stepInputs[slot - 2][place] = frame.output(slot - 2).high()[index];
        return Math.abs(stepInputs[slot - 2][place]);
    }
}
