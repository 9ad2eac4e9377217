package stabilitymaps.internal.engine.flow;

import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Prognostic;

/** A model's own horizontal diffusion, which differs by variable and by level. One step divides X⁺ by 1 + Δt·rate. */
public interface Diffuser {
    /**
     * The rate in 1/s, for the wave and the time step of a point.
     *
     * @param pressures those of all layers under the standard surface pressure, top first; none in a system of one mode
     */
    double rate(Prognostic variable, double[] pressures, Point at);

    /** The same, so many times as strong. */
    default Diffuser times(double factor) {
        return (variable, pressures, at) -> factor * rate(variable, pressures, at);
    }
}
