package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import stabilitymaps.api.Interval;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** Peaks that a neutral root hides, or that are far thinner than any grid. */
class HiddenPeaksTest {
    private static final double OMEGA = 0.01, DT = 20;

    /**
     * A steady variable, and two oscillators whose coupling c makes them grow where their frequencies are within 2c. The
     * second has ω = 0.01; the eigenvalues are i (ω₁ + ω)/2 ± √(c² − (ω₁ − ω)²/4).
     */
    private static String resonator(String name, ToDoubleFunction<State> frequency, ToDoubleFunction<State> coupling) {
        return "iterations=inf system="
                + Stability.define(name, "steady", "a", "b").matrix(s -> {
                    double c = coupling.applyAsDouble(s) + 0 * s.temperature();
                    return List.of(
                            List.of(0, 0, 0),
                            List.of(0, List.of(0, frequency.applyAsDouble(s)), c),
                            List.of(0, c, List.of(0, OMEGA)));
                });
    }

    /** Γ − 1 of the centred scheme for the eigenvalue c + iω. */
    private static double growth(double c) {
        double h = DT / 2;
        return Math.hypot(1 + h * c, h * OMEGA) / Math.hypot(1 - h * c, h * OMEGA) - 1;
    }

    @Test
    void everyPeakThatWasOnceMissedIsFound() throws IOException {
        List<Map<String, String>> rows = Cases.reference("missed-peaks.csv");
        assertEquals(121, rows.size());
        rows.parallelStream().forEach(row -> {
            double least = Double.parseDouble(row.remove("at_least"));
            row.keySet().removeIf(key -> key.startsWith("found_"));
            double found = Tasks.EVAL.one(Options.of(row), Tasks.SILENT).get("gamma");
            assertTrue(found - 1 >= 0.99 * (least - 1), row + " gives " + found);
        });
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/hidden-peaks.txt", delimiter = '|')
    void aWaveThatHidesBetweenSamplesIsFound(
            String settings, String ranges, String wave, double growth, @TempDir Path folder) {
        String line = Pattern.compile("hybrid(\\d+)")
                .matcher(settings)
                .replaceAll(name -> Matcher.quoteReplacement(
                        Draw.hybrid(Integer.parseInt(name.group(1)), folder).toString()));
        assertEquals(growth, gammaOf(line + " " + wave) - 1, 0.01 * growth);
        Measure worst = Measure.of(
                Problem.of(Cases.values(OptionLine.parse(line + " worst " + ranges)), FileSources.READER, Tasks.SILENT),
                Tasks.SILENT);
        assertEquals(growth, worst.at(worst.problem().point(), Tasks.SILENT).value() - 1, 0.03 * growth);
        assertTrue(worst.verdictAt(worst.problem().point(), null, Tasks.SILENT).value() > 1 + 1e-8);
    }

    @Test
    void aCheckSeesTheResonanceOfAColumn() {
        ModelReport report = Stability.check(given("levels=hybrid scheme=3tl dt=330.7 tref=363.8 epsilon=0.06687"
                + " asselin=0.07842 toffset=-13.99 pref=87850 dx=112.2"));
        assertEquals("unstable", report.verdict());
        assertTrue(report.gamma() >= 1.009013, report::text);
    }

    /** Anywhere in the range, and next to its ends; as a point on a line, and as a slanted ridge on a plane. */
    @Test
    void aResonanceIsFoundHoweverThin() {
        Random random = new Random(10);
        for (int i = 0; i < Integer.getInteger("stabilitymaps.resonances", 150); i++) {
            double c = Math.pow(10, random.nextDouble(-8.7, -4));
            double margin = Math.pow(10, random.nextDouble(-5, -1));
            double place = i % 3 == 0 ? random.nextDouble() : i % 3 == 1 ? margin : 1 - margin;
            double k = 1e-6 * Math.pow(1e5, place);
            double power = random.nextDouble(0.1, 2);
            double slant = random.nextDouble(-1, 1);
            boolean plane = i % 5 == 0;
            String system = resonator(
                    "thin",
                    s -> OMEGA * Math.pow(s.k() / k, power) * (plane ? Math.pow(Math.abs(s.nu()), slant) : 1),
                    s -> c);
            assertEquals(growth(c), gammaOf(system + " worst") - 1, 0.01 * growth(c) + 5e-10, "case " + i);
        }
    }

    /** The coupling peaks between two lines of the grid, on a ridge that runs across both. */
    @Test
    void aThinRidgeIsClimbedToItsSummit() {
        String system = resonator(
                "ridge",
                s -> 40 * s.k() / Math.sqrt(Math.abs(s.nu())),
                s -> 1e-5 / (1 + Math.pow(Math.log(Math.abs(s.nu()) / 4.4), 2)));
        Map<String, Double> worst = Stability.evaluate(given(system + " worst"));
        assertEquals(growth(1e-5), worst.get("gamma") - 1, 1e-3 * growth(1e-5));
        assertEquals(4.4, Math.abs(worst.get("worst_nu")), 0.2);
    }

    @Test
    void aWindowFarNarrowerThanTheScanSplitsAnInterval() {
        String system = resonator("window", s -> OMEGA * s.actualTemperature() / 277.77, s -> 1e-8);
        List<Interval> stable = Stability.domain(given(system + " x=tbar"));
        assertEquals(2, stable.size(), stable::toString);
        assertEquals(277.77 * (1 - 2e-6), stable.get(0).upper(), 1e-6);
        assertEquals(277.77 * (1 + 2e-6), stable.get(1).lower(), 1e-6);
    }

    @Test
    void soDoesOneThatOnlySomeWavesHave() {
        // The frequencies meet only near one k and one temperature.
        String system = resonator(
                "island",
                s -> OMEGA
                        * (1
                                + Math.pow(Math.log(s.k() / 3e-4), 2) / 100
                                + Math.pow(s.actualTemperature() / 277.77 - 1, 2)),
                s -> 1e-8);
        List<Interval> stable = Stability.domain(given(system + " x=tbar worst"));
        assertEquals(2, stable.size(), stable::toString);
        assertEquals(277.77 * (1 - Math.sqrt(2e-6)), stable.get(0).upper(), 0.01);
        assertEquals(277.77 * (1 + Math.sqrt(2e-6)), stable.get(1).lower(), 0.01);
    }

    /** Where the equations' own growth passes through zero, the ratio has a sharp ridge. */
    @Test
    void relativeGrowthOnASlopeIsNeverBelowADenseScan() {
        String line = "iterations=2 tref=350 tacoustic=100 epsilon=0.05 filtered=all dt=50 quantity=relative slope=";
        double scanned = Arrays.stream(
                        ((MapData) Cases.map(line + "-0.3 x=k xmin=1e-5 xmax=1e-4 xsteps=2000 y=nu ymax=0.2 ysteps=2"))
                                .values())
                .max()
                .orElseThrow();
        assertTrue(scanned > 1.0034);
        assertTrue(gammaOf(line + "0.3 worst dx=1300") >= scanned - 1e-9);
    }

    @Test
    void aSearchThatRunsOutOfEffortDoesNotSayStable() {
        String system = resonator("restless", s -> 10 * OMEGA * Math.sin(3e4 * Math.log(s.k())), s -> 0);
        List<String> notes = new ArrayList<>();
        StabilityMap map =
                Stability.map(given(system + " worst xsteps=2 ysteps=2 ymin=20 ymax=21"), Shared.noting(notes));
        assertEquals(Double.NaN, map.value(0, 0));
        assertFalse(map.isStable(0, 0));
        assertTrue(notes.toString().contains("ran out of effort"), notes::toString);
        assertEquals(1, gammaOf(system + " worst kmin=1e-3 kmax=1.001e-3"), 1e-9);
        assertEquals(List.of(), Stability.domain(given(system + " worst xsteps=2")));
    }

    /** Two damped roots meet between samples, and one is thrown past the unit circle. numpy's scan of ν gives 1.00440. */
    @Test
    void aMeetingOfDampedRootsThatMoveFarIsFound() {
        assertEquals(
                1.0044,
                Cases.gammaOf(
                        "system=acoustic-2d scheme=ars222 splitting=backward dx=10254.88458333621 dt=15.880786429740578 worst"),
                1e-5);
    }

    /** WRF's sound waves turn by half a circle from one usual sample of ν to the next, and resonate at λ = −1. */
    @Test
    void aResonanceOfRootsThatTurnFastIsFound() {
        String wrf = "scheme=wrf system=euler-height grid=c dx=3000 dz=50 wind=30 advection=upwind5 dt=28 tbar=190 ";
        double oneWave = Cases.gammaOf(wrf + "k=0.001047 nu=0.001785");
        assertTrue(oneWave > 1.079 && Cases.gammaOf(wrf + "worst") >= oneWave);
    }
}
