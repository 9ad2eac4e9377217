package stabilitymaps.internal.engine.system;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

/** The Euler equations in a height coordinate: {@link AcousticHeight} with a horizontal wind. */
public final class EulerHeight extends BuiltIn {
    /** Its name as a system. */
    public static final String NAME = "euler-height";

    private static final int U = 0, W = 1, T = 2, Q = 3;

    EulerHeight() {
        super(NAME, "Euler equations in height", List.of("u", "w", "T′", "q"), "gravity", "acoustic");
    }

    @Override
    List<Parameter> own() {
        return List.of(Physics.NU_IN_HEIGHT);
    }

    @Override
    Optional<ToDoubleFunction<Point>> squaredSoundSpeed() {
        return Optional.of(at -> at.get(Physics.CP)
                / (at.get(Physics.CP) - at.get(Physics.RD))
                * at.get(Physics.RD)
                * Physics.airTemperature(at));
    }

    @Override
    public void operator(State x, Operator l) {
        double g = x.gravity();
        double rt = x.rd() * x.temperature();
        double gamma = x.cp() / x.cv();
        Cx ik = Cx.i(x.k());
        Cx m = Cx.inHeight(x);

        // u̇ = −RT ik q
        Tendency.of(l, U).plus(ik.times(-rt), Q);
        // ẇ = g T′/T − RT m q
        Tendency.of(l, W).plus(g / x.temperature(), T).plus(m.times(-rt), Q);
        // Ṫ′ = −(RT/Cᵥ)(ik u + m w)
        Tendency.of(l, T).plus(ik.times(-rt / x.cv()), U).plus(m.times(-rt / x.cv()), W);
        // q̇ = g w/(RT) − γ (ik u + m w)
        Tendency.of(l, Q).plus(ik.times(-gamma), U).plus(m.times(-gamma).plus(g / rt), W);
    }
}
