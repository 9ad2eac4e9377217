package stabilitymaps.internal.engine.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Point;

/** One time step of one mode. Its roots come from its matrix: this is the reference path. */
public interface Step<M extends Matrix<M>> {
    /** The step with this matrix; empty at a pole of the scheme. */
    static <M extends Matrix<M>> Step<M> of(Optional<M> matrix) {
        return () -> matrix;
    }

    /** Beyond this, and its inverse, squares overflow or lose their digits. */
    double EXTREME = 1e150;

    /** The result of some work on operators that have been multiplied by Δt. An overflow must not pass for a pole. */
    static <M extends Matrix<M>> Optional<M> guarded(Point at, List<M> operators, Supplier<Optional<M>> work) {
        double size = operators.stream().mapToDouble(M::largestEntry).reduce(0, Math::max);
        try {
            if (size < EXTREME) return work.get();
        } catch (ArithmeticException e) {
            throw tooLarge(at);
        }
        throw tooLarge(at);
    }

    private static InputException tooLarge(Point at) {
        return Stepping.DT.refuse(
                Numbers.format(at.get(Stepping.DT)),
                "gives terms that are too large to compute with: check it, and k, nu, beta and the temperatures");
    }

    /** The matrix that takes X⁰, followed by any earlier time levels, one step on; empty at a pole. */
    Optional<M> matrix();

    /** The amplification factors λ. At a pole, or where they grow without bound with Δt, one is infinite. */
    default List<Complex> roots() {
        return matrix().map(M::eigenvalues).orElse(List.of(Complex.INF));
    }

    /** The factors by which one iteration multiplies an error of X⁺; none if the scheme does not iterate. */
    default List<Complex> iterationRoots() {
        return List.of(Complex.ZERO);
    }

    /** The largest modulus. */
    static double largest(List<Complex> values) {
        return values.stream().mapToDouble(Complex::abs).reduce(0, Math::max);
    }
}
