package stabilitymaps.internal.engine.flow;

import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;

/** What the wind and the diffusion do to one wave. They see its true k, whatever the grid does to the derivatives. */
public final class Transport {
    private Transport() {}

    /** What Eulerian advection adds to each entry on the diagonal of A. */
    public static Complex advection(Point at) {
        return Advection.at(at).tendency(at.get(Flow.WIND), at.get(Physics.K), Flow.spacing(at));
    }

    /** The factor that takes a field to its semi-Lagrangian departure point, so many steps ago. */
    public static Complex departure(Point at, int steps) {
        if (at.get(Flow.WIND) == 0) return Complex.ONE;
        return Advection.at(at)
                .departure(at.get(Flow.WIND) * steps * at.get(Stepping.DT), at.get(Physics.K), Flow.spacing(at));
    }

    /** The factor by which the wind truly turns a wave in one step. */
    public static Complex drift(Point at) {
        double wind = at.get(Flow.WIND);
        return wind == 0
                ? Complex.ONE
                : Advection.LAGRANGIAN.departure(wind * at.get(Stepping.DT), at.get(Physics.K), 0);
    }

    /** (Δt/τ)·|kΔx/π|^order. One step divides X⁺ by 1 + this. */
    public static double diffusion(Point at) {
        double time = at.get(Flow.DIFFUSION);
        if (Double.isNaN(time)) return 0;
        double shortness = Math.abs(at.get(Physics.K) * at.get(Flow.DX) / Math.PI);
        return at.get(Stepping.DT) / time * Math.pow(shortness, at.get(Flow.ORDER));
    }

    /** Whether the diffusion acts on all variables, and not on the horizontal wind alone. */
    public static boolean diffusesAll(Point at) {
        return at.get(Flow.DIFFUSED) == 0;
    }
}
