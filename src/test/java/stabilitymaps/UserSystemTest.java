package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scijava.plugin.Plugin;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.MatrixFunction;
import stabilitymaps.api.Operator;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.api.State;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;

/** Systems that users define. */
class UserSystemTest {
    /** These names were free before the product came to use them. Centred steps give Γ = (1 + x)/(1 − x), x = lat·Δt/2. */
    @Test
    void aSystemMayStillHaveParametersNamedLatTimeOrBlock() {
        Stability.define("located", "q")
                .parameter("lat", 0.01, "1/s", "Rate", 0, 0.05)
                .parameter("time", 1, "", "Factor", 0, 2)
                .parameter("block", 1, "", "Factor", 0, 2)
                .matrix(s -> List.of(List.of(s.get("lat") * s.get("time") * s.get("block") + 0 * s.temperature())));
        assertEquals(1.2 / 0.8, gammaOf("system=located time=4 block=0.5"), 1e-12);
        assertEquals(
                1.5 / 0.5,
                Cases.map("system=located x=lat xsteps=2 ymin=20 ysteps=2").value(1, 0),
                1e-9);
        assertEquals(
                1.2 / 0.8,
                Tasks.ALPHA_DT
                        .run(OptionLine.parse("system=located lat=0.02 xsteps=2 ymin=20 ysteps=2"), Tasks.SILENT)
                        .map()
                        .value(0, 0),
                1e-9);
    }

    private static void define(MatrixFunction matrix) {
        Stability.define("faulty", "a", "b").matrix(matrix);
    }

    @Test
    void muAndXiGiveTheBuiltInHydrostaticSystem() {
        String name = Stability.define("my-hydrostatic", "D", "T")
                .xi(x -> List.of(new Complex(-0.5, x.nu()), new Complex(0.5, x.nu())))
                .matrix(x ->
                        List.of(List.of(0, -x.k() * x.k() * x.rd()), List.of(-x.rd() * x.temperature() / x.cp(), 0)));
        assertEquals(gammaOf("system=hydrostatic worst dt=300"), gammaOf("system=%s worst dt=300", name), 1e-9);
        assertRefused(() -> Cases.map("system=%s y=gravity", name), "y = gravity", "depends on");
    }

    /** Its determinant vanishes by cancellation, not through zeros, and rounding hides that. */
    @Test
    void aStationaryModeThatRoundingHidesStillHasALimit() {
        String name = Stability.define("f-plane", "u", "v", "phi").matrix(x -> {
            double depth = 4 * x.rd() * x.rd() * x.temperature() / x.cp();
            double l = 0.7 * x.k();
            return List.of(
                    List.of(0, 1e-4, List.of(0, -x.k())),
                    List.of(-1e-4, 0, List.of(0, -l)),
                    List.of(List.of(0, -x.k() * depth), List.of(0, -l * depth), 0));
        });
        for (String line : List.of(
                "alpha=0.3",
                "alpha=-0.4",
                "alpha=0.3 iterations=2",
                "alpha=0.6 iterations=6",
                "alpha=0.5 scheme=3tl iterations=3",
                "alpha=1.2 scheme=3tl",
                "alpha=0.3 iterations=inf")) {
            String mode = line + " k=1.3e-6 system=" + name;
            double longStep = 2 * gammaOf(mode + " dt=2e10") - gammaOf(mode + " dt=1e10"); // less its error in 1/Δt
            assertEquals(
                    longStep,
                    Cases.map(mode + " dt=inf x=k xmin=1.3e-6 xsteps=4 y=tref ymin=300 ysteps=2")
                            .value(0, 0),
                    1e-7,
                    line);
            assertEquals(longStep, gammaOf(mode + " dt=inf"), 1e-7, line);
        }
    }

    @Test
    void growingEquationsAreWarnedOfAndRelativeTakesTheGrowthOut() {
        String name = Stability.define("growing", "x")
                .parameter("sigma", 0.01, "1/s", "Growth rate", 0, 0.05)
                .matrix(x -> List.of(List.of(x.get("sigma"))));
        List<String> notes = new ArrayList<>();
        StabilityMap map =
                Stability.map(given("system=%s x=sigma xsteps=2 ymax=10 ysteps=2", name), Shared.noting(notes));
        assertEquals(1.25 / 0.75, map.value(1, 1), 1e-9);
        assertTrue(notes.get(0).contains("C2′"));
        assertEquals(1.1 / 0.9 / Math.exp(0.2), gammaOf("system=%s quantity=relative", name), 1e-12);
    }

    @Test
    void faultyDefinitionsGetClearErrors() {
        assertRefused(() -> define(x -> List.of(List.of(0, 1))), "faulty", "1 rows", "2 variables");
        assertRefused(() -> define(x -> List.of(List.of(0, 1), List.of(1))), "row 2");
        assertRefused(() -> define(x -> null), "must be a list");
        assertRefused(() -> define(x -> List.of(List.of(0, "one"), List.of(1, 0))), "one", "no number");
        assertRefused(() -> define(x -> List.of(List.of(0, Double.NaN), List.of(1, 0))), "NaN");
        assertRefused(() -> define(x -> x.get("typo")), "no parameter typo");
        assertRefused(() -> Stability.define("euler", "a").matrix(x -> List.of(List.of(0))), "built in");
        assertRefused(
                () -> Stability.define("plane", "a")
                        .parameter("beta", 1, "", "β", 0, 2)
                        .matrix(x -> List.of(List.of(0))),
                "beta",
                "in use");
    }

    @Test
    void aNanInsideAMapNamesThePoint() {
        define(x -> List.of(List.of(0, Math.sqrt(400 - x.temperature())), List.of(-1, 0)));
        assertRefused(() -> Cases.map("system=faulty xmin=0 xmax=1 xsteps=2 ysteps=2"), "NaN", "alpha = 1");
    }

    @Test
    void aParameterThatIsReadOnlySometimesIsRefused() {
        define(x -> List.of(List.of(0, x.temperature() > 400 ? x.k() : 1), List.of(-1, 0)));
        assertRefused(() -> gammaOf("system=faulty alpha=1"), "reads k", "every path");
    }

    @Test
    void aPluginOnTheClassPathIsFound() {
        assertEquals(Math.hypot(1, 0.2 * 1.4 / 2) / Math.hypot(1, 0.2 / 2), gammaOf("system=plugin-oscillator"), 1e-12);
    }

    /** An oscillation whose frequency goes with the temperature. */
    @Plugin(type = EquationSystem.class)
    public static class Oscillator implements EquationSystem {
        @Override
        public String name() {
            return "plugin-oscillator";
        }

        @Override
        public List<String> variables() {
            return List.of("x");
        }

        @Override
        public void operator(State state, Operator l) {
            l.set(0, 0, 0, 0.01 * state.temperature() / 300);
        }
    }
}
