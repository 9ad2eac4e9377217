package stabilitymaps.api;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * One amplification factor of a time step.
 *
 * @param value λ
 * @param wave the wave that it stands for, such as {@code gravity} or {@code acoustic}; or {@code stationary} or
 *     {@code computational}
 * @param ambiguous it is a mixture of waves, or another root fits the name nearly as well
 * @param frequency the wave's exact ω in rad/s; NaN for a computational mode
 * @param phase the relative phase speed Arg λ/(ωΔt); NaN where ω is zero or NaN
 * @param polarisation the amplitude of each variable, scaled so that the one that matters most is 1
 */
public record Root(
        Complex value,
        String wave,
        boolean ambiguous,
        double frequency,
        double phase,
        Map<String, Complex> polarisation) {
    /** |λ|. */
    public double modulus() {
        return value.abs();
    }
}
