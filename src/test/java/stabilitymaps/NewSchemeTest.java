package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Root;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Terms;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;

/** A scheme is one class, and everything else follows. On shallow water at α = 0, x = ωΔt. */
class NewSchemeTest {
    private static final double SPEED = Math.sqrt(4 * 287 * 287 * 300 / 1004.5);
    private static final String WATER = "system=shallow-water scheme=toy ";

    /** X⁺ = X + Δt (A − B) X + Δt B (θ X⁺ + (1 − θ) X). */
    private static final class Toy implements Scheme {
        private static final Parameter THETA = Parameter.number(
                        "toytheta", "Implicit weight", Domain.between(0, 1), "weight of the new time level")
                .byDefault(0.5)
                .along(0, 1, false)
                .yielding();

        @Override
        public String name() {
            return "toy";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Stepping.DT, THETA);
        }

        @Override
        public <M extends Matrix<M>> Step<M> step(Point at, Terms<M> operators) {
            double dt = at.get(Stepping.DT);
            M implicit = operators.actual().identity().plus(-dt * at.get(THETA), operators.reference());
            return Step.of(implicit.inverse().map((M solver) -> solver.times(implicit.plus(dt, operators.actual()))));
        }
    }

    @BeforeAll
    static void register() {
        Schemes.register(new Toy());
    }

    private static double exact(double theta, double x) {
        return Math.hypot(1, (1 - theta) * x) / Math.hypot(1, theta * x);
    }

    @Test
    void itHasMapsOnItsOwnParameter() {
        StabilityMap map = Cases.map(WATER + "alpha=0 x=toytheta xsteps=5 y=dt ysteps=3");
        for (int i = 0; i < 15; i++) {
            assertEquals(
                    exact(i % 5 / 4.0, 5e-4 * SPEED * map.y().value(i / 5)),
                    map.value(i % 5, i / 5),
                    1e-9 * map.value(i % 5, i / 5));
        }
        assertFalse(map.parameters().containsKey("iterations"));
    }

    @Test
    void itHasNamedRoots() {
        List<Root> roots = Stability.roots(given(WATER + "alpha=0"));
        double x = 5e-4 * SPEED * 20;
        assertEquals(
                List.of("gravity", "gravity"), roots.stream().map(Root::wave).toList());
        assertEquals(2 * Math.atan(x / 2) / x, roots.get(0).phase(), 1e-12);
    }

    @Test
    void itHasWorstCasesAndIntervalsOnColumnsToo() {
        assertEquals(exact(0.25, 0.1 * SPEED * 20), gammaOf(WATER + "alpha=0 toytheta=0.25 worst"), 1e-9);
        List<Interval> stable = Stability.domain(given(WATER + "alpha=0 x=toytheta xsteps=9 worst"));
        assertEquals(1, stable.size());
        assertEquals(0.5, stable.get(0).lower(), 1e-7);
        assertEquals(1, gammaOf("scheme=toy levels=4 profile=300 pref=101325 worst"), 1e-8);
    }

    @Test
    void whatItLacksIsRefused() {
        assertRefused(() -> gammaOf(WATER + "iterations=2"), "iterations", "scheme toy");
        assertRefused(() -> gammaOf(WATER + "dt=inf"), "finite time step");
        assertRefused(() -> gammaOf("toytheta=1"), "toytheta", "scheme 2tl");
    }
}
