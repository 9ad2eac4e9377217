package stabilitymaps.internal.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;

/** The Euler equations in a mass coordinate (Bénard 2003, section 7), with the slope terms of Burgot et al. */
final class Euler extends BuiltIn {
    private static final int U = 0, D = 1, T = 2, P = 3;

    Euler() {
        super("euler", List.of("U", "d", "T′", "P"), "gravity", "acoustic");
    }

    @Override
    public void operator(State x, Operator l) {
        double g = x.gravity();
        double r = x.rd();
        double cp = x.cp();
        double t = x.temperature();
        double slope = x.slope();
        double heating = -r * t / (cp - r);
        double gamma = cp / (cp - r);
        Cx s = Cx.vertical(x);
        Cx s1 = s.plus(1);
        Cx ik = Cx.i(x.k());
        Cx dx = ik.plus(s.times(slope * g / (r * t))); // ∂/∂x at constant height
        Cx dxOverS = dx.times(s.reciprocal());
        Cx tilt = dx.times(g * slope);

        dxOverS.times(r).into(l, U, T);
        dxOverS.times(s1).times(-r * t).into(l, U, P);

        tilt.times(1 / t).into(l, D, T);
        s.times(g * g / (r * x.acousticTemperature()))
                .plus(tilt)
                .times(s1)
                .times(-1)
                .into(l, D, P);

        ik.times(heating).into(l, T, U);
        l.set(T, D, heating, 0);

        dx.times(s1.reciprocal()).plus(ik.times(-gamma)).into(l, P, U);
        l.set(P, D, -gamma, 0);
    }
}
