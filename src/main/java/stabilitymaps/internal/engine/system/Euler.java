package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/**
 * The Euler equations in a mass coordinate (Bénard 2003, section 7), with the terms of Burgot, Auger and Bénard for a
 * slope G. With G = 0 and D = ikU they are the paper's.
 */
public final class Euler extends BuiltIn {
    /** Its name as a system. */
    public static final String NAME = "euler";

    private static final int U = 0, D = 1, T = 2, P = 3;

    Euler() {
        super(NAME, "Euler equations", List.of("U", "d", "T′", "P"), "gravity", "acoustic");
    }

    @Override
    public void operator(State x, Operator l) {
        double g = x.gravity();
        double r = x.rd();
        double cp = x.cp();
        double cv = cp - r;
        double gamma = cp / cv;
        double t = x.temperature();
        double slope = x.slope();
        Cx ik = Cx.i(x.k());
        Cx s = Cx.vertical(x);
        Cx s1 = s.plus(1);

        // ∂ = ik + G s g/(RT), which is ∂/∂x at constant height
        Cx dx = ik.plus(s.times(slope * g / (r * t)));

        // U̇ = R ∂T′/s − RT (s + 1) ∂P/s
        Cx dxOverS = dx.over(s);
        Tendency.of(l, U).plus(dxOverS.times(r), T).plus(dxOverS.times(s1).times(-r * t), P);

        // ḋ = gG ∂T′/T − (g²s/(RTₐ) + gG∂)(s + 1) P
        Cx tilt = dx.times(g * slope);
        Cx elastic = s.times(g * g / (r * x.acousticTemperature()));
        Tendency.of(l, D)
                .plus(tilt.times(1 / t), T)
                .plus(elastic.plus(tilt).times(s1).times(-1), P);

        // Ṫ′ = −(RT/Cᵥ)(ikU + d)
        Tendency.of(l, T).plus(ik.times(-r * t / cv), U).plus(-r * t / cv, D);

        // Ṗ = ∂U/(s + 1) − γ (ikU + d)
        Tendency.of(l, P).plus(dx.over(s1).plus(ik.times(-gamma)), U).plus(-gamma, D);
    }
}
