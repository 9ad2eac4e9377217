package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** Vertical sound waves in a mass coordinate (Bénard 2003, section 6.2). */
final class AcousticMass extends BuiltIn {
    private static final int W = 0, P = 1;

    AcousticMass() {
        super("acoustic-mass", "Sound in mass", List.of("w", "p′/π₀"), "acoustic");
    }

    @Override
    public void operator(State x, Operator l) {
        Cx s = Cx.vertical(x);
        double g = x.gravity();

        // ẇ = g (s + 1) p
        Tendency.of(l, W).plus(s.plus(1).times(g), P);

        // ṗ = γ g s w/(RTₐ)
        Tendency.of(l, P).plus(s.times(x.cp() / x.cv() * g / (x.rd() * x.acousticTemperature())), W);
    }
}
