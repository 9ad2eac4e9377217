package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** The isothermal hydrostatic primitive equations. */
public final class Hydrostatic extends BuiltIn {
    /** Its name as a system. */
    public static final String NAME = "hydrostatic";

    private static final int D = 0, T = 1;

    Hydrostatic() {
        super(NAME, "Primitive equations", List.of("D", "T′"), "gravity");
    }

    @Override
    public void operator(State x, Operator l) {
        Cx s = Cx.vertical(x);

        // Ḋ = −k²R T′/s
        Tendency.of(l, D).plus(s.reciprocal().times(-x.k() * x.k() * x.rd()), T);

        // Ṫ′ = −(RT/Cₚ) D/(s + 1)
        Tendency.of(l, T).plus(s.plus(1).reciprocal().times(-x.rd() * x.temperature() / x.cp()), D);
    }
}
