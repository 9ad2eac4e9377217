package stabilitymaps.internal.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stabilitymaps.Shared;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.engine.column.Sounding;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.levels.LevelFile;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.sounding.SoundingFile;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.options.OptionLine;

/** Each form of levels, profiles and settings: what it gives, what it says, and what it refuses. */
class FormsTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Sounding sounding(String text) {
        return SoundingFile.read(Samples.write(folder, text), Place.ANY, Samples.AIR, Shared.noting(notes));
    }

    private Levels levels(String text) {
        return LevelFile.read(Samples.write(folder, text), Shared.noting(notes));
    }

    private Map<String, String> settings(String text, String more) {
        return Tasks.ROOTS
                .resolve(
                        OptionLine.parse(more).with(ModelSettings.NAMELIST, Samples.write(folder, text)),
                        Shared.noting(notes))
                .asMap();
    }

    private void assertNoted(String... parts) {
        assertTrue(notes.stream().anyMatch(note -> Stream.of(parts).allMatch(note::contains)), notes::toString);
    }

    /** The text as it is, in other encodings, under a title, and as a spreadsheet saves each line in one cell. */
    private List<Path> resavings(String text) throws IOException {
        List<Path> files = new ArrayList<>(Shared.resaved(text, folder));
        files.addAll(Shared.resaved("# Saved on 3 March 2021\n\n" + text + "\n\n", folder)
                .subList(0, 1));
        if (text.matches("(?s)[^\"]*,[^\"]*") && !text.contains("netcdf")) {
            for (String form : List.of(
                    text.replace(',', '\t'),
                    text.replace(',', ';').replace('.', ','),
                    text.replaceAll("(?m)^.+$", "\"$0\""))) {
                files.addAll(Shared.resaved(form, folder).subList(0, 1));
            }
        }
        return files;
    }

    static List<String> profiles() {
        return Samples.PROFILES;
    }

    static List<String> levelTables() {
        return Samples.LEVELS;
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void profilesInEveryFormAreTheSame(String text) throws IOException {
        for (Path form : resavings(text)) {
            Sounding found = Samples.sounding(form);
            assertArrayEquals(new double[] {1e4, 5e4, 85e3, 1e5}, found.pressures(), 1e-9);
            assertArrayEquals(new double[] {217.15, 252.15, 279.15, 288.15}, found.temperatures(), 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("levelTables")
    void levelsInEveryFormAreTheSame(String text) throws IOException {
        for (Path form : resavings(text)) {
            Levels found = LevelFile.read(form, Tasks.SILENT);
            assertArrayEquals(new double[] {200, 9000, 16000, 7000, 0}, found.a(), 1e-9);
            assertArrayEquals(new double[] {0, 0, 0.2, 0.7, 1}, found.b());
        }
    }

    @Test
    void sigmaAndEtaAreLevelsToo() {
        for (String text : List.of(
                "0\n0.3\n0.8\n1\n",
                "sigma\n1\n0,8\n0,3\n0\n",
                "# ours\n[0, 0.3, 0.8, 1]\n",
                "k,sigma\n1,0\n2,0.3\n3,0.8\n4,1\n")) {
            assertArrayEquals(new double[] {0, 0.3, 0.8, 1}, levels(text).b());
            assertArrayEquals(new double[4], levels(text).a());
        }
        assertArrayEquals(
                new double[] {2000, 1400, 400, 0}, levels(Samples.WRF_LEVELS).a(), 1e-9);
        assertArrayEquals(
                new double[] {0, 0.3, 0.8, 1}, levels(Samples.WRF_LEVELS).b());
        assertNoted("WRF's eta_levels", "3 layers", "top at 2000 Pa");
    }

    @Test
    void aProfileSaysWhatWasReadAndWhatWasSkipped() {
        sounding(Samples.PROFILES.get(2));
        assertNoted(
                "a table",
                "pressure from p (h Pa) in hPa",
                "in °C",
                "4 rows",
                "surface at 1000 hPa",
                "top at 100 hPa",
                "no temperature (line 5)");
        sounding("pressure,t\n200,218\n250,223\n300,230\n");
        assertNoted("300 hPa", "the bottom of the profile is missing");
    }

    /** T = θ (p/p₀)^κ. Isothermal air has p = pₛ exp(−gz/RT), and air of one θ cools by g/Cₚ with height. */
    @Test
    void potentialTemperaturesAndHeightsAreConverted() {
        for (String heading : List.of("# pressure (hPa)   potential temperature (K)", "p theta", "pres θ")) {
            assertEquals(
                    320 * Math.pow(0.5, 287 / 1004.5),
                    sounding(heading + "\n1000 290\n500 320\n").temperatures()[0],
                    1e-9);
        }
        for (String text : List.of(
                "Altitude m   Temperature K\n1500 250\n9500 250\n",
                "z (km),T\n8,250\n0,250\n",
                "p,alt_dam_msl,T\n,0,250\n,800,250\n")) {
            assertArrayEquals(
                    new double[] {1e5 * Math.exp(-9.81 * 8000 / 287 / 250), 1e5},
                    sounding(text).pressures(),
                    1e-6);
        }
        assertEquals(300 - 9.81 * 8000 / 1004.5, sounding(Samples.WRF_SOUNDING).temperatures()[0], 1e-9);
        assertEquals(
                375,
                sounding("z,p,t\n0,1010,295\n90,0.002,180\n120,0.00002,375\n").temperatures()[0]);
        Path file = Samples.write(folder, "z (m),T (K)\n0,250\n9000,250\n");
        assertEquals(
                gammaOf("levels=4 profile=250 ps=70000 tref=200"),
                gammaOf("levels=4 profile=[%s] ps=70000 tref=200", file),
                1e-12);
    }

    @Test
    void whatWouldBeAGuessIsRefused() {
        assertRefused(() -> sounding("p (hPa)   dew point (C)\n1000 10\n500 -35\n"), "line 1", "dew point (C)");
        assertRefused(() -> sounding("Druck Taupunkt\n1000 10\n500 -35\n"), "line 1", "Druck Taupunkt");
        assertRefused(() -> sounding("p T\n1 1000 10\n2 500 -35\n"), "line 1", "cannot be matched");
        assertRefused(
                () -> sounding("# Potential temperature at noon\n1000 290\n500 318\n"), "line 1", "cannot be matched");
        assertRefused(() -> sounding("1000 290\n500 318\n250 340\n"), "line 3", "θ");
        assertRefused(() -> sounding("10 288\n5000 256\n20000 217\n"), "line 1", "heights");
        assertRefused(() -> sounding("p (psi),T\n14,15\n7,-21\n"), "unit of p (psi)");
        assertRefused(() -> sounding("p,lat,T\n1000,1,15\n1000,2,14\n500,1,-21\n500,2,-22\n"), "several profiles");
        assertRefused(() -> sounding("z,t\n1000,288\n90000,230\n"), "unit of heights");
        assertRefused(() -> sounding("p,temp,temperature\n1000,15,14\n500,-21,-22\n"), "several columns");
        assertRefused(() -> sounding("level,t\n1,210\n2,250\n3,280\n"), "no column is a pressure");
        assertRefused(() -> sounding("p,T\n1000,15\n500,-21\n1000,16\n500,-20\n"), "line 4", "several profiles");
        assertRefused(() -> sounding("p,T\n1000,15,5\n850,6\n500,-21\n"), "line 2", "3 cells");
        assertRefused(
                () -> sounding(Samples.PROFILES.get(Samples.PROFILES.size() - 1).replace("   5 inv", "   9 inv")),
                "promises 9");
        assertRefused(() -> sounding("Dear colleague\n"), "the forms that are read", "IGRA 2");
        assertRefused(() -> sounding("PK\u0003\u0004...."), "save the sheet as CSV");
    }

    @Test
    void levelsThatCannotBeUsedAreNamed() {
        assertRefused(() -> levels("n,a [Pa]\n0,0\n1,9000\n2,0\n"), "there is no column B");
        assertRefused(() -> levels("# k vct_a(k) [m] vct_b(k) []\n1 20000 0\n2 900 0.5\n3 0 1\n"), "heights", "ICON");
        assertRefused(() -> levels("1 20000 0\n2 9000 0\n3 900 0.5\n4 0 1\n"), "heights", "ICON");
        assertRefused(() -> levels(Samples.LEVELS.get(4).replace("2  5", "2  9")), "promises 9");
        assertRefused(() -> levels(Samples.LEVELS.get(5).replace(" 0.7 1", "")), "vct has 8 values");
        assertRefused(() -> levels("4 ! hyam\n0.1 0.2 0.1 0\n"), "midpoints");
        assertRefused(() -> levels("&domains e_vert = 40 /"), "WRF", "no eta_levels");
        assertRefused(() -> levels("Dear colleague\n"), "the forms that are read", "CDO");
    }

    @Test
    void yamlBlocksArePickedAndLaidOverTheCommonOne() {
        assertRefused(() -> settings(Samples.YAML, "dt=9"), "give block", "f4_COLD, f4_PLAIN");
        assertRefused(() -> settings(Samples.YAML, "dt=9 block=warm"), "no block warm", "f4_COLD");
        assertRefused(() -> settings(Samples.YAML, "block=cold"), "line 12", "placeholder");
        assertTrue(settings(Samples.YAML, "dt=9 block=f4_COLD")
                .entrySet()
                .containsAll(given("system=euler scheme=2tl-x tref=340 tacoustic=80 beta=1.1")
                        .entrySet()));
        assertTrue(settings(Samples.YAML, "dt=9 block=plain")
                .entrySet()
                .containsAll(given("system=hydrostatic scheme=2tl tref=340").entrySet()));
        assertEquals("320", settings("NAMDYN:\n  SITR: 320\n", "dt=9").get("tref"));
        assertRefused(() -> settings("NAMDYN:\n  SITR: !!java.io.File 320\n", "dt=9"), "line 2", "tag is not allowed");
        assertRefused(() -> settings("a:\n  NAMDYN:\n   SITR: [3\n", "dt=9"), "not valid YAML");
    }

    @Test
    void aListingGivesWhatTheModelUsed() {
        assertTrue(settings(Samples.LISTING, "")
                .entrySet()
                .containsAll(given("system=euler scheme=2tl iterations=2 tref=330 tacoustic=95 dt=40 beta=1")
                        .entrySet()));
        assertRefused(() -> settings("--- Start of IFS output\n LECMWF =  F\n", ""), "ends before");
    }

    @Test
    void otherSettingsAreNamedForWhatTheyAre() {
        assertEquals("350", settings("&NAMRIP TSTEP=1800. /", "").get("tref"));
        assertNoted("no group NAMDYN", "overlay", "cut short");
        assertRefused(
                () -> settings("&step Step_dt=600. /\n&dyn_fisl Cstv_tstr_8=250. /", ""), "GEM", "nearest options");
        assertRefused(() -> settings("&namrun nn_it000=1 /", ""), "the forms that are read");
    }

    @Test
    void anyDamageGivesAResultOrOneLine() {
        Random random = new Random(11);
        Map<String, Consumer<String>> readers = new LinkedHashMap<>();
        Stream.concat(Samples.PROFILES.stream(), Stream.of(Samples.WRF_SOUNDING))
                .forEach(text -> readers.put(text, this::sounding));
        Stream.concat(Samples.LEVELS.stream(), Stream.of(Samples.WRF_LEVELS, "0\n0.3\n0.8\n1\n"))
                .forEach(text -> readers.put(text, this::levels));
        Stream.of(Samples.YAML, Samples.LISTING)
                .forEach(text -> readers.put(text, damaged -> settings(damaged, "dt=9 block=cold")));
        int[] outcomes = new int[2];
        assertTimeoutPreemptively(
                Duration.ofMinutes(4),
                () -> readers.forEach((text, reader) -> {
                    List<String> forms = new ArrayList<>();
                    for (int i = 0; i < Integer.getInteger("stabilitymaps.damages", 100); i++) {
                        forms.add(
                                i % 3 == 0
                                        ? text.substring(0, random.nextInt(text.length()))
                                        : Shared.mutated(text, random));
                    }
                    int at = random.nextInt(text.length());
                    forms.add(text.substring(0, at)
                            + String.valueOf(" \",(#1\na".charAt(random.nextInt(8)))
                                    .repeat(100_000)
                            + text.substring(at));
                    for (String form : forms) {
                        try {
                            reader.accept(form);
                            outcomes[0]++;
                        } catch (InputException e) {
                            assertTrue(e.getMessage().contains("input.txt"), e.getMessage());
                            outcomes[1]++;
                        } catch (RuntimeException | StackOverflowError e) {
                            throw new AssertionError(Words.excerpt(form), e);
                        }
                    }
                }));
        assertTrue(outcomes[0] > 300 && outcomes[1] > 300, () -> Arrays.toString(outcomes));
    }

    @ParameterizedTest
    @CsvSource({
        "homme_cami-30.ascii, 30, 225.523952394724",
        "dino_ufs127.csv, 127, 0.9990000128746033",
        "gfs_global_hyblev.l28.txt, 28, 0",
        "../namelists/NODE.001_01.3tl_aro, 41, 0"
    })
    void realLevelsLoad(String name, int layers, double top) {
        Levels levels = LevelFile.read(Shared.model("levels/" + name), Tasks.SILENT);
        assertEquals(layers, levels.layers());
        assertEquals(top, levels.a()[0], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"afgl_1a.csv, 101300, 299.7", "igra2.txt, 101800, 288.55", "wrf_input_sounding, 100000, 300"})
    void realProfilesLoad(String name, double surface, double temperature) {
        Sounding sounding = Samples.sounding(Shared.model("soundings/" + name));
        assertEquals(surface, sounding.surface(), 1e-9);
        assertEquals(temperature, sounding.interpolator().applyAsDouble(surface), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "accord_cy49t2_arome_alaro_harmonie.yml, dt=50 block=f4_AROME, scheme=2tl iterations=2 epsilon=0.05 tacoustic=100",
        "accord_cy49t2_arome_alaro_harmonie.yml, dt=50 block=HARMONIE_AROME, scheme=2tl-x beta=1.15 tacoustic=70",
        "NODE.001_01.3tl_aro, '', system=euler scheme=3tl iterations=2 dt=10 epsilon=0 asselin=0"
    })
    void realSettingsLoad(String name, String more, String expected) throws IOException {
        Map<String, String> found = settings(Files.readString(Shared.model("namelists/" + name)), more);
        given(expected).forEach((key, value) -> assertEquals(value, found.get(key), key));
    }
}
