package stabilitymaps.internal.engine.column;

import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;

/** Where a column gets what its parameters name. The engine itself reads no files. */
public interface Sources {
    /** The levels that {@link Layers#LEVELS} gives. */
    Levels levels(Values values, Monitor monitor);

    /**
     * The profile that a parameter gives.
     *
     * @param ground the surface pressure, from which a profile on heights is integrated
     */
    Profile profile(Parameter p, Values values, int layers, double ground, Monitor monitor);
}
