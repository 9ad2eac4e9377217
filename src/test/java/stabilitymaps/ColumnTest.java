package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.imglib2.type.numeric.real.DoubleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.ColumnReport;
import stabilitymaps.api.Interval;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.cli.Shell;

/** Real atmospheres on a model's levels. */
class ColumnTest {
    @ParameterizedTest
    @CsvSource({"sigma10, 36", "L31.dta, 36"})
    void everyReferenceRowPasses(String levels, int count) throws IOException {
        List<Map<String, String>> rows = Cases.reference("column-growth-rates.csv").stream()
                .filter(row -> row.get("levels").equals(levels))
                .toList();
        assertEquals(count, rows.size());
        for (Map<String, String> row : rows) {
            double expected = Double.parseDouble(row.remove("expected"));
            row.put(
                    "levels",
                    levels.equals("sigma10")
                            ? "10"
                            : Shared.model("levels/" + levels).toString());
            assertEquals(expected, Tasks.EVAL.one(Options.of(row), Tasks.SILENT).get("gamma"), 1e-7, row::toString);
        }
    }

    /** A case reported to SpeedyWeather.jl. */
    @ParameterizedTest
    @CsvSource({"150, 1", "300, 1", "100, 2.44617", "80, 3.40205"})
    void eightLayersGrowUnderAColdReference(double tref, double expected) {
        ColumnReport report = Stability.column(Map.of(
                "levels",
                8,
                "scheme",
                "3tl",
                "dt",
                300,
                "k",
                256 / 6.371e6,
                "tref",
                tref,
                "profile",
                List.of(231.8, 226.1, 228.4, 239.9, 251.0, 260.2, 268.5, 276.9)));
        assertEquals(expected, report.gamma(), 6e-6);
        assertEquals(expected == 1 ? "stable" : "unstable", report.verdict());
    }

    @ParameterizedTest
    @CsvSource({"3tl, 600, 1e6", "2tl-x, 300, 1e6", "2tl, 300, 900", "3tl, 600, inf", "2tl, 300, inf"})
    void isothermalAirOnSigmaLevelsHasTheKnownBounds(String scheme, double warmest, String dt) {
        List<Interval> stable = Stability.domain(
                given("levels=10 profile=400 scheme=%s dt=%s x=toffset xmin=-333 xmax=333", scheme, dt));
        assertEquals(1, stable.size(), stable::toString);
        assertEquals(-333, stable.get(0).lower());
        assertEquals(warmest - 400, stable.get(0).upper(), 0.01);
    }

    @Test
    void onHybridLevelsTwoTimeLevelsNeedAHighReferencePressure(@TempDir Path folder) throws IOException {
        Path levels =
                Files.writeString(folder.resolve("levels.txt"), "0 0\n10000 0\n20000 0.1\n12000 0.5\n3000 0.85\n0 1\n");
        StabilityMap map = Cases.map(
                "levels=[%s] profile=250 scheme=2tl-x x=tref xmin=300 xsteps=2 y=pref ymin=20000 ymax=120000 ysteps=6",
                levels);
        assertEquals(Double.NaN, map.value(0, 0));
        assertTrue(map.value(0, 2) > 1.01);
        assertTrue(map.isStable(0, 5));
        assertRefused(() -> gammaOf("levels=[%s] pref=20000", levels), "pref = 20000", "cross");
        assertRefused(
                () -> Cases.map("levels=[%s] ps=20000 x=tref y=k xsteps=2 ysteps=2", levels), "ps = 20000", "cross");
    }

    @Test
    void aColumnThatIsItsOwnReferenceIsNeutralAtAnyStep() {
        for (String scheme : List.of("2tl", "2tl-x", "3tl")) {
            StabilityMap map = Cases.map(
                    "levels=30 profile=standard refprofile=standard pref=101325 scheme=%s x=dt xmin=1e-3 xmax=1e8 xsteps=12 y=iterations ymax=2",
                    scheme);
            for (DoubleType gamma : map.img()) assertEquals(1, gamma.get(), 1e-9, scheme);
        }
    }

    @ParameterizedTest
    @CsvSource({"5000, 1.211612051", "0, 1.201426574"})
    void theTopMayLieAtAnyPressure(double top, double expected, @TempDir Path folder) throws IOException {
        Path levels = Files.writeString(folder.resolve("levels.txt"), top + " 0\n9000 0\n16000 0.2\n7000 0.7\n0 1\n");
        assertEquals(expected, gammaOf("levels=[%s] scheme=2tl-x dt=900 k=1e-4 pref=80000", levels), 1e-9);
    }

    @Test
    void sigmaLevelsMayBeTyped() {
        assertEquals(gammaOf("levels=4 tref=250"), gammaOf("levels=0,0.25,0.5,0.75,1 tref=250"));
        assertEquals(
                gammaOf("levels=4 tref=250"),
                Stability.gamma(Map.of("levels", List.of(1.0, 0.75, 0.5, 0.25, 0.0), "tref", 250)));
        assertRefused(() -> gammaOf("levels=0.1,0.5,0.9"), "levels = 0.1,0.5,0.9", "full levels");
        assertRefused(() -> gammaOf("levels=301"), "1 to 300");
    }

    @Test
    void gammaDependsOnKTimesTheStepAlone() {
        assertEquals(
                gammaOf("system=column tref=200 k=1e-4 dt=900"), gammaOf("system=column tref=200 k=1e-2 dt=9"), 1e-10);
    }

    @Test
    void aSuperadiabaticLayerIsWarnedOfAndMapsUseRelative() {
        List<String> notes = new ArrayList<>();
        StabilityMap map = Stability.map(
                given(
                        "levels=4 profile=[220 230 250 310] tref=350 dt=100 x=toffset xmin=-1 xmax=1 xsteps=2 y=pref ysteps=2"),
                Shared.noting(notes));
        assertEquals("relative", map.quantity());
        assertTrue(notes.get(0).contains("statically unstable just below level 3"), notes::toString);
    }

    @Test
    void anAtmospheresOwnGrowthDoesNotHideTheSchemes() {
        String line = "levels=4 profile=[220 230 250 310] tref=200 ";
        assertTrue(gammaOf(line + "k=0.1 quantity=relative") < 1);
        assertEquals("unstable", Stability.column(given(line + "k=0.1")).verdict());
        assertEquals("unstable", Stability.column(given(line + "dt=inf")).verdict());
        assertEquals("unstable", Stability.check(given(line + "dt=900 dx=1000")).verdict());
        assertTrue(Stability.domain(given(line + "x=dt xmin=1e4 xmax=1e6")).isEmpty());
        assertRefused(() -> gammaOf(line + "dt=inf quantity=relative"), "relative", "dt = inf");
    }

    @Test
    void mixingKeepsTheHeatAndLeavesStableLayersAlone() {
        double[] mixed = Levels.sigma(4).mixed(new double[] {220, 240, 250, 310}, 1e5, 0.28);
        assertArrayEquals(new double[] {220, 240}, Arrays.copyOf(mixed, 2));
        assertEquals(560, mixed[2] + mixed[3], 1e-10);
        assertEquals(Math.pow(6 / 7.0, 2 * 0.28), mixed[2] / mixed[3], 1e-12);
    }

    /** An error in the reference that is confined to the lowest layers makes a mode that peaks among them. */
    @Test
    void theShellPrintsGammaVerdictTimeAndLevel() {
        List<String> lines = Shell.run("column --levels 6 --profile 250 --refprofile 250,250,250,250,250,330")
                .out()
                .lines()
                .toList();
        assertEquals(
                List.of("gamma", "verdict", "efolding", "level"),
                lines.stream().map(line -> line.split("=")[0]).toList());
        assertEquals("verdict=unstable", lines.get(1));
        assertEquals(
                900 / Math.log(Double.parseDouble(lines.get(0).substring(6))),
                Double.parseDouble(lines.get(2).replaceAll("[^\\d.]", "")),
                0.01);
        assertTrue(lines.get(3).matches("level=[56] of 6.*"), lines.get(3));
    }
}
