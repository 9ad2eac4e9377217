package stabilitymaps.internal.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** The isothermal hydrostatic primitive equations. */
final class Hydrostatic extends BuiltIn {
    private static final int D = 0, T = 1;

    Hydrostatic() {
        super("hydrostatic", List.of("D", "T′"), "gravity");
    }

    @Override
    public void operator(State x, Operator l) {
        Cx s = Cx.vertical(x);
        s.reciprocal().times(-x.k() * x.k() * x.rd()).into(l, D, T);
        s.plus(1).reciprocal().times(-x.rd() * x.temperature() / x.cp()).into(l, T, D);
    }
}
