package stabilitymaps.internal.task.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.Cases;
import stabilitymaps.Shared;
import stabilitymaps.Stability;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.system.Prognostic;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.cli.Shell;

/** Checks of models on their levels, in several atmospheres, in wind and with their diffusion. */
class RealModelTest {
    private static final String LEVELS = "&NAMVV1 DVALH(0)=0., 20000., 10000., 0., DVBH(0)=0., 0.1, 0.55, 1. /\n";
    private static final String ELASTIC =
            "&NAMARG LECMWF=F, LELAM=T /\n&NAMDYNA LNHEE=T, LNESC=T, LPC_FULL=T /\n&NAMDYN SITR=350., SITRA=100., SIPR=90000., NSITER=1, VESL=0.05, XIDT=0., TSTEP=50., %s /\n";

    @TempDir
    Path folder;

    private static JsonObject json(String line, Object... values) {
        return JsonParser.parseString(Tasks.CHECK
                        .run(Options.of(Cases.given(line + " json", values)), Tasks.SILENT)
                        .value()
                        .json())
                .getAsJsonObject();
    }

    private Path namelist(String text) throws IOException {
        return Files.writeString(folder.resolve("fort.4"), text);
    }

    @Test
    void aNamelistsOwnLevelsAreUsedAndItsIsothermalRangeStays() throws IOException {
        Path file = namelist(ELASTIC.formatted("") + LEVELS);
        JsonObject report = json("namelist=%s dx=1300", file);
        assertEquals(
                "euler-column", report.getAsJsonObject("settings").get("system").getAsString());
        assertTrue(
                report.keySet()
                        .containsAll(List.of("stable_tbar", "stable_toffset", "euler_verdict", "gamma", "advice")),
                report::toString);
        assertEquals(
                "euler",
                json("namelist=%s dx=1300 tmin=200", file)
                        .getAsJsonObject("settings")
                        .get("system")
                        .getAsString());
    }

    /** The two-time-level scheme on σ levels needs a reference that is warmer than the air. */
    @Test
    void theCaseThatFailsIsNamedAndAdviceCuresAllCases() {
        String line = "levels=4 scheme=2tl-x dt=900 dx=10000 atmospheres=[280; 310@70000; 305]";
        JsonObject report = json(line + " tref=300");
        assertEquals(
                List.of("stable", "unstable", "unstable"),
                report.getAsJsonArray("cases").asList().stream()
                        .map(one -> one.getAsJsonObject().get("verdict").getAsString())
                        .toList());
        assertEquals("310@70000", report.getAsJsonObject("worst").get("case").getAsString());
        assertEquals(
                "320",
                report.getAsJsonArray("advice")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("options")
                        .get("tref")
                        .getAsString());
    }

    @Test
    void theUsualAtmospheresAreSix() {
        Cases.Ran ran = Shell.run("check --levels 4 --tref 350 --dx 10000 --atmospheres");
        assertEquals("Verdict: stable", ran.out().lines().findFirst().orElseThrow());
        assertEquals(
                6,
                ran.out()
                        .lines()
                        .filter(line -> line.matches(
                                " +(tropical|mid-latitude|polar winter), (sea level|over 3,000 m) +stable.*"))
                        .count(),
                ran.out());
    }

    /** The worst wind need not be the strongest: this resonance lies at 26 m/s. */
    @Test
    void everyWindUpToTheGivenOneIsCovered() {
        Survey survey =
                Survey.of(Tasks.CHECK.resolve(OptionLine.parse("model=arome wind=40"), Tasks.SILENT), Tasks.SILENT);
        Measure.Reading worst = survey.cases().get(1).check().worst(Tasks.SILENT);
        assertEquals("lagrangian-cubic", worst.at().choice(Flow.ADVECTION));
        assertEquals(1.05, worst.value(), 0.005);
        assertEquals(26, worst.at().get(Flow.WIND), 1);
    }

    /** Explicit leapfrog needs ckΔt ≤ 1, and the diagonal wave has k = √2·π/Δx. */
    @Test
    void anExplicitSchemeIsCheckedAlongTheDiagonal() {
        double limit = 10000 / Math.PI / Math.sqrt(4 * 287.0 * 287 * 330 / 1004.5);
        String line = "system=shallow-water scheme=3tl beta=0 dx=10000 dt=%s";
        assertEquals(
                "stable", json(line, 0.99 * limit / Math.sqrt(2)).get("verdict").getAsString());
        assertEquals(
                "unstable",
                json(line, 1.01 * limit / Math.sqrt(2)).get("verdict").getAsString());
    }

    private double rate(String text, double dx, Prognostic variable, double[] pressures, String wave)
            throws IOException {
        Problem problem = Problem.of(Cases.values(OptionLine.parse(wave)), FileSources.READER, Tasks.SILENT);
        return ModelSettings.of(Namelist.parse(namelist(text), text))
                .diffusion(dx)
                .orElseThrow()
                .diffuser()
                .rate(variable, pressures, problem.point());
    }

    /** A run with these keys prints HDIRDIV = 406.50407 s in its listing. */
    @Test
    void aromesDiffusionHasTheTimeThatTheModelPrints() throws IOException {
        String text = ELASTIC.formatted("RDAMPDIV=20., RDAMPT=0.");
        double[] pressures = {50, 101325 / 4.0};
        Prognostic wind = new Prognostic("U", Prognostic.Kind.WIND, 0);
        assertEquals(1 / 406.50407, rate(text, 2500, wind, pressures, "k=" + Math.PI / 2500), 1e-10);
        assertEquals(
                4 / 406.50407 / 16,
                rate(text, 2500, new Prognostic("U", wind.kind(), 2), pressures, "k=" + Math.PI / 5000),
                1e-10);
        assertEquals(
                1013.25 / 406.50407,
                rate(text, 2500, new Prognostic("U", wind.kind(), 1), pressures, "k=" + Math.PI / 2500),
                1e-7);
        assertEquals(0, rate(text, 2500, new Prognostic("T′", Prognostic.Kind.TEMPERATURE, 2), pressures, "k=1e-3"));
    }

    @Test
    void theIfsDampsItsShortestWaveAsItsGridDemands() throws IOException {
        String wave = "dt=600 k=" + 255 / 6371229.0;
        Prognostic wind = new Prognostic("D", Prognostic.Kind.WIND, 0);
        assertEquals(
                1 / (6 * 600.0), rate("&NAMDYN / &NAMDIM NSMAX=255, NDGLG=256 /", 1, wind, new double[0], wave), 1e-15);
        assertEquals(
                1 / (2 * 255 * 600.0),
                rate("&NAMDYN / &NAMDIM NSMAX=255, NDGLG=512 /", 1, wind, new double[0], wave),
                1e-15);
        // At 1 Pa, z = 23.5.
        assertEquals(
                15.5 / 2500,
                rate(
                        "&NAMDYN / &NAMDIM NSMAX=255, NDGLG=256 /",
                        1,
                        new Prognostic("T′", Prognostic.Kind.TEMPERATURE, 1),
                        new double[] {1, 5e4},
                        wave),
                1e-15);
    }

    /** Diffusion that is the same for all variables is that of the option, which divides Γ by 1 + Δt/τ at the shortest wave. */
    @Test
    void theReportSaysHowStrongTheDiffusionWouldHaveToBe() throws IOException {
        String keys =
                "&NAMARG LECMWF=F / &NAMDYNA LNESC=T / &NAMDYN SITR=300., XIDT=0., TSTEP=100., REXPDH=0.001, RRDXTAU=100., RDAMPDIV=%1$s, RDAMPT=%1$s /";
        JsonObject report = json("namelist=%s dx=1000", namelist(keys.formatted("100.")));
        double gamma = report.get("gamma").getAsDouble();
        assertEquals("unstable", report.get("verdict").getAsString());
        assertEquals(
                gamma / 1.1, report.getAsJsonObject("diffusion").get("gamma").getAsDouble(), 1e-3);
        assertTrue(gamma > 1.15 && gamma < 1.2);
        assertEquals(2, report.getAsJsonObject("diffusion").get("factor").getAsDouble());
        Cases.Ran ran = Shell.run("check --dx 1000", namelist(keys.formatted("10.")));
        assertEquals(1, ran.status());
        assertTrue(ran.out().contains("With the model's diffusion: stable; it removes the growth"), ran.out());
    }

    @Test
    void noModelThatRunsEveryDayIsUnstableAtRest() {
        for (String model : ModelSettings.MODEL.choices()) {
            Survey survey =
                    Survey.of(Tasks.CHECK.resolve(OptionLine.parse("model=" + model), Tasks.SILENT), Tasks.SILENT);
            survey.cases()
                    .forEach(one -> assertTrue(one.check().verdict(Tasks.SILENT).compareTo(Verdict.WEAK) <= 0, model));
            assertEquals(1, Cases.gammaOf("model=%s tbar=250", model), 0.5, model);
        }
    }

    @Test
    void aPresetIsTheModelsOwnNamelist() {
        Function<String, Map<String, String>> settings = line -> Tasks.CHECK
                .effective(Tasks.CHECK.resolve(OptionLine.parse(line), Tasks.SILENT))
                .asMap();
        assertEquals(
                settings.apply("dt=50 dx=1300 namelist=" + Shared.model("namelists/arome_cy46t1_oper.nam")),
                settings.apply("model=arome"));
        String yaml = "dt=75 dx=2500 namelist=" + Shared.model("namelists/accord_cy49t2_arome_alaro_harmonie.yml");
        assertEquals(settings.apply(yaml + " block=ALARO"), settings.apply("model=alaro"));
        assertEquals(settings.apply(yaml + " block=HARMONIE_AROME"), settings.apply("model=harmonie"));
    }

    @Test
    void thePageHoldsEverythingAndKeepsUsersTextAsText() throws IOException {
        Path file = Files.writeString(folder.resolve("a<i>&b.4"), ELASTIC.formatted("SITRA=350., NSITER=1") + LEVELS);
        Path out = folder.resolve("report.html");
        Tasks.CHECK.run(
                Options.of(Map.of("namelist", file, "dx", 1300, "title", "<script>x & y</script>", "out", out)),
                Tasks.SILENT);
        String page = Files.readString(out);
        assertTrue(page.contains("<h1>&lt;script&gt;x &amp; y&lt;/script&gt;</h1>")
                && page.contains("a&lt;i&gt;&amp;b.4"));
        assertFalse(page.contains("<script")
                || page.contains("<i>")
                || Pattern.compile("(src|href)=\"(?!data:)").matcher(page).find());
        assertEquals(2, page.split("<svg").length - 1);
        Stream.of("Verdict: ", "SITR=350", "Limits of the analysis", "Fastest mode")
                .forEach(part -> assertTrue(page.contains(part), part));
    }

    @Test
    void anOutputCannotReplaceOneOfTheAtmospheres() throws IOException {
        Path profile = Files.writeString(folder.resolve("air.csv"), "p (hPa),T (K)\n1000,288\n500,250\n100,220\n");
        Cases.assertRefused(
                () -> Stability.check(Map.of("levels", 4, "atmospheres", profile + "@90000", "out", profile)),
                "would replace the input");
    }
}
