package stabilitymaps.internal.task.model;

import stabilitymaps.internal.engine.flow.Diffuser;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;

/** A model's horizontal diffusion, and a few words on where it comes from. */
public record OwnDiffusion(Diffuser diffuser, String origin) {
    /** The wavenumber of a point over that of the shortest wave along an axis. */
    static double shortness(Point at, double dx) {
        return Math.abs(at.get(Physics.K)) * dx / Math.PI;
    }
}
