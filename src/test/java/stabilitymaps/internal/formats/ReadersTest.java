package stabilitymaps.internal.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.Cases;
import stabilitymaps.Shared;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.column.Levels;
import stabilitymaps.internal.engine.column.Sounding;
import stabilitymaps.internal.formats.levels.LevelFile;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;

/** Level tables and soundings, as they come and as people save them. */
class ReadersTest {
    private static final String LEVELS = "0 0\n5000.5 0\n12000 0.25\n0 1\n";
    private static final String WYOMING = """
            00000 Nowhere Observations at 00Z 01 Jan 2020

            -----------------------------------
               PRES   HGHT   TEMP   DWPT   RELH
                hPa     m      C      C      %
            -----------------------------------
             1000.0     97
              950.0          15.0   12.7     84
              500.0   5600  -20.0
              100.0  16000  -60.0  -80.0      5

            Station information and sounding indices
              Station number: 0
            """;

    @TempDir
    Path folder;

    private Path write(String text) {
        try {
            return Files.writeString(folder.resolve("input.txt"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Levels levels(String text) {
        return LevelFile.read(write(text), Tasks.SILENT);
    }

    private Sounding sounding(String text) {
        return Samples.sounding(write(text));
    }

    private static void assertSame(Levels expected, Levels found) {
        assertArrayEquals(expected.a(), found.a(), 1e-9);
        assertArrayEquals(expected.b(), found.b());
    }

    private static void assertSame(Sounding expected, Sounding found) {
        assertArrayEquals(expected.pressures(), found.pressures(), 1e-9);
        assertArrayEquals(expected.temperatures(), found.temperatures(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LEVELS,
                "0,1\n12000,0.25\n5000.5,0\n0,0\n",
                "Niveaux d'été;\n\nA;B\n0;0\n5000,5;0\n;\n12000;0,25\n0;1\n",
                "0, 0\n50.005, 0\n120, .25\n0, 1\n",
                "n,a [Pa],b,ph [hPa],pf [hPa]\n0,0,0,0,-\n1,\"5,000.5\",0,50,25\n2,12000,0.25,373,211\n3,0,1,1013,693\n",
                "1 0 0\n2 5000.5 0\n3 1.2D4 0.25 # mid\n4 0 1\n",
                "# b  a (hPa)\n0 0\n0 50.005\n0.25 120\n1 0\n",
                "[v]\nahalf = [0.0, 5_000.5, # top\n 12000, 0]\nbhalf=[\n0,0,\n0.25,1,\n]\n",
                "&NAMVV1 DVALH(0)=0., DVALH(1:3)=5000.5, 12000., 0.,\n DVBH=2*0., 0.25, 1. /"
            })
    void levelsInEveryFormAreTheSame(String text) throws IOException {
        for (Path form : Shared.resaved(text, folder)) {
            assertSame(
                    new Levels(new double[] {0, 5000.5, 12000, 0}, new double[] {0, 0, 0.25, 1}),
                    LevelFile.read(form, Tasks.SILENT));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                WYOMING,
                "<HTML>\n<BODY>\n<PRE>\n   PRES   HGHT   TEMP\n    hPa     m      C\n  950.0    500   15.0\n  500.0         -20.0\n  100.0         -60.0\n</PRE><H3>Station information</H3>\n",
                "%TITLE%\n%RAW%\n 1000.00, 34.00, -9999.00, -9999.00\n 950.00, 500, 15.00, 1\n 500.00, 5600, -20.00, 1\n 100.00, 16000, -60.00, 1\n%END%\nrest\n",
                "PRES;HGHT;TEMP\nhPa;m;C\n1000;97;\n950;;15,0\n500;5600;-20\n100;16000;−60\n",
                "temperature_K,pressure_Pa\n213.15,10000\n253.15,50000\n288.15,95000\n",
                "station,p,t,remark\nA,950,15,ok\nA,500,-20,\nA,100,-60,burst\n",
                "950 288.15\n500 253.15\n100 213.15\n",
                "p (kPa)\tT (°C)\n95\t15\n50\t-20\n10\t-60\n"
            })
    void soundingsInEveryFormAreTheSame(String text) throws IOException {
        for (Path form : Shared.resaved(text, folder).subList(0, 4)) {
            assertSame(
                    new Sounding(new double[] {1e4, 5e4, 95e3}, new double[] {213.15, 253.15, 288.15}),
                    Samples.sounding(form));
        }
    }

    @Test
    void aSoundingIsLinearInLogPressureAndSaysWhatLiesAboveIt() {
        assertEquals(233.15, sounding(WYOMING).interpolator().applyAsDouble(Math.sqrt(1e4 * 5e4)), 1e-9);
        assertEquals(213.15, sounding(WYOMING).interpolator().applyAsDouble(5), 1e-9);
        List<String> notes = new ArrayList<>();
        Problem problem = Problem.of(
                Cases.values(OptionLine.parse("system=column levels=20").with(Layers.PROFILE, write(WYOMING))),
                FileSources.READER,
                Shared.noting(notes));
        assertEquals(95000, problem.point().get(Layers.PS));
        assertTrue(
                notes.get(1).contains("2 of 20 levels and 11 % of the mass")
                        && notes.get(1).contains("isothermal at 213.1"),
                notes::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "L31.dta, 31, 2000, 0.9922815",
        "arome_L60.dta, 60, 271.828183, 0.9976807303",
        "ifs_L137.dta, 137, 2.0003650188, 0.99763011932373",
        "harmonie_L65.toml, 65, 2000, 0.9970"
    })
    void realLevelTablesLoad(String name, int layers, double secondA, double lastInnerB) throws IOException {
        Path file = Shared.model("levels/" + name);
        Levels levels = LevelFile.read(file, Tasks.SILENT);
        assertEquals(layers, levels.layers());
        assertEquals(secondA, levels.a()[1]);
        assertEquals(lastInnerB, levels.b()[layers - 1], name.endsWith("toml") ? 1e-4 : 0);
        String text = Files.readString(file);
        for (Path form : Shared.resaved(text, folder)) assertSame(levels, LevelFile.read(form, Tasks.SILENT));
        if (name.endsWith("toml")) return;
        for (String form : List.of(
                text.replace(' ', ','),
                "A;B\n" + text.replace(' ', ';').replace('.', ','),
                text.replace(' ', '\t').replace('.', ','))) {
            assertSame(levels, levels(form));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "94610.2010032200.txt, 1014, 22.0, 8.8, -39.5",
        "bna_day1.txt, 990, 15.4, 100, -63.7",
        "14061619.OAX, 965, 27.8, 7.8, -31.9"
    })
    void realSoundingsLoad(String name, double ground, double groundCelsius, double top, double topCelsius)
            throws IOException {
        Path file = Shared.model("soundings/" + name);
        Sounding sounding = Samples.sounding(file);
        assertArrayEquals(
                new double[] {100 * ground, groundCelsius + 273.15, 100 * top, topCelsius + 273.15},
                new double[] {
                    sounding.surface(),
                    sounding.temperatures()[sounding.temperatures().length - 1],
                    sounding.top(),
                    sounding.temperatures()[0]
                },
                1e-9);
        String text = Files.readString(file);
        for (Path form : Shared.resaved(text, folder)) assertSame(sounding, Samples.sounding(form));
        // As a spreadsheet saves it: each line one cell, or split into columns with decimal commas.
        assertSame(sounding, sounding(text.lines().map(line -> '"' + line + '"').collect(Collectors.joining("\n"))));
        UnaryOperator<String> split = name.endsWith("OAX")
                ? line -> line.replace(',', ';')
                : line -> line.matches("[ \\d.-]+|.*(PRES|hPa  ).*") ? line.replaceAll("(.{7})", "$1;") : line;
        assertSame(
                sounding,
                sounding(text.lines()
                        .map(split)
                        .map(line ->
                                line.replace('.', ',').replaceAll(" *; *", ";").strip())
                        .collect(Collectors.joining("\n"))));
    }

    @Test
    void malformedFilesAreRefusedWithTheirLine() {
        assertRefused(() -> levels(LEVELS.replace("0.25", "O.25")), "line 3", "O.25 is not a number");
        assertRefused(() -> levels("0 0\n5000 0\n12000 0.25\n"), "line 3", "cut short");
        assertRefused(() -> levels("0 0\n5000 0\n12000\n0 1\n"), "line 3", "missing");
        assertRefused(() -> levels("0 0\n5000 0.5\n12000 0.25\n0 1\n"), "line 3", "B must rise");
        assertRefused(() -> levels("0 0\n0.05 0\n0.12 0.25\n0 1\n"), "line 3", "unit is unclear");
        assertRefused(() -> levels("0 0 0\n5000 0 0.05\n12000 0.25 0.37\n0 1 1\n"), "several columns");
        assertRefused(() -> levels("ahalf = [0, 5000, 0]\nbhalf = [0,\n 1]"), "line 3", "3 values of A but 2 of B");
        assertRefused(() -> levels("0 0\n".repeat(500)), "line 302", "300 layers");
        assertRefused(() -> sounding(WYOMING.replace("-20.0", "-2x.0")), "line 9", "-2x.0");
        assertRefused(() -> sounding(WYOMING.substring(0, WYOMING.indexOf("0.0  -80"))), "line 10");
        assertRefused(() -> sounding(WYOMING.replace("500.0", " 50.0")), "line 10", "all fall or all rise");
        assertRefused(() -> sounding("%RAW%\n950, 1, 15\n500, 2, -20\n"), "cut short");
        assertRefused(() -> sounding("p,t\n950,15\n500,253\n"), "line 3", "mixed");
        assertRefused(() -> sounding("p,t\n#DIV/0!,15\n850,5\n500,-20\n"), "line 2", "not a number");
        assertRefused(() -> sounding("p,t\n,15\n850,5\n500,-20\n"), "line 2", "no pressure");
        assertRefused(() -> sounding("p,t\n95,15\n50,-20\n"), "line 2", "hPa or kPa");
    }

    @Test
    void noMutationCrashesTheReaders() {
        Random random = new Random(7);
        for (int i = 0; i < 3000; i++) {
            String[] samples = {
                LEVELS,
                "ahalf=[0,5000,0]\nbhalf=[0,0.1,1]",
                "&NAMVV1 DVALH(0:2)=0,5000,0 DVBH=2*0,1 /",
                WYOMING,
                "p,t\n950,15\n500,-20\n",
                "%RAW%\n950,1,15\n500,2,-20\n%END%"
            };
            String text = Shared.mutated(samples[i % 6], random);
            try {
                assertTrue(
                        i % 6 < 3 ? levels(text).layers() > 0 : sounding(text).top() > 0);
            } catch (InputException e) {
                assertTrue(e.getMessage().contains(", line "), e.getMessage());
            }
        }
    }
}
