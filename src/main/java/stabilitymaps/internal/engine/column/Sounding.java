package stabilitymaps.internal.engine.column;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** Temperatures in K at pressures in Pa, top first. Beyond its ends it is isothermal. */
public record Sounding(double[] pressures, double[] temperatures, double surface) {
    /** A sounding that starts at the ground. */
    public Sounding(double[] pressures, double[] temperatures) {
        this(pressures, temperatures, pressures[pressures.length - 1]);
    }

    public double top() {
        return pressures[0];
    }

    /** The pressure of its lowest level. */
    public double bottom() {
        return pressures[pressures.length - 1];
    }

    /** The temperature as a function of pressure, linear in ln p. */
    public DoubleUnaryOperator interpolator() {
        UnivariateFunction curve = new LinearInterpolator()
                .interpolate(Arrays.stream(pressures).map(StrictMath::log).toArray(), temperatures);
        return p -> curve.value(StrictMath.log(Math.max(top(), Math.min(bottom(), p))));
    }
}
