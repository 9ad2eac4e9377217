package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** Shallow water, with the depth of an isothermal atmosphere's external mode (Bénard 2003, section 6.1). */
final class ShallowWater extends BuiltIn {
    private static final int U = 0, PHI = 1;

    ShallowWater() {
        super("shallow-water", "Shallow water", List.of("u", "φ"), "gravity");
    }

    @Override
    public void operator(State x, Operator l) {
        double geopotential = 4 * x.rd() * x.rd() * x.temperature() / x.cp();

        // u̇ = −ik φ
        Tendency.of(l, U).plus(Cx.i(-x.k()), PHI);

        // φ̇ = −ik (4R²T/Cₚ) u
        Tendency.of(l, PHI).plus(Cx.i(-x.k() * geopotential), U);
    }
}
