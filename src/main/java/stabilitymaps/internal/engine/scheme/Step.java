package stabilitymaps.internal.engine.scheme;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.numerics.Matrix;

/** One time step of one mode. Its roots come from its matrix: this is the reference path. */
public interface Step<M extends Matrix<M>> {
    /** The step with this matrix; empty at a pole of the scheme. */
    static <M extends Matrix<M>> Step<M> of(Optional<M> matrix) {
        return () -> matrix;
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
