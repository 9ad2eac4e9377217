package stabilitymaps.internal.engine.fast;

import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.parameter.Parameter;

/** What a scheme tells the fast path. Programs are kept for each instance, so a scheme has one. */
public interface Formula {
    /** The number through which the time step enters. The pencil's variables do not depend on it. */
    Scalar step();

    /** The other numbers that it reads. */
    List<Scalar> scalars();

    /** The whole number, if there is one, for each value of which the formula is another. */
    default Optional<Parameter> count() {
        return Optional.empty();
    }

    /** Whether the reference path runs this same formula, and so rounds its constants alike. */
    default boolean isReference() {
        return false;
    }

    /** The same in other variables, in which roots that are far outside the unit circle lie apart. */
    default Optional<Formula> forLargeRoots() {
        return Optional.empty();
    }

    /** Records the pencil; empty if the implicit operator is singular by its zeros alone. */
    Optional<Pencil> trace(Recorder recorder);
}
