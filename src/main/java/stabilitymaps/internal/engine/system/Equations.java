package stabilitymaps.internal.engine.system;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;

/** An equation system as the analyses see it. They ask what it can do, and never what it is. */
public interface Equations {
    String name();

    /** What people call it. */
    default String title() {
        return name();
    }

    /** The parameters that it depends on, with its own defaults. */
    List<Parameter> parameters();

    /** The system as one mode with named variables and waves, if it is that. */
    default Optional<ModalEquations> modal() {
        return Optional.empty();
    }

    /** The system as layers with a temperature profile, if it is that. */
    default Optional<Layered> layered() {
        return Optional.empty();
    }

    /** Its variables, in the order of the rows of its operators. */
    List<Prognostic> fields();

    /** The names of its pairs of waves, slowest first. */
    List<String> waves();

    /** Whether its matrices are so large that every point counts, and are solved in double precision only. */
    default boolean isCostly() {
        return false;
    }

    /** The parameter that says how warm the air is. */
    default Parameter warmth() {
        return Physics.TBAR;
    }

    /** Whether a parameter can change A, and not only the reference. */
    default boolean shapesAtmosphere(Parameter p) {
        return uses(p);
    }

    /** Its own default time step; NaN if the usual one suits it. */
    default double usualStep() {
        return Double.NaN;
    }

    /** Whether it is one of the product's own, whose symmetries are known. */
    default boolean isBuiltIn() {
        return true;
    }

    /** Whether it is known to have no waves at k = 0, and so no vertical terms to treat implicitly. */
    default boolean isHydrostatic() {
        return false;
    }

    /** How many of its first variables are horizontal winds or divergences, if it depends on k. */
    default int winds() {
        return 1;
    }

    /** c² at a point, for the systems in a height coordinate, whose sound waves a split-explicit scheme can step. */
    default Optional<ToDoubleFunction<Point>> squaredSoundSpeed() {
        return Optional.empty();
    }

    /** The operators at a point; empty where the atmosphere cannot exist. */
    default Optional<Operators<?>> operators(Point point) {
        return operators(point, point);
    }

    /** The same, with the reference operator taken at other wavenumbers. */
    Optional<Operators<?>> operators(Point point, Point ofReference);

    /** Why {@link #operators} is empty at a point. */
    String whyUndefined(Point point);

    /** Whether it depends on a parameter. */
    default boolean uses(Parameter p) {
        return parameters().contains(p);
    }

    /** The same, given the other options. */
    default boolean uses(Parameter p, Values options) {
        return uses(p);
    }

    /** A parameter with this system's default, unit and range. */
    default Parameter restated(Parameter p) {
        return uses(p) ? parameters().get(parameters().indexOf(p)) : p;
    }
}
