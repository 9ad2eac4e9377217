package stabilitymaps.internal.engine.system;

import stabilitymaps.internal.engine.parameter.Point;

/** What a system on a model's own levels can tell about its one atmosphere. Arrays are top first. */
public interface Layered {
    /** The pressures of the layers, in Pa. */
    double[] pressures(Point at);

    /** The same under the standard surface pressure, by which models set up their diffusion. */
    double[] standardPressures();

    /** The atmosphere's temperatures. */
    double[] temperatures(Point at);

    /** The reference state's temperatures. */
    double[] referenceTemperatures(Point at);

    /** The levels, counted from 1 at the top, whose potential temperature is below that of the next one down. */
    int[] staticallyUnstable(Point at);
}
