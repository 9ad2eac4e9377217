package stabilitymaps.internal.engine.flow;

import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The time step, and what else schemes of any family have in common. */
public final class Stepping {
    public static final Parameter DT = Parameter.number(
                    "dt", "Time step", Domain.POSITIVE.orInfinite(), "time step; inf is the limit of long steps")
            .written("Δt", "s")
            .byDefault(20)
            .along(1, 1e4, true)
            .stated();
    public static final Parameter BETA = Parameter.number(
                    "beta", "Factor on L*", Domain.atLeast(0), "factor on the reference operator")
            .written("β", "")
            .byDefault(1)
            .along(0.5, 2, false);

    private Stepping() {}

    /** The root (1 + z)/(1 − z) of the trapezoidal rule, where z is h times an eigenvalue of A. 1/h may be zero. */
    public static Complex centred(Complex exact, double inverseStep) {
        double least = 1e-9 * (Math.abs(exact.getReal()) + Math.abs(exact.getImaginary())) + Double.MIN_NORMAL;
        double h = 1 / (inverseStep > least ? inverseStep : least);
        double x = h * exact.getReal();
        double y = h * exact.getImaginary();
        double scale = 1 / ((1 - x) * (1 - x) + y * y);
        return new Complex((1 - x * x - y * y) * scale, 2 * y * scale);
    }
}
