package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.parameter.Parameter;

/** Vertical sound waves in a height coordinate (Bénard 2003, section 6.3). */
final class AcousticHeight extends BuiltIn {
    private static final int W = 0, T = 1, Q = 2;

    AcousticHeight() {
        super("acoustic-height", "Sound in height", List.of("w", "T′", "q"), "acoustic");
    }

    @Override
    List<Parameter> own() {
        return List.of(Physics.NU_IN_HEIGHT);
    }

    @Override
    public void operator(State x, Operator l) {
        double g = x.gravity();
        double rt = x.rd() * x.temperature();
        Cx m = Cx.inHeight(x);

        // ẇ = g T′/T − RT m q
        Tendency.of(l, W).plus(g / x.temperature(), T).plus(m.times(-rt), Q);

        // Ṫ′ = −(RT/Cᵥ) m w
        Tendency.of(l, T).plus(m.times(-rt / x.cv()), W);

        // q̇ = (g/(RT) − γ m) w
        Tendency.of(l, Q).plus(m.times(-x.cp() / x.cv()).plus(g / rt), W);
    }
}
