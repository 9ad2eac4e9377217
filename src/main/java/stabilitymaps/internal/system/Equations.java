package stabilitymaps.internal.system;

import java.util.List;
import java.util.Optional;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.parameter.Point;

/** An equation system as the analyses see it. */
public interface Equations {
    String name();

    /** The parameters that it depends on, with its own defaults. */
    List<Parameter> parameters();

    /** The system with the files read that the options name. */
    default Equations reading(Options options, Monitor monitor) {
        return this;
    }

    /** Defaults of its own for parameters of the scheme. */
    default Options schemeDefaults() {
        return Options.NONE;
    }

    /** The operators at a point; empty where the atmosphere cannot exist. */
    Optional<Operators<?>> operators(Point point);

    /** Why {@link #operators} is empty at a point. */
    String whyUndefined(Point point);

    /** Whether it depends on a parameter. */
    default boolean uses(Parameter p) {
        return parameters().contains(p);
    }

    /** The same, given the other options. */
    default boolean uses(Parameter p, Options options) {
        return uses(p);
    }

    /** A parameter with this system's default, unit and range. */
    default Parameter restated(Parameter p) {
        return uses(p) ? parameters().get(parameters().indexOf(p)) : p;
    }
}
