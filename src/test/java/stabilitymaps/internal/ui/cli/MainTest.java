package stabilitymaps.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.Cases;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** The shell: flags, help, bad input and {@code eval}. */
class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--alpah 0.3|unknown parameter alpah",
                "--system eular|system = eular is not allowed: it must be one of shallow-water",
                "--k abc|k = abc is not allowed: it must be a finite number",
                "--y k --dt 0|dt = 0 is not allowed: it must be a number above 0",
                "--scheme 3tl --kappa 0.1|kappa = 0.1 is not allowed with scheme 3tl",
                "--asselin 0.1|asselin = 0.1",
                "--system hydrostatic --slope 1|slope = 1",
                "--xscale log|xmin = -0.9 is not allowed on a log axis",
                "--x alpha --y alpha|y = alpha is on another axis",
                "--x alpha --y tbar|y = tbar is on another axis",
                "--system shallow-water --y nu|y = nu is not allowed",
                "--iterations 101|from 1 to 100",
                "--iterations 1.5|whole number",
                "--xsteps 16384 --ysteps 16384|at most 134217728",
                "--xsteps 11000 --ysteps 11000|MB",
                "--xsteps 1|xsteps = 1",
                "--xmin 2 --xmax 1|xmin = 2",
                "--ymax inf|ymax = inf",
                "--ymin 0 --yscale linear|ymin = 0",
                "--tref 1,250|ambiguous",
                "--k|k has no value",
                "--k 1 --K 2|twice",
                "--y k --dt inf --quantity rate|dt = inf",
                "--cp 200|cp = 200",
                "--z iterations --zsteps 3|whole numbers",
                "--cmin 3 --cmax 2|cmin = 3",
                "stray|stray"
            })
    void badInputGetsOneLineAndLeavesTheOldFile(String flags, String fragment) throws IOException {
        Path old = Files.writeString(folder.resolve("map.csv"), "precious");
        Shell.assertRefusal(Shell.run("map " + flags + " --out", old), fragment);
        assertEquals("precious", Files.readString(old));
        assertArrayEquals(new String[] {"map.csv"}, folder.toFile().list());
    }

    @Test
    void theOutputIsCheckedFirst() {
        Shell.assertRefusal(Shell.run("map"), "out is needed");
        Shell.assertRefusal(Shell.run("map --out", folder.resolve("map.jpg")), ".png");
        Shell.assertRefusal(Shell.run("map --out", folder.resolve("none/map.png")), "does not exist");
        Shell.assertRefusal(Shell.run("mpa"), "unknown command mpa");
    }

    @Test
    void helpGivesUnitsAndDefaults() {
        assertTrue(Shell.run("map --help-all")
                .out()
                .matches("(?s).*--tref [^\\[]*\\[in K; a number above 0; default 300].*"));
    }

    @Test
    void shortHelpFitsAScreenAndHasExamplesThatAreUnderstood() {
        assertTrue(Shell.run("--help").out().lines().count() < 30);
        for (Task<?> task : Tasks.ALL) {
            assertTrue(Shell.run(task.name() + " --help").out().lines().count() <= 36, task.name());
            for (String example : Usage.EXAMPLES.get(task.name())) {
                Options options = Arguments.parse(task, Shell.words(example));
                assertEquals(
                        options.asMap().size(),
                        options.parsed(task.parameters()).parameters().size(),
                        example);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "chek, check",
        "completoin, completion",
        "eval --itertions 2, iterations",
        "eval --t-ref 300, tref",
        "eval --system eular, euler",
        "eval --scheme ark3, ark2",
        "check --model arom, arome",
        "eval --quantity efold, efolding",
        "eval -dt 5, --dt",
        "check AROME, model = arome"
    })
    void aSlipGetsAGuess(String line, String meant) {
        Shell.assertRefusal(Shell.run(line), "did you mean " + meant + "?");
    }

    @Test
    void anOptionMayBeTypedAsTheNotesSpellIt() {
        assertEquals(
                Shell.run("eval --worst --dx 1300").out(),
                Shell.run("eval --worst = true --dx = 1300").out());
        assertTrue(Shell.run("eval --worst = true").out().startsWith("gamma,worst_k"));
    }

    @Test
    void theHelpOfACheckClaimsNoLevelsThatItDoesNotUse() {
        assertFalse(Shell.run("check --help").out().contains("[hybrid]"));
        assertFalse(Shell.run("check --help-all").out().contains("default hybrid"));
        assertTrue(Shell.run("column --help").out().contains("[hybrid]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "-h", "--dt 5", "it's \"so\" $HOME", "-1", "a=b"})
    void theRecordedCommandReplaysWhateverTheTitle(String title) throws IOException {
        Path file = folder.resolve("map.svg");
        assertEquals(
                0,
                Shell.run("map --xsteps 3 --ysteps 2 --alpha -0.1 --x k --out", file, "--title=" + title)
                        .status());
        String first = Files.readString(file);
        List<String> words =
                new ArrayList<>(Shell.words(first.replaceFirst("(?s).*?stability-maps (.*?)</desc>.*", "$1")));
        Files.delete(file);
        words.addAll(List.of("--out", file.toString()));
        assertEquals(0, Shell.run(words).status());
        assertEquals(first, Files.readString(file));
    }

    @Test
    void bashCompletesCommandsOptionsAndValues() throws IOException, InterruptedException {
        Cases.needs("bash");
        String ask =
                "ask() { COMP_WORDS=(stability-maps \"$@\"); COMP_CWORD=$#; _stability_maps; echo \"${COMPREPLY[*]}\"; }\n";
        Files.writeString(
                folder.resolve("try.sh"),
                Shell.run("completion bash").out() + ask
                        + "ask che; ask check --atm; ask map --scheme ars3; ask map --system = bou; ask map --grid=s; ask map --dt ''");
        assertEquals(
                new Cases.Ran(0, "check\n--atmospheres\nars343\nboussinesq\n--grid=spectral\n\n", ""),
                Cases.run(folder, "bash", "try.sh"));
    }

    @Test
    void theManualNamesEveryCommand() throws IOException {
        String manual = Files.readString(Path.of("docs/reference/commands.md"));
        String menu = Files.readString(Path.of("plugins.config"));
        for (Task<?> task : Tasks.ALL) {
            assertTrue(manual.contains("`" + task.name() + "`") && manual.contains(task.title()), task.name());
            assertTrue(
                    menu.contains("\"" + task.title() + "\", stabilitymaps.internal.ui.imagej.Bridge(\"" + task.name()
                            + "\")"),
                    task.name());
            assertEquals(task.parameters().size(), Set.copyOf(task.parameters()).size(), task.name());
        }
    }

    private Cases.Ran eval(String text, String charset) throws IOException {
        return Shell.run("eval", Files.write(folder.resolve("cases.csv"), text.getBytes(charset)));
    }

    /** Shallow water at Δt = ∞ has Γ = 1 + 2α. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "system,alpha,dt/shallow-water,0.5,inf/shallow-water,1.125,inf/|UTF-8",
                "\ufeffSystem,ALPHA,Dt\\r/Shallow-Water,0.5,INF\\r/,,\\r/shallow-water,1.125,Infinity|UTF-8",
                "\ufeffsystem\\talpha\\tdt/shallow-water\\t0,5\\tinf/shallow-water\\t1,125\\tinf/|UTF-16LE",
                "Essais d'été, alpha et dt;;//system;alpha;dt/shallow-water;0,5;inf//shallow-water;1,125;inf/|windows-1252",
                "sep=;/\"system\";\"α\";\"Δt (s)\"/\"shallow-water\"; 5E-1 ;inf/shallow-water;\"1,125\";inf/|UTF-16"
            })
    void evalReadsWhatSpreadsheetsSave(String text, String charset) throws IOException {
        Cases.Ran ran = eval(text.replace("/", "\n").replace("\\r", "\r").replace("\\t", "\t"), charset);
        assertEquals(charset.equals("windows-1252"), !ran.err().isEmpty(), ran.err());
        List<String[]> rows = ran.out().lines().map(line -> line.split(",")).toList();
        assertEquals(3, rows.size());
        assertEquals("gamma", rows.get(0)[3]);
        assertEquals(2, Double.parseDouble(rows.get(1)[3]), 1e-12);
        assertEquals(3.25, Double.parseDouble(rows.get(2)[3]), 1e-12);
    }

    @Test
    void evalWarnsOfUnusedColumnsAndKeepsTheirTextAsText() throws IOException {
        Cases.Ran ran = eval("system,k,remark\nhydrostatic,0,\"=1+1, \"\"he\"\" said\"\n", "UTF-8");
        assertEquals("system,k,remark,gamma\nhydrostatic,0,\"'=1+1, \"\"he\"\" said\",1.0\n", ran.out());
        assertTrue(ran.err().contains("remark"));
    }

    @Test
    void evalNamesTheLineOfWhatItRefuses() throws IOException {
        Shell.assertRefusal(eval("alpha,dt\n0.1,20\n\n0.1,-5\n", "UTF-8"), "line 4: dt = -5");
        Shell.assertRefusal(eval("alpha,dt\n0,1,20\n", "UTF-8"), "line 2: 3 cells");
        Shell.assertRefusal(eval("alpha;dt\n0,1;1.800\n", "UTF-8"), "ambiguous");
        Shell.assertRefusal(eval("alpha;dt\n0;1.800\n", "UTF-8"), "ambiguous");
        Shell.assertRefusal(eval("alpha,dt (min)\n0.1,20\n", "UTF-8"), "must be in s");
        Shell.assertRefusal(eval("alpha,Alpha\n0.1,0.2\n", "UTF-8"), "two columns");
        Shell.assertRefusal(eval("alpha,dt\n\"0.1,20\n", "UTF-8"), "never closed");
        Shell.assertRefusal(eval("a,b\n1,2\n", "UTF-8"), "no header");
        Shell.assertRefusal(eval("alpha\n" + "0.1\n".repeat(5_000_000), "UTF-8"), "16 MB");
    }

    @Test
    void domainPrintsCsvAndKeepsItsRemarksApart() {
        Cases.Ran ran = Shell.run("domain --scheme 3tl --x alpha --xmin −0,95 --xmax 2 --dt inf");
        assertEquals("lower,upper\n-0.5,1.0\n", ran.out());
        assertTrue(ran.err().contains("Δt = ∞ only"));
    }
}
