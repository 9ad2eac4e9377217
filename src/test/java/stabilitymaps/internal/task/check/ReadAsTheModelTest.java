package stabilitymaps.internal.task.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.given;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.Cases;
import stabilitymaps.Shared;
import stabilitymaps.Stability;
import stabilitymaps.api.InputException;
import stabilitymaps.api.ModelReport;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** Where a plain reading of a namelist differs from the model's, and what advice the model accepts. */
class ReadAsTheModelTest {
    private static final String BLENDED = """
            &NAMARG LECMWF=.FALSE. /
            &NAMDYNA LNHHY=.TRUE., RNHHY_NL1=1., RNHHY_NL2=1., RNHHY_LI1=1., RNHHY_LI2=1. /
            &NAMDYN SITR=350., SITRA=350., XIDT=0., VESL=0.05 /
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Path write(String text) {
        try {
            return Files.writeString(folder.resolve("fort.4"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> read(String text) {
        notes.clear();
        return Tasks.ROOTS
                .resolve(Options.of(Map.of("namelist", write(text), "dt", 50)), Shared.noting(notes))
                .asMap();
    }

    private boolean noted(String text) {
        return notes.stream().anyMatch(note -> note.contains(text));
    }

    private ModelReport check(String text) {
        return Stability.check(Map.of("namelist", write(text), "dt", 50, "dx", 1300));
    }

    private static Map<String, List<String>> lines(ModelReport report) {
        Map<String, List<String>> lines = new LinkedHashMap<>();
        for (JsonElement advice :
                JsonParser.parseString(report.json()).getAsJsonObject().getAsJsonArray("advice")) {
            lines.put(
                    advice.getAsJsonObject().get("key").getAsString(),
                    advice.getAsJsonObject().getAsJsonArray("lines").asList().stream()
                            .map(JsonElement::getAsString)
                            .toList());
        }
        return lines;
    }

    @Test
    void aRefusalNamesTheRepeatedGroupThatCausesIt() {
        String message = assertThrows(
                        InputException.class, () -> read("&NAMDYNA LPC_FULL=T /\n&NAMDYN /\n&NAMDYN NSITER=1 /"))
                .getMessage();
        assertTrue(message.contains("&NAMDYN on line 3 repeats a group") && message.endsWith("NSITER=1"), message);
    }

    /** Our epsilon acts on the linear terms by default, and with two time levels VESL acts on all. */
    @Test
    void adviceOnVeslThatIsGivenWithoutANamelistHoldsInOne() {
        String settings = "scheme=2tl iterations=2 dt=120 tref=290 dx=2500 epsilon=";
        String vesl =
                lines(Stability.check(Cases.given(settings + 0.02))).get("VESL").get(0);
        Path namelist = write(
                "&NAMARG LECMWF=F /\n&NAMDYNA LNHEE=T, LNESC=T, LSETTLS=F, LPC_FULL=T /\n&NAMDYN SITR=290., SITRA=290., NSITER=1, XIDT=0., "
                        + vesl + " /");
        assertEquals(
                "stable",
                Stability.check(Map.of("namelist", namelist, "dt", 120, "dx", 2500))
                        .verdict());
        assertEquals(
                "stable",
                Stability.check(Cases.given(settings + vesl.replaceAll("VESL=|,", "")))
                        .verdict());
    }

    @Test
    void ofARepeatedGroupOnlyTheFirstCounts() {
        String text = """
                &NAMARG LECMWF=F /
                &NAMDYNA LNHEE=T, LNESC=T, LPC_FULL=T, LPC_CHEAP2=T, LPC_SPHY=T /
                &NAMDYN SITR=350., SITRA=100., NSITER=1, XIDT=0. /
                &NAMDYN VESL=0.05, SITR=300. /
                """;
        assertEquals(
                List.of("0", "350"),
                List.of(read(text).get("epsilon"), read(text).get("tref")));
        assertTrue(noted("&NAMDYN on line 4 repeats a group"), notes::toString);
        ModelReport report = check(text);
        assertEquals("weak growth", report.verdict());
        assertEquals(List.of("VESL", "NSITER"), List.copyOf(report.advice().keySet()));
        assertEquals(
                List.of("NSITER=0,", "LPC_FULL=.FALSE.,", "LPC_CHEAP2=.FALSE.,", "LPC_SPHY=.FALSE.,"),
                lines(report).get("NSITER"));
    }

    @Test
    void theModelPassesOverAGroupThatItCannotFindAndTakesAKeysLastValue() {
        assertEquals("320", read("&namdyn SITR=310. /\n&NAMDYN SITR=320. /").get("tref"));
        assertEquals("320", read("&NAMDYN SITR=310.,\n SITR=320. /").get("tref"));
        assertTrue(noted("replaces SITR=310."), notes::toString);
    }

    @Test
    void blendedEquationsAreEulersOnlyWithAllWeightsOne() {
        ModelReport report = check(BLENDED);
        assertEquals("unstable", report.verdict());
        assertEquals(3.84, report.gamma(), 0.005);
        assertRefused(() -> read(BLENDED.replace("LI2=1.", "LI2=0.5")), "line 2", "RNHHY_LI2", "blend");
        assertRefused(() -> read(BLENDED.replace(", RNHHY_LI2=1.", "")), "RNHHY_LI2", "default");
        assertRefused(() -> read(BLENDED.replace("LNHHY=", "LNHHY_SOLVER_HY=T, LNHHY=")), "LNHHY_SOLVER_HY");
        assertEquals("hydrostatic", read(BLENDED.replace(".TRUE.", "F")).get("system"));
    }

    @Test
    void aKeyThatIsNotKnownToBeHarmlessIsNamed() {
        read("&NAMDYN STIR=300., LNEWSOLVER=T, RDAMPDIV=5., NITMP=3 /\n&NAMPHY LOTHER=T /");
        assertTrue(noted("STIR is not a key that we know, and is left out; did you mean SITR?"), notes::toString);
        assertTrue(noted("harmless: LNEWSOLVER"), notes::toString);
        assertFalse(noted("RDAMPDIV") || noted("NITMP") || noted("LOTHER"), notes::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "&NAMDYN /|LIMPF LSETTLSVF",
                "&NAMDYN LIMPF=F /|LSETTLSVF",
                "&NAMDYN LTWOTL=F /|LSETTLSVF",
                "&NAMDYN LECMWF=F /|''",
                "&NAMDYN LECMWF=F / &NAMGEM RSTRET=2.2 /|LSIDG",
                "&NAMDYN LECMWF=F, LELAM=T / &NAMGEM RSTRET=2.2 /|''"
            })
    void whatIsOnWithoutBeingSetIsNamedToo(String text, String expected) {
        read(text);
        assertEquals(
                expected,
                Stream.of("LIMPF", "LSETTLSVF", "LSIDG")
                        .filter(key -> noted(key + " cannot"))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aStringMayRunOverLinesButNotSwallowSettings() {
        assertEquals(
                "333",
                read("&NAMCT0 CNPPATH='/a/very/\nlong/path', /\n&NAMDYN SITR=333. /")
                        .get("tref"));
        assertRefused(() -> read("&NAMDYN A='x,\n SITR=333.,\n B='y' /"), "line 1", "quote");
    }

    @Test
    void aSlashDoesNotDropSettingsInSilence() {
        assertRefused(() -> read("&NAMDYN VESL=1/10, SITRA=350. /"), "fraction");
        assertRefused(() -> read("&NAMDYN CPATH=a/b, SITR=320. /"), "SITR", "outside any group");
    }

    @Test
    void aCorrectorIsAdvisedOnlyWhereTheModelHasOne() {
        String leapfrog =
                "&NAMARG LECMWF=F /\n&NAMDYNA LNHEE=T, LTWOTL=F /\n&NAMDYN SITR=350., SITRA=350., VESL=0.05 /";
        ModelReport report = check(leapfrog);
        assertEquals(List.of("SITRA", "VESL"), List.copyOf(report.advice().keySet()));
        assertTrue(report.text().contains("semi-Lagrangian scheme has no corrector"), report::text);
        assertFalse(check(BLENDED.replace("LNHHY=", "LRUBC=T, LNHHY=")).advice().containsKey("NSITER"));
    }

    @Test
    void aLongerStepIsNeverAdvised() {
        // A step of 25 s or more would be stable, since decentring then damps more.
        ModelReport report =
                Stability.check(given("iterations=2 tref=350 tacoustic=100 epsilon=0.05 filtered=all dt=20 dx=1300"));
        assertNotEquals("stable", report.verdict());
        assertFalse(report.advice().containsKey("TSTEP"), report::text);
    }
}
