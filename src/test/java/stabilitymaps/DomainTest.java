package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.Interval;

/** Stable intervals: the criteria of Bénard (2003) and (2004). */
class DomainTest {
    private static List<Interval> domain(String line) {
        return Stability.domain(given(line));
    }

    private static void assertOnly(double lower, double upper, double allowed, List<Interval> found) {
        assertEquals(1, found.size(), found::toString);
        assertEquals(lower, found.get(0).lower(), allowed);
        assertEquals(upper, found.get(0).upper(), allowed);
    }

    /** The search runs from −0.95 to 2, so those ends stand for "no bound". */
    @ParameterizedTest
    @CsvSource({
        "system=shallow-water scheme=3tl, -0.95, 1",
        "system=shallow-water scheme=3tl iterations=3, -0.95, 1",
        "system=shallow-water, -0.95, 0",
        "system=shallow-water scheme=2tl-x, -0.95, 0",
        "system=shallow-water iterations=2, -0.95, 1",
        "system=shallow-water iterations=4, -0.95, 1",
        "system=shallow-water kappa=0.1, -0.95, 0.2",
        "system=hydrostatic scheme=3tl, -0.95, 1",
        "system=hydrostatic scheme=2tl-x, -0.95, 0",
        "system=acoustic-mass scheme=3tl, -0.5, 2",
        "system=acoustic-mass scheme=3tl iterations=2, -0.5, 2",
        "system=acoustic-mass, 0, 2",
        "system=acoustic-mass iterations=2, -0.5, 2",
        "system=acoustic-mass kappa=0.1, -0.16666667, 2",
        "system=acoustic-height nu=0, 0, 0",
        "system=acoustic-height nu=0 scheme=3tl, -0.25, 1",
        "system=acoustic-height, 0, 0",
        "system=acoustic-height scheme=3tl, 0, 0",
        "system=euler, 0, 0",
        "iterations=2, -0.5, 1",
        "iterations=4, -0.5, 1",
        "scheme=3tl, -0.5, 1",
        "scheme=3tl iterations=3, -0.5, 1",
        "iterations=2 kappa=0.1 filtered=all, -0.5, 1",
        "iterations=2 worst, -0.5, 1"
    })
    void recoversThePapersCriteria(String line, double lower, double upper) {
        assertOnly(lower, upper, 1e-6, domain(line + " dt=inf xmin=-0.95 xmax=2"));
    }

    /** Γ − 1 = 2α³ stays within the tolerance a little past the paper's bound of 0. */
    @Test
    void threeIterationsAreStableUpToTheCubeRootOfTheTolerance() {
        double edge = Math.cbrt(1e-8 / 2);
        assertOnly(-0.95, edge, 1e-6, domain("system=shallow-water iterations=3 dt=inf xmin=-0.95 xmax=2"));
        assertOnly(-edge / (1 + edge), edge, 1e-6, domain("iterations=3 dt=inf xmin=-0.95 xmax=2"));
    }

    @ParameterizedTest
    @CsvSource({
        "iterations=3, -0.36153, 0.56624",
        "iterations=3 filtered=all, -0.37722, 0.60571",
        "iterations=2, -0.52381, 1.1"
    })
    void filteredBoundsAreNotThoseOfTable1(String line, double acoustic, double water) {
        assertOnly(-0.95, water, 6e-6, domain(line + " system=shallow-water kappa=0.1 dt=inf xmin=-0.95 xmax=2"));
        assertOnly(acoustic, 2, 6e-6, domain(line + " system=acoustic-mass kappa=0.1 dt=inf xmin=-0.95 xmax=2"));
    }

    @ParameterizedTest
    @CsvSource({"scheme=2tl, 100, 350", "scheme=2tl-x, 100, 350", "iterations=2, 50, 700", "scheme=3tl, 50, 700"})
    void aColdAcousticReferenceOpensTheRangeOf2004(String line, double lower, double upper) {
        assertOnly(lower, upper, 1e-5, domain(line + " tref=350 tacoustic=100 dt=inf x=tbar xmin=20 xmax=900"));
    }

    /** With β = 0 leapfrog is explicit, and stable while ωΔt ≤ 1. */
    @Test
    void alongTheTimeStepItGivesTheLargestSafeOne() {
        double omega = 5e-4 * Math.sqrt(4 * 287 * 287 * 300 / 1004.5);
        assertOnly(1, 1 / omega, 1e-6, domain("system=shallow-water scheme=3tl beta=0 alpha=0 x=dt"));
    }

    @Test
    void everyStepIsStricterThanTheLimit() {
        List<Interval> every = domain("iterations=2 everydt xmin=-0.5 xmax=1");
        assertTrue(every.stream().anyMatch(i -> i.contains(0)));
        assertTrue(every.stream().noneMatch(i -> i.contains(0.01) || i.contains(0.3)));
        assertOnly(-0.5, 1, 1e-6, domain("scheme=3tl everydt xmin=-0.95 xmax=2"));
    }

    @Test
    void thePaperCommandWritesFourFiguresAndTheTable(@TempDir Path folder) throws IOException {
        String table = Stability.paper(Map.of("out", folder.resolve("paper"), "dpi", 40));
        assertEquals(table, Files.readString(folder.resolve("paper/table1.csv")));
        assertTrue(table.lines()
                .anyMatch(row ->
                        row.startsWith("shallow-water,2tl,3,0.1,linear,-1.0,0.56624") && row.contains("0.58480")));
        for (int i = 1; i <= 4; i++) {
            assertEquals(
                    252,
                    ImageIO.read(folder.resolve("paper/figure" + i + ".png").toFile())
                            .getWidth());
        }
        List<String> last = List.of(
                Files.readAllLines(folder.resolve("paper/figure3.csv")).get(961).split(","));
        for (int n = 1; n <= 4; n++) {
            assertEquals(Math.abs(2 * Math.pow(-1.5, n) - 1), Double.parseDouble(last.get(n)), 1e-8);
        }
    }
}
