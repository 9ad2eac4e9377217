package stabilitymaps.internal.engine.scheme;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Operators;

/** A time scheme. It treats B implicitly and A − B explicitly, in whatever way, and so makes one step of them. */
public interface Scheme {
    /** The value of {@code scheme} that selects it. */
    String name();

    /** What people call it. */
    default String title() {
        return name();
    }

    /** The parameters that it depends on, {@link Stepping#DT} among them. */
    List<Parameter> parameters();

    /** The step at a point. Most schemes need only work out its matrix, and return {@link Step#of} that. */
    <M extends Matrix<M>> Step<M> step(Point at, Operators<M> operators);

    /** Whether its step has a limit as Δt → ∞, which it then gives for an infinite Δt. */
    default boolean hasLimit() {
        return false;
    }

    /** Near which root to look for the wave with this eigenvalue of A. By default that of the trapezoidal rule. */
    default Complex physicalRoot(Point at, Complex exact) {
        return Stepping.centred(exact, 2 / at.get(Stepping.DT));
    }

    /** Whether {@link #fastRoots} has something to offer for a system. */
    default boolean isFastFor(Equations equations) {
        return false;
    }

    /**
     * A way to the roots of many points at once, where it {@link #isFastFor} the system.
     *
     * @param accuracy the allowed error, over max(1, Γ)
     * @param allRoots the smaller roots are wanted too
     */
    default FastRoots fastRoots(Equations equations, Batch batch, double accuracy, boolean allRoots) {
        throw new UnsupportedOperationException(name() + " has no fast path");
    }
}
