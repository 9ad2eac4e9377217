package stabilitymaps.internal.task.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.Cases;
import stabilitymaps.Shared;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** From a namelist to our parameters. */
class NamelistTest {
    private static final String SAMPLE = """
            ! Réglages d'été
            &NAMARG LECMWF=.F., CNMEXP='a/b!c''d' /
            &NAMEMPTY
            /
            &NAMDYNA
              LNHEE=.TRUE.,
              LNESC=.T.,
              LPC_FULL=true,
            /
            &NAMDYN
              NSITER=1,
              SITR=3.5D2,   ! warm
              SITRA=100.,
              XIDT=0.,
              VESL=0.05,
              X(0)=1,2,
                3,4,
              A%B(1:2)%C='x',
              NPROC=NBPROC,
            /
            &NAMRIP
              XTSTEP_TS=7.,
              TSTEP=50.,
            &END
            """;
    private static final String SETTINGS =
            "system=euler scheme=2tl iterations=2 dt=50 epsilon=0.05 filtered=all beta=1 tref=350 tacoustic=100";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Map<String, String> read(Path file, String more) {
        Options options = OptionLine.parse(more).with(ModelSettings.NAMELIST, file);
        return Tasks.ROOTS
                .resolve(options, Shared.noting(notes))
                .without(List.of(ModelSettings.NAMELIST))
                .asMap();
    }

    private Path write(String text) {
        try {
            return Files.writeString(folder.resolve("fort.4"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> read(String text) {
        return read(write(text), "");
    }

    @ParameterizedTest
    @CsvSource({
        "arome_cy46t1_oper.nam, dt=50, " + SETTINGS,
        "arpege_climat_cmip6.nam, '', system=hydrostatic scheme=2tl-x settls=true iterations=1 dt=900 epsilon=0 filtered=all beta=1 tref=350",
        "oifs_48r1.fort.4, '', system=hydrostatic scheme=2tl-x settls=true iterations=1 dt=1800 epsilon=0 filtered=all beta=1 tref=350"
    })
    void realNamelistsGiveTheirKnownSettings(String name, String more, String expected) throws IOException {
        Path file = Shared.model("namelists/" + name);
        assertEquals(given(expected), read(file, more));
        assertEquals(
                name.startsWith("oifs"),
                notes.stream().anyMatch(note -> note.contains("defaults") && note.contains("SITR=350")));
        for (Path form : Shared.resaved(Files.readString(file).toLowerCase(Locale.ROOT), folder)) {
            assertEquals(given(expected), read(form, more));
        }
    }

    @Test
    void theWayAFileIsSavedOrLaidOutMakesNoDifference() throws IOException {
        for (Path form : Shared.resaved(SAMPLE, folder)) assertEquals(given(SETTINGS), read(form, ""));
        for (String form : List.of(
                SAMPLE.toLowerCase(Locale.ROOT),
                SAMPLE.replace(" ", "\t").replace("=", "\t= "),
                SAMPLE.replace(",\n", ", "),
                SAMPLE.replace(",\n", "\n"))) {
            assertEquals(given(SETTINGS), read(form));
        }
    }

    /** The defaults and resets of sudyn.F90. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LECMWF=F|scheme=2tl-x tref=300 beta=1.05 epsilon=0",
                "LECMWF=F, VESL=0.1, BETADT=2|beta=2.1 epsilon=0",
                "LECMWF=F, LNHDYN=T|system=euler tacoustic=50",
                "LNHEE=T|tref=350 tacoustic=70 beta=1",
                "LPC_NESC=T|scheme=2tl",
                "LSETTLS=F, VESL=0.1|scheme=2tl-x settls=true epsilon=0.1 filtered=all",
                "LECMWF=F, LTWOTL=F, XIDT=0.2|scheme=3tl tref=350 beta=1 epsilon=0.1 filtered=linear asselin=0.05",
                "LSLAG=F, VESL=0.3|scheme=3tl tref=300 epsilon=0 asselin=0.1"
            })
    void absentKeysTakeTheModelsDefaults(String keys, String expected) {
        Map<String, String> settings = read("&NAMDYN " + keys + " /\n&NAMARG UTSTEP=60 /");
        given(expected + " dt=60").forEach((key, value) -> assertEquals(value, settings.get(key), key));
    }

    @Test
    void whatCannotBeUsedIsAskedForOrReported() {
        Path placeholder = write(SAMPLE.replace("TSTEP=50.", "TSTEP=$TSTEP"));
        assertRefused(() -> read(placeholder, ""), "line 23", "placeholder", "give dt");
        assertEquals("300", read(placeholder, "dt=45 tref=300").get("tref"));
        assertEquals(
                "100",
                Cases.map("namelist=[%s] xsteps=2 ysteps=2", placeholder)
                        .parameters()
                        .get("tacoustic"));
        assertRefused(() -> read(SAMPLE.replace("LNHEE", "LNHQE")), "line 6", "quasi-elastic");
        assertRefused(() -> read("&NAMDYN TSTEP=9, LTWOTL=F, REPS1=0.2 /"), "REPS2", "give asselin");
        read(SAMPLE.replace("NSITER=1", "NSITER=1, NOPT_SITRA=1"));
        assertTrue(notes.stream().anyMatch(note -> note.contains("NOPT_SITRA cannot be represented")));
    }

    @Test
    void siprIsTheReferencePressureOfAColumn() {
        Map<String, String> settings = read(write(SAMPLE.replace("NSITER=1", "NSITER=1, SIPR=90000.")), "levels=5");
        assertEquals(List.of("column", "90000"), List.of(settings.get("system"), settings.get("pref")));
        assertFalse(settings.containsKey("tacoustic"));
    }

    @Test
    void faultsAreRefusedWithTheirLine() {
        assertRefused(() -> read("alpha,dt\n0.1,20\n"), "line 1", "not a namelist");
        assertRefused(() -> read(SAMPLE.substring(0, SAMPLE.indexOf("SITRA"))), "line 13", "cut short");

        assertRefused(() -> read(SAMPLE + "&NAMCT0 SITR=300 /"), "line 25", "contradicts SITR=3.5D2 on line 12");
        assertRefused(() -> read(SAMPLE.replace("LNESC=.T.", "LNESC=.T., LSETTLS=T")), "line 7", "contradicts");
        assertRefused(() -> read(SAMPLE.replace("NSITER=1", "NSITER=0")), "line 8", "contradicts NSITER=0");
        assertRefused(
                () -> read(SAMPLE.replace("NPROC=NBPROC,", "NPROC=NBPROC, SIPR 9E4,")), "line 19", "SIPR", "= sign");
        assertRefused(() -> read(SAMPLE.replace("0.05", "0,05")), "line 15", "2 values");
        assertRefused(() -> read(SAMPLE.replace("SITRA=100.", "SITRA=-1")), "line 13", "above 0");
        assertRefused(() -> read(SAMPLE.replace("XIDT=0.,", "XIDT=0./")), "line 15", "outside any group");
        assertRefused(() -> read(SAMPLE + "! padding\n".repeat(120_000)), "line", "1 MB");
    }

    @Test
    void noMutationCrashesOrHangsTheReader() {
        Random random = new Random(4);
        Map<Boolean, Integer> accepted = new HashMap<>();
        List<String> texts = new ArrayList<>(Stream.generate(() -> Shared.mutated(SAMPLE, random))
                .limit(8000)
                .toList());
        Stream.of("A", "A(", "A ", "'", "&", "A(1)", "A=\n", " ")
                .forEach(piece -> texts.add("&NAMDYN X=" + piece.repeat(200_000)));
        assertTimeoutPreemptively(
                Duration.ofMinutes(2),
                () -> texts.forEach(text -> {
                    try {
                        ModelSettings.of(Namelist.parse(Path.of("fuzz"), text))
                                .under(Values.NONE, Problem::applies, Tasks.SILENT);
                        accepted.merge(true, 1, Integer::sum);
                    } catch (InputException e) {
                        assertTrue(e.getMessage().startsWith("fuzz, line "), e.getMessage());
                        accepted.merge(false, 1, Integer::sum);
                    }
                }));
        assertTrue(accepted.get(true) > 500 && accepted.get(false) > 500, accepted::toString);
    }
}
