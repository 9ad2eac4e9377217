package stabilitymaps.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import ij.IJ;
import ij.Menus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.plugin.Plugin;
import org.scijava.script.AdaptedScriptLanguage;
import org.scijava.script.ScriptInfo;
import org.scijava.script.ScriptLanguage;
import org.scijava.script.ScriptModule;
import org.scijava.script.ScriptService;
import stabilitymaps.Cases;
import stabilitymaps.Stability;
import stabilitymaps.api.Root;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.output.MapImage;

/** Every shipped script, on its real interpreter, with no screen. */
public class ScriptsTest {
    private static final Path EXAMPLES = Path.of("scripts/examples");
    private static Context context;

    /** Groovy, as Fiji's own plugin provides it. */
    @Plugin(type = ScriptLanguage.class, name = "Groovy")
    public static class Groovy extends AdaptedScriptLanguage {
        public Groovy() {
            super("groovy");
        }
    }

    /** Jython, likewise. */
    @Plugin(type = ScriptLanguage.class, name = "Jython")
    public static class Jython extends AdaptedScriptLanguage {
        public Jython() {
            super("jython");
        }
    }

    /** ImageJ cannot build its menus without a screen, so its command table is filled here, as headless Fiji does. */
    @BeforeAll
    static void start() throws Exception {
        System.setProperty("python.import.site", "false");
        System.setProperty("python.cachedir.skip", "true");
        context = new Context();
        java.util.Hashtable<String, String> table = new java.util.Hashtable<>();
        Pattern.compile("\"(.+)\", (.+)")
                .matcher(Files.readString(Path.of("plugins.config")))
                .results()
                .forEach(m -> table.put(m.group(1), m.group(2)));
        java.lang.reflect.Field commands = Menus.class.getDeclaredField("pluginsTable");
        commands.setAccessible(true);
        commands.set(null, table);
    }

    @AfterAll
    static void stop() {
        context.dispose();
    }

    private static ScriptModule script(String name, Object... inputs) throws Exception {
        WindowManager.setTempCurrentImage(null);
        ScriptInfo info = context.service(ScriptService.class)
                .getScript(EXAMPLES.resolve(name).toFile());
        ScriptModule module = info.createModule();
        context.inject(module);
        module.setInput("commands", context.service(CommandService.class));
        for (int i = 0; i < inputs.length; i += 2) module.setInput((String) inputs[i], inputs[i + 1]);
        module.run();
        return module;
    }

    private static MapData shown() {
        return ((MapImage) WindowManager.getCurrentImage()).map();
    }

    private static String macro(String code) throws Exception {
        WindowManager.setTempCurrentImage(null);
        Stream.of(Interpreter.getBatchModeImageIDs())
                .flatMapToInt(IntStream::of)
                .mapToObj(Interpreter::getBatchModeImage)
                .toList()
                .forEach(Interpreter::removeBatchModeImage);
        PrintStream before = System.out;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setOut(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            Thread thread = new Thread(() -> IJ.runMacro(code));
            thread.start();
            thread.join();
        } finally {
            System.setOut(before);
        }
        return log.toString(StandardCharsets.UTF_8);
    }

    @Test
    void everyExampleIsTestedHereAndIsATemplate() throws IOException {
        String source = Files.readString(Path.of("src/test/java/stabilitymaps/command/ScriptsTest.java"));
        for (String name : EXAMPLES.toFile().list()) {
            assertTrue(source.contains('"' + name + '"'), name);
            assertNotNull(Stability.class.getResource("/script_templates/Stability_Maps/" + name), name);
        }
    }

    @Test
    void bothMapsAreShown() throws Exception {
        script("Alpha_Time_Step_Map.groovy");
        assertEquals(2 * 1.5 * 1.5 - 1, shown().value(511, 511), 0.01);
        script("Wavenumber_Map.py");
        assertEquals(gammaOf("iterations=2 alpha=0.3 k=0.1 nu=0.1"), shown().value(511, 0), 1e-9);
        assertEquals(
                "Made 2 maps; the last is 512 by 512",
                macro(Files.readString(EXAMPLES.resolve("Both_Maps.ijm"))).strip());
    }

    /** Leapfrog is stable up to α = 1: 20 of the 30 columns. */
    @Test
    void theStableAreaIsTheSameBothWays() throws Exception {
        assertEquals(
                2 / 3.0,
                (Double) script("Stable_Area_ImgLib2.groovy", "scheme", "3tl").getOutput("share"),
                1e-12);
        assertTrue(macro(Files.readString(EXAMPLES.resolve("Stable_Area_ImageJ.ijm")))
                .contains("Stable share: 0.6667"));
    }

    @Test
    void theCorrectorGainsTwoAtAlphaOne() throws Exception {
        assertEquals(2, (Double) script("Scheme_Difference.py").getOutput("gain"), 1e-6);
    }

    @Test
    void theBatchExportWritesSixFiles(@TempDir File folder) throws Exception {
        script("Batch_Export.groovy", "folder", folder);
        assertEquals(Set.of("2tl.png", "2tl.nc", "2tl-x.png", "2tl-x.nc", "3tl.png", "3tl.nc"), Set.of(folder.list()));
        assertEquals(945, ImageIO.read(new File(folder, "3tl.png")).getWidth());
    }

    /** With no rotation it is shallow water and a wind across that stays as it is, which is neutral. */
    @ParameterizedTest
    @ValueSource(strings = {"Rotating_Shallow_Water.groovy", "Rotating_Shallow_Water_Jython.py"})
    void scriptedShallowWaterGivesTheBuiltInMap(String name) throws Exception {
        script(name);
        assertEquals("f", shown().y().name());
        for (String line : List.of("scheme=2tl", "scheme=3tl iterations=2", "dt=inf y=k")) {
            double[] builtIn = ((MapData) Cases.map(line + " system=shallow-water xsteps=24 ysteps=24")).values();
            double[] scripted =
                    ((MapData) Cases.map(line + " system=rotating-shallow-water f=0 xsteps=24 ysteps=24")).values();
            assertArrayEquals(
                    Arrays.stream(builtIn).map(gamma -> Math.max(1, gamma)).toArray(), scripted, 1e-9);
        }
        double inertiaGravity = Math.sqrt(1e-8 + 1e-12 * 4 * 287 * 287 * 300 / 1004.5);
        assertEquals(
                inertiaGravity,
                Stability.roots(given("system=rotating-shallow-water alpha=0 k=1e-6")).stream()
                        .mapToDouble(Root::frequency)
                        .max()
                        .orElseThrow(),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "groovy, Stability.define('plain-groovy'; 'u'; 'phi').matrix { s -> [[0; [0; -s.k()]]; [[0; -s.k() * 4 * s.rd()**2 * s.temperature() / s.cp()]; 0]] }",
        "jython, Stability.define('plain-jython'; 'u'; 'phi').matrix(lambda s: [[0; -1j * s.k()]; [-4j * s.k() * s.rd()**2 * s.temperature() / s.cp(); 0]])"
    })
    void twoVariablesGiveItExactlyAndAScriptsErrorIsPassedOn(String language, String definition) throws Exception {
        javax.script.ScriptEngine engine =
                context.service(ScriptService.class).getLanguageByName(language).getScriptEngine();
        String preamble = language.equals("groovy")
                ? "import stabilitymaps.Stability\n"
                : "from stabilitymaps import Stability\n";
        engine.eval(preamble + definition.replace(';', ','));
        assertArrayEquals(
                ((MapData) Cases.map("system=shallow-water iterations=2 xsteps=24 ysteps=24")).values(),
                ((MapData) Cases.map("system=plain-%s iterations=2 xsteps=24 ysteps=24", language)).values(),
                1e-9);
        String message = assertThrows(
                        javax.script.ScriptException.class,
                        () -> engine.eval(
                                preamble + definition.replace(';', ',').replace("s.cp()", "oops")))
                .getMessage();
        assertTrue(message.contains("system plain-" + language + " failed") && message.contains("oops"), message);
    }

    @Test
    void implicitSlopeTermsGrowLessOnSteepGroundAndAlikeOnFlat() throws Exception {
        List<?> maps = (List<?>) script("Steep_Slopes.groovy", "steps", 5).getOutput("maps");
        StabilityMap explicit = (StabilityMap) maps.get(0);
        StabilityMap implicit = (StabilityMap) maps.get(1);
        assertEquals(explicit.value(2, 0), implicit.value(2, 0), 1e-9);
        assertTrue(explicit.value(2, 4) > implicit.value(2, 4) + 0.01);
    }

    @Test
    void aRefusedValueStopsAMacro() throws Exception {
        String log = macro("run('Custom Map', 'k=abc'); print('went on');");
        assertTrue(log.contains("k = abc is not allowed") && !log.contains("went on"), log);
    }

    @Test
    void aMacroExportsTheActiveMap(@TempDir Path folder) throws Exception {
        macro(
                "run('Custom Map', 'xsteps=2 ysteps=2 out=[%1$s/a b.tif]'); close('*'); run('Open Stability Map', 'in=[%1$s/a b.tif]'); run('Export Map', 'out=[%1$s/a.csv]');"
                        .formatted(folder));
        assertEquals(5, Files.readAllLines(folder.resolve("a.csv")).size());
    }
}
