package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.api.Root;
import stabilitymaps.api.StabilityMap;

/** The formulas that Bénard (2003) prints, and the places where its own equations say otherwise. */
class ClosedFormsTest {
    private static final double R = 287, CP = 1004.5, G = 9.81, T = 300;
    private static final double SOUND_SQUARED = CP / (CP - R) * R * T;
    private static final double HEIGHT = R * T / G;

    private static List<Complex> roots(String line, Object... values) {
        return Stability.roots(given(line, values)).stream().map(Root::value).toList();
    }

    private static void assertBalanced(Complex left, Complex right) {
        assertEquals(0, left.subtract(right).abs(), 1e-10 * left.abs());
    }

    /** Both 1-D systems obey the same polynomials, for their own frequency and their own α. */
    @ParameterizedTest
    @CsvSource({"-0.7, 15", "-0.2, 300", "0.4, 40", "1.3, 7"})
    void rootsOfTheOneDimensionalSystemsSolveThePrintedPolynomials(double alpha, double dt) {
        Map<String, double[]> systems = Map.of(
                "shallow-water", new double[] {5e-4 * 5e-4 * 4 * R * R * T / CP, alpha},
                "acoustic-mass", new double[] {(9 + 0.25) * SOUND_SQUARED / (HEIGHT * HEIGHT), -alpha / (1 + alpha)});
        systems.forEach((system, form) -> {
            String line = "system=" + system + " alpha=" + alpha + " dt=" + dt;
            List<Complex> leapfrog = roots(line + " scheme=3tl");
            assertEquals(4, leapfrog.size());
            for (Complex z : leapfrog) {
                Complex square = z.multiply(z);
                assertBalanced(
                        square.subtract(1).divide(2 * dt).pow(2),
                        square.add(1)
                                .multiply(square.add(1).add(z.multiply(2 * form[1])))
                                .multiply(-form[0] / 4));
            }
            for (double kappa : new double[] {0, 0.1}) {
                for (Complex z : roots(line + " kappa=" + kappa)) {
                    Complex average =
                            z.add(1).add(z.subtract(2).add(z.reciprocal()).multiply(kappa));
                    assertBalanced(
                            z.subtract(1).divide(dt).pow(2),
                            average.multiply(average.add(2 * form[1])).multiply(-form[0] / 4));
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.2, 0.9})
    void heightCoordinateQuadraticNeedsHalfTheInverseScaleHeight(double alpha) {
        List<Complex> waves = roots("system=acoustic-height alpha=%s dt=30", alpha).stream()
                .filter(z -> z.subtract(1).abs() > 1e-9)
                .toList();
        assertEquals(2, waves.size());
        for (Complex z : waves) {
            Complex bracket = new Complex(0, 1e-4)
                    .multiply(z.add(1))
                    .subtract(z.add(1 - 4 * alpha / (1 + 2 * alpha))
                            .multiply((1 + 2 * alpha) / (1 + alpha) / (2 * HEIGHT)));
            Complex m = new Complex(1 / (2 * HEIGHT * (1 + alpha)), 1e-4);
            assertBalanced(
                    z.subtract(1).divide(30).pow(2),
                    m.multiply(z.add(1 + 2 * alpha)).multiply(bracket).multiply(SOUND_SQUARED / 4));
        }
    }

    @Test
    void asymptoticGrowthOfShallowWaterIsTheClosedForm() {
        for (int n : new int[] {1, 2, 3, 4, 9, 40}) {
            for (double alpha : new double[] {-1, -0.6, 0, 0.3, 1, 1.4}) {
                double expected = Math.max(1, Math.abs(2 * Math.pow(-alpha, n) - 1));
                assertEquals(
                        expected,
                        gammaOf("system=shallow-water dt=inf iterations=%d alpha=%s", n, alpha),
                        1e-12 * expected);
            }
        }
    }

    @Test
    void stableAtInfiniteStepIsNotStableAtEveryStep() {
        assertEquals(1, gammaOf("iterations=2 alpha=0.3 dt=inf"), 1e-14);
        assertEquals(1.00098, gammaOf("iterations=2 alpha=0.3 dt=20"), 5e-6);
    }

    @Test
    void slantwiseModeIsDampedAndShortHeightModesGrow() {
        assertEquals(0.9927, gammaOf("alpha=-0.45"), 5e-5);
        assertEquals(1.0026, gammaOf("system=acoustic-height scheme=3tl nu=0.01 alpha=0.3 dt=inf"), 5e-5);
    }

    @Test
    void anExplicitSchemeGrowsWithoutBoundWithTheStep() {
        assertEquals(Double.POSITIVE_INFINITY, gammaOf("beta=0 dt=inf"));
        assertEquals(
                Double.POSITIVE_INFINITY,
                Cases.map("beta=0 dt=inf y=k xsteps=3 ysteps=3").value(1, 1));
    }

    @Test
    void airBelowAbsoluteZeroIsNanInAMapAndRefusedAlone() {
        StabilityMap map = Cases.map("xmin=-1.5 xmax=0 xsteps=4 ysteps=2");
        assertArrayEquals(new boolean[] {true, true, false}, new boolean[] {
            Double.isNaN(map.value(0, 0)), Double.isNaN(map.value(1, 0)), Double.isNaN(map.value(2, 0))
        });
        assertFalse(map.isStable(0, 0));
        assertRefused(() -> gammaOf("alpha=-1"), "alpha = -1");
        assertRefused(() -> gammaOf("alpha=-1.2"), "alpha = -1.2");
    }
}
