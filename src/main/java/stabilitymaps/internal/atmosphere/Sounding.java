package stabilitymaps.internal.atmosphere;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** Temperatures in K at pressures in Pa, top first. Beyond its ends it is isothermal. */
public record Sounding(double[] pressures, double[] temperatures) {
    public double top() {
        return pressures[0];
    }

    public double surface() {
        return pressures[pressures.length - 1];
    }

    /** The temperature as a function of pressure, linear in ln p. */
    public DoubleUnaryOperator interpolator() {
        UnivariateFunction curve = new LinearInterpolator()
                .interpolate(Arrays.stream(pressures).map(StrictMath::log).toArray(), temperatures);
        return p -> curve.value(StrictMath.log(Math.max(top(), Math.min(surface(), p))));
    }
}
