package stabilitymaps.internal.engine.column;

import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;

/** Where a problem gets what its parameters name. The engine itself reads no files. */
public interface Sources {
    /** The scheme that the values name, or whose table they give. */
    Scheme scheme(Values values, Monitor monitor);

    /** The levels that {@link Layers#LEVELS} gives. */
    Levels levels(Values values, Monitor monitor);

    /**
     * The profile that a parameter gives.
     *
     * @param ground the surface pressure, from which a profile on heights is integrated
     */
    Profile profile(Parameter p, Values values, int layers, double ground, Monitor monitor);
}
