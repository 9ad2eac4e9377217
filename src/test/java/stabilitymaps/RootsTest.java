package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.Marching;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;

/** Named roots, phase speeds and marching. */
class RootsTest {
    /** The roots of the Euler dispersion relation ω⁴ − c²(k² + m² + 1/4H²) ω² + N²c²k² = 0. */
    private static double frequency(String wave) {
        double sound = 1004.5 / 717.5 * 287 * 300;
        double height = 287 * 300 / 9.81;
        double half = sound * (25e-8 + 9.25 / (height * height)) / 2;
        double root = Math.sqrt(half * half - 9.81 * 9.81 / (1004.5 * 300) * sound * 25e-8);
        return Math.sqrt(wave.equals("acoustic") ? half + root : half - root);
    }

    @ParameterizedTest
    @CsvSource({"gravity, 0.5", "gravity, 400", "gravity, 1e5", "acoustic, 0.5", "acoustic, 400", "acoustic, 1e5"})
    void phaseAtTheReferenceIsTheArctangent(String wave, double dt) {
        double turn = frequency(wave) * dt;
        String line = "alpha=0 wave=" + wave + " dt=" + dt;
        assertEquals(2 * Math.atan(turn / 2) / turn, gammaOf(line + " quantity=phase"), 1e-10);
        assertEquals(Math.atan(turn) / turn, gammaOf(line + " quantity=phase scheme=3tl"), 1e-10);
        double damped = Math.hypot(1, 0.9 * turn / 2) / Math.hypot(1, 1.1 * turn / 2);
        assertEquals(1 - damped, gammaOf(line + " quantity=damping epsilon=0.1"), 1e-10);
    }

    private static Map<String, Long> census(String line) {
        return Stability.roots(given(line)).stream().collect(Collectors.groupingBy(Root::wave, Collectors.counting()));
    }

    @Test
    void everyRootHasAName() {
        assertEquals(Map.of("gravity", 2L, "acoustic", 2L, "computational", 4L), census("scheme=3tl"));
        assertEquals(Map.of("stationary", 2L, "acoustic", 2L), census("k=0"));
        assertEquals(
                Map.of("stationary", 1L, "acoustic", 2L, "computational", 3L),
                census("system=acoustic-height scheme=2tl-x"));
        assertEquals(
                "computational",
                Stability.roots(given("system=shallow-water scheme=3tl alpha=1.5 dt=10"))
                        .get(0)
                        .wave());
    }

    @Test
    void aRealPairOfRootsIsNotGivenDirections() {
        assertTrue(Stability.roots(given("system=shallow-water alpha=0.5 dt=1e4")).stream()
                .allMatch(Root::ambiguous));
        assertTrue(Stability.roots(given("system=shallow-water alpha=0.1 dt=5")).stream()
                .noneMatch(Root::ambiguous));
    }

    @Test
    void aShallowWaterWaveHasPhiEqualToItsSpeedTimesU() {
        for (Root root : Stability.roots(given("system=shallow-water alpha=0"))) {
            Complex ratio =
                    root.polarisation().get("φ").divide(root.polarisation().get("u"));
            assertEquals(-root.frequency() / 5e-4, ratio.getReal(), 1e-6);
            assertEquals(2 * 287 * Math.sqrt(300 / 1004.5), ratio.abs(), 1e-6);
        }
    }

    @Test
    void aMarchedDisturbanceFollowsGamma() {
        Problem problem = Problem.of(
                Cases.values(OptionLine.parse("system=shallow-water alpha=0.5 dt=inf")),
                FileSources.READER,
                Tasks.SILENT);
        double[] logs = Marching.logAmplitudes(problem, problem.point(), 2000);
        assertEquals(Math.log10(2), logs[2000] - logs[1999], 1e-12);
    }
}
