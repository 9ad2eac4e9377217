package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.numerics.Eigenvectors;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Operators;

/** Steps a disturbance forward in time, to show what Γ means. */
public final class Marching {
    private Marching() {}

    /** log₁₀ of its size after 0 to {@code steps} steps, in units that weigh all variables alike. */
    public static double[] logAmplitudes(Problem problem, Point at, int steps) {
        Operators<?> operators = problem.requireDefined(at);
        double[] units = Eigenvectors.units(operators.actual().entries());
        Complex[][] step = Eigenvectors.inUnits(
                problem.step(at).orElseThrow().matrix().orElseThrow().entries(), units);
        Complex[] state = new Complex[step.length];
        // Every variable is disturbed, and X⁻ = X⁰.
        Arrays.setAll(state, i -> new Complex(0, i % units.length).exp().divide(Math.sqrt(units.length)));
        double[] logs = new double[steps + 1];
        for (int n = 1; n <= steps; n++) {
            Complex[] before = state.clone();
            Arrays.setAll(
                    state,
                    i -> IntStream.range(0, before.length)
                            .mapToObj(j -> step[i][j].multiply(before[j]))
                            .reduce(Complex.ZERO, Complex::add));
            double size = Stream.of(state)
                    .limit(units.length)
                    .mapToDouble(Complex::abs)
                    .reduce(0, Math::hypot);
            logs[n] = logs[n - 1] + Math.log10(size);
            Arrays.setAll(state, i -> state[i].divide(size));
        }
        return logs;
    }
}
