package stabilitymaps.internal.task.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.given;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.Cases;
import stabilitymaps.Shared;
import stabilitymaps.Stability;
import stabilitymaps.api.ModelReport;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.ui.cli.Shell;

/** Verdicts and advice. */
class CheckTest {
    private static final String UNSTABLE = """
            &NAMARG LECMWF=.FALSE., /
            &NAMDYNA LNHEE=.TRUE., LNESC=.TRUE., LPC_FULL=.FALSE., /
            &NAMDYN SITR=350., SITRA=350., NSITER=0, VESL=0.05, XIDT=0., /
            """;

    @TempDir
    Path folder;

    private Cases.Ran check(String namelist, String flags) throws IOException {
        return Shell.run("check " + flags + " --namelist", Files.writeString(folder.resolve("fort.4"), namelist));
    }

    /** Edits the file by each piece of advice in turn, and checks it again. */
    private void followAdvice(String namelist, String flags, String... expectedKeys) throws IOException {
        Cases.Ran ran = check(namelist, flags + " --json");
        JsonObject report = JsonParser.parseString(ran.out()).getAsJsonObject();
        assertEquals(1, ran.status());
        assertEquals("unstable", report.get("verdict").getAsString());
        List<String> keys = new ArrayList<>();
        for (com.google.gson.JsonElement advice : report.getAsJsonArray("advice")) {
            keys.add(advice.getAsJsonObject().get("key").getAsString());
            String edited = namelist;
            for (com.google.gson.JsonElement element : advice.getAsJsonObject().getAsJsonArray("lines")) {
                edited = edited.replaceFirst(
                        "\\b" + element.getAsString().split("=")[0] + "=[^,]*,", element.getAsString());
            }
            Cases.Ran again = check(edited, flags);
            assertEquals(0, again.status(), advice + again.out() + again.err());
        }
        assertEquals(List.of(expectedKeys), keys);
    }

    @Test
    void aWarmAcousticReferenceIsUnstableAndEachAdviceCuresIt() throws IOException {
        followAdvice(UNSTABLE, "--dt 50 --dx 1300", "SITRA", "NSITER", "VESL");
    }

    @Test
    void soItIsInAromesOwnFile() throws IOException {
        String arome = Files.readString(Shared.model("namelists/arome_cy46t1_oper.nam"));
        assertEquals(0, check(arome, "--dt 50 --dx 1300").status());
        followAdvice(
                arome.replace("SITRA=100", "SITRA=350")
                        .replace("NSITER=1", "NSITER=0")
                        .replace("LPC_FULL=.TRUE.", "LPC_FULL=.FALSE."),
                "--dt 50 --dx 1300",
                "SITRA",
                "NSITER",
                "VESL");
    }

    @Test
    void adviceOnVeslSwitchesXidtOff() throws IOException {
        followAdvice(
                "&NAMARG LECMWF=F, /\n&NAMDYNA LPC_FULL=F, /\n&NAMDYN SITR=280., XIDT=0.05, VESL=0., NSITER=0, TSTEP=900., /",
                "--dx 10000",
                "SITR",
                "NSITER",
                "VESL");
    }

    /** With BETADT = 0 leapfrog is explicit, and needs Δt ≤ Δx/(√2·πc) = 6.8 s for the diagonal external wave at 330 K. */
    @Test
    void aShorterStepCanBeTheCure() throws IOException {
        followAdvice(
                "&NAMDYNA LTWOTL=F, LPC_FULL=F, /\n&NAMDYN BETADT=0., VESL=0., NSITER=0, REPS1=0., REPS2=0., TSTEP=60., /",
                "--dx 10000",
                "TSTEP");
        assertTrue(Shell.run("check --dx 10000", folder.resolve("fort.4")).out().contains("Δt = 5 s"));
    }

    /** The two-time-level scheme needs T̄ ≤ T* (Simmons and Temperton 1997). */
    @Test
    void aHydrostaticModelIsStableUpToItsReferenceWhichIsTheSmallestCure() {
        ModelReport report = Stability.check(given("system=hydrostatic scheme=2tl-x tref=300 dt=900 dx=10000"));
        assertEquals(1, report.stableRange().size());
        assertEquals(300, report.stableRange().get(0).upper(), 0.02);
        assertTrue(report.text().contains("the cure begins at 330"), report::text);
        assertEquals(Map.of("tref", "340"), report.advice().get("SITR"));
        assertEquals(900 / Math.log(report.gamma()), report.efolding(), 1e-6);
        assertTrue(report.text().contains("necessary condition only"));
    }

    @Test
    void theExitStatusTellsWeakGrowthApart() {
        String line = "check --system hydrostatic --tref 329.9 --dt 900 --dx 10000";
        assertEquals(3, Shell.run(line).status());
        assertEquals(1, Shell.run(line + " --slow 1e8").status());
        assertEquals(0, Shell.run(line + " --tmax 329").status());
    }

    @Test
    void theMapMarksTheModel() throws IOException {
        assertEquals(
                0,
                Shell.run("check --system hydrostatic --tref 350 --dt 900 --out", folder.resolve("check.svg"))
                        .status());
        assertTrue(Files.readString(folder.resolve("check.svg")).contains(">this model<"));
    }

    @Test
    void theSteepestSafeSlopeIsSafeAndTheNextIsNot() {
        Check check = Check.of(
                Cases.values(OptionLine.parse(
                        "iterations=2 tref=350 tacoustic=100 epsilon=0.05 filtered=all dt=50 dx=1300 slope=0.5")),
                Tasks.SILENT);
        double steepest = check.steepestSlope(Tasks.SILENT);
        assertEquals(Quantity.RELATIVE, check.waves().quantity());
        assertNotEquals(
                Verdict.UNSTABLE,
                check.with(Values.NONE.with(Physics.SLOPE, steepest)).verdict(Tasks.SILENT));
        assertEquals(
                Verdict.UNSTABLE,
                check.with(Values.NONE.with(Physics.SLOPE, steepest + 0.005)).verdict(Tasks.SILENT));
    }

    /** With the air at the reference, decentring alone damps: |λ|² = (1 + (1 − ε)²x²)/(1 + (1 + ε)²x²), x = ωΔt/2. */
    @Test
    void theCostIsTheDampingOfASlowWave() {
        double x = 2 * Math.PI / 1e6 * 287 * Math.sqrt(255 / 1004.5 / 9.25) * 450;
        double expected = 1 - Math.pow((1 + 0.81 * x * x) / (1 + 1.21 * x * x), 96 / 2.0);
        assertEquals(
                expected,
                Advisor.loss(Problem.of(
                        Cases.values(OptionLine.parse("tref=255 epsilon=0.1 dt=900")),
                        FileSources.READER,
                        Tasks.SILENT)),
                1e-10);
    }

    @Test
    void aColumnDoesNotExcuseUnstableSoundWaves() throws IOException {
        assertEquals(1, check(UNSTABLE, "--dt 50 --dx 1300 --levels 6").status());
        Cases.Ran ran = check(UNSTABLE, "--dt 50 --dx 1300 --levels 6 --system column");
        assertEquals(1, ran.status());
        assertTrue(ran.out().contains("With sound waves, in isothermal air: unstable"), ran.out());
    }

    @Test
    void aStepThatOnlySlipsUnderTheToleranceIsNoCure() {
        assertFalse(Stability.check(given("system=hydrostatic scheme=2tl-x tref=329.99 dt=900 dx=150000"))
                .advice()
                .containsKey("TSTEP"));
    }

    @Test
    void aColumnIsCheckedOnItsOwnProfile() {
        ModelReport report = Stability.check(given("levels=6 profile=307 tref=300 dt=900 dx=10000"));
        assertEquals("unstable", report.verdict());
        assertEquals(-7, report.stableRange().get(0).upper(), 0.6);
        assertTrue(report.text().contains("the cure begins at 307"), report::text);
        assertEquals(Map.of("tref", "317"), report.advice().get("SITR"));
    }
}
