package stabilitymaps.internal.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** Shallow water, with the depth of an isothermal atmosphere's external mode (Bénard 2003, section 6.1). */
final class ShallowWater extends BuiltIn {
    private static final int U = 0, PHI = 1;

    ShallowWater() {
        super("shallow-water", List.of("u", "φ"), "gravity");
    }

    @Override
    public void operator(State x, Operator l) {
        double geopotential = 4 * x.rd() * x.rd() * x.temperature() / x.cp();
        l.set(U, PHI, 0, -x.k());
        l.set(PHI, U, 0, -x.k() * geopotential);
    }
}
