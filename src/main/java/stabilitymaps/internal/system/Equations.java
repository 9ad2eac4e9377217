package stabilitymaps.internal.system;

import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.parameter.Point;

/** An equation system as the analyses see it. */
public interface Equations {
    String name();

    /** The parameters that it depends on, with its own defaults. */
    List<Parameter> parameters();

    /** The names of its variables. */
    List<String> variables();

    /** The names of its pairs of waves, slowest first. */
    List<String> waves();

    /** The operators at a point; empty where the atmosphere cannot exist. */
    Optional<Operators<?>> operators(Point point);

    /** Why {@link #operators} is empty at a point. */
    String whyUndefined(Point point);

    /** Whether it depends on a parameter. */
    default boolean uses(Parameter p) {
        return parameters().contains(p);
    }

    /** A parameter with this system's default, unit and range. */
    default Parameter restated(Parameter p) {
        return uses(p) ? parameters().get(parameters().indexOf(p)) : p;
    }
}
