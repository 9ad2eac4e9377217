package stabilitymaps.internal.engine.scheme;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.fast.Formula;
import stabilitymaps.internal.engine.flow.Features;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Terms;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

/** A time scheme. It treats B implicitly and A − B explicitly, in whatever way, and so makes one step of them. */
public interface Scheme {
    /** The value of {@code scheme} that selects it. */
    String name();

    /** What is said of it in lists. */
    default About about() {
        return new About(name(), 0, "", List.of());
    }

    default Family family() {
        return Family.OTHER;
    }

    /** The parameters that it depends on, {@link Stepping#DT} among them. */
    List<Parameter> parameters();

    /** The step at a point. Most schemes need only work out its matrix, and return {@link Step#of} that. */
    <M extends Matrix<M>> Step<M> step(Point at, Terms<M> terms);

    /** The work of one step. */
    default Cost cost(Point at) {
        return new Cost(1, 1);
    }

    /** How often a step solves for the implicit terms, and how often it evaluates the explicit ones. */
    record Cost(double solves, double tendencies) {}

    /** How far a root near the unit circle can move while a frequency grows by a factor e. It is 1 for the trapezoidal rule. */
    default double pace(Point at) {
        return 1;
    }

    /** Whether its step has a limit as Δt → ∞, which it then gives for an infinite Δt. */
    default boolean hasLimit() {
        return false;
    }

    /** Whether it has a semi-Lagrangian form. */
    default boolean followsTrajectories() {
        return false;
    }

    /** Refuses a system or settings that it cannot step. */
    default void requireFit(Features features) {}

    /** The parameter of its own, if any, that makes its step depend on Δx. */
    default Optional<Parameter> needingSpacing(Features features) {
        return Optional.empty();
    }

    /** Near which root to look for the wave with this eigenvalue of A. By default that of the trapezoidal rule. */
    default Complex physicalRoot(Point at, Complex exact) {
        return Stepping.centred(exact, 2 / at.get(Stepping.DT));
    }

    /** Its form for the fast path, if it has one. */
    default Optional<Formula> formula() {
        return Optional.empty();
    }

    /** The same for the {@link Step#iterationRoots}. */
    default Optional<Formula> iterationFormula() {
        return Optional.empty();
    }

    /** For a user's own scheme, the text of the table that defines it. */
    default Optional<String> definition() {
        return Optional.empty();
    }
}
