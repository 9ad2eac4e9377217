package stabilitymaps.internal.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** Vertical sound waves in a mass coordinate (Bénard 2003, section 6.2). */
final class AcousticMass extends BuiltIn {
    private static final int W = 0, P = 1;

    AcousticMass() {
        super("acoustic-mass", List.of("w", "p′/π₀"), "acoustic");
    }

    @Override
    public void operator(State x, Operator l) {
        Cx s = Cx.vertical(x);
        double g = x.gravity();
        s.plus(1).times(g).into(l, W, P);
        s.times(x.cp() / x.cv() * g / (x.rd() * x.acousticTemperature())).into(l, P, W);
    }
}
