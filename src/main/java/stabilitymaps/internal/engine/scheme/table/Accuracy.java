package stabilitymaps.internal.engine.scheme.table;

import java.util.function.IntToDoubleFunction;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;

/**
 * How well a table meets the order conditions.
 *
 * @param order the highest order, up to {@link #HIGHEST}, whose conditions all hold
 * @param residual the largest error in those conditions, which comes from rounded numbers
 */
public record Accuracy(int order, double residual) {
    /** The highest order that is tested. */
    public static final int HIGHEST = 6;

    /** A condition holds if it is met to this. Published tables have as few as six digits. */
    static final double TOLERANCE = 1e-5;

    /** The accuracy, given the largest error in the conditions of each order. */
    static Accuracy of(IntToDoubleFunction error) {
        Accuracy reached = new Accuracy(0, 0);
        for (int order = 1; order <= HIGHEST; order++) {
            double next = error.applyAsDouble(order);
            if (!(next <= TOLERANCE)) break;
            reached = new Accuracy(order, Math.max(reached.residual, next));
        }
        return reached;
    }

    /** Refuses a sum that is not what a consistent scheme has. */
    static void requireSum(String what, double sum, double needed) {
        if (Math.abs(sum - needed) <= TOLERANCE * Math.max(1, Math.abs(needed))) return;
        throw new InputException("the table is not consistent: " + what + " add up to " + Numbers.format(sum, 8)
                + ", but must add up to " + Numbers.format(needed, 8));
    }
}
