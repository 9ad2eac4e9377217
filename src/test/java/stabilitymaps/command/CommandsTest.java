package stabilitymaps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;

import com.google.gson.GsonBuilder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.DoubleType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleItem;
import stabilitymaps.Cases;
import stabilitymaps.Stability;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Interval;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;

/** The SciJava commands, through a real context. */
@Tag("imglib2")
class CommandsTest {
    private static Context context;
    private static CommandService commands;

    @BeforeAll
    static void start() {
        context = new Context();
        commands = context.service(CommandService.class);
    }

    @AfterAll
    static void stop() {
        context.dispose();
    }

    @Test
    void bothMapsGiveAnImageWithItsAxes() throws Exception {
        CommandModule module = commands.run(
                        AlphaTimeStepMap.class,
                        true,
                        "iterations",
                        2,
                        "xmin",
                        0.3,
                        "xsteps",
                        2,
                        "ymin",
                        "2D1",
                        "ysteps",
                        3)
                .get();
        assertEquals(1.00098, ((DoubleType) ((Img<?>) module.getOutput("img")).firstElement()).get(), 5e-6);
        assertEquals(new Axis("dt", 20, 1e4, 3, true), ((StabilityMap) module.getOutput("map")).y());
        StabilityMap waves = (StabilityMap)
                commands.run(WavenumberMap.class, false, "dt", Double.POSITIVE_INFINITY, "xsteps", 4, "ysteps", 4)
                        .get()
                        .getOutput("map");
        assertEquals(List.of("k", "nu"), waves.axes().stream().map(Axis::name).toList());
        assertEquals(1.4, waves.value(2, 2), 1e-9); // one iteration again: nothing is inherited
    }

    @Test
    void otherCommandsGiveWhatTheApiGives() throws Exception {
        assertEquals(
                List.of(new Interval(-0.5, 1)),
                commands.run(StableIntervals.class, true, "scheme", "3tl", "dt", "inf")
                        .get()
                        .getOutput("result"));
        assertEquals(4, ((List<?>) commands.run(InspectPoint.class, true).get().getOutput("result")).size());
        assertEquals(
                2,
                ((List<?>) commands.run(StabilityCurves.class, true, "series", List.of("nu=0", "nu=1"))
                                .get()
                                .getOutput("result"))
                        .size());
    }

    @Test
    void badInputFailsTheRun() {
        for (Object[] inputs : new Object[][] {{"alpah", 1}, {"k", "abc"}}) {
            Throwable cause = assertThrows(
                    ExecutionException.class,
                    () -> commands.run(CustomMap.class, true, inputs).get());
            assertTrue(assertInstanceOf(InputException.class, cause.getCause().getCause())
                    .getMessage()
                    .contains(inputs[0].toString()));
        }
    }

    @Test
    void everyTaskIsACommandWhoseInputsAreDescribed() {
        for (Task<?> task : Tasks.ALL) {
            List<CommandInfo> found = commands.getCommands().stream()
                    .filter(info -> task.title().equals(info.getTitle()))
                    .toList();
            assertEquals(1, found.size(), task.title());
            assertTrue(found.get(0).is("no-legacy") && found.get(0).canRunHeadless());
            for (Parameter p : task.parameters()) {
                assertEquals(p.description(), found.get(0).getInput(p.name()).getDescription());
                assertFalse(found.get(0).getInput(p.name()).isPersisted());
            }
        }
    }

    @Test
    void inputsHaveTypesDefaultsChoicesAndRanges() {
        CommandInfo info = commands.getCommand(AlphaTimeStepMap.class);
        assertEquals(
                List.of(Double.class, 300.0),
                List.of(info.getInput("tref").getType(), info.getInput("tref").getDefaultValue()));
        ModuleItem<?> iterations = info.getInput("iterations");
        assertEquals(
                List.of(1, 1, 100),
                List.of(iterations.getDefaultValue(), iterations.getMinimumValue(), iterations.getMaximumValue()));
        assertEquals(1.0, info.getInput("epsilon").getMaximumValue());
        assertEquals(-0.9, info.getInput("xmin").getDefaultValue());
        assertEquals(false, info.getInput("worst").getDefaultValue());
        assertEquals(File.class, info.getInput("namelist").getType());
        assertTrue(info.getInput("scheme").getChoices().containsAll(List.of("2tl", "2tl-x", "3tl")));
        assertEquals(
                900.0, commands.getCommand(ColumnAnalysis.class).getInput("dt").getDefaultValue());
        for (CommandInfo command : ours()) {
            command.inputs().forEach(input -> assertNotEquals(Object.class, input.getType(), input.getName()));
        }
    }

    private static List<CommandInfo> ours() {
        return commands.getCommands().stream()
                .filter(info -> info.getClassName().startsWith("stabilitymaps."))
                .toList();
    }

    /** A front end that builds a form hands every default back. */
    @Test
    void theDefaultsGiveWhatNoInputsGive() throws Exception {
        for (CommandInfo info : ours()) {
            if (Set.of("Export Map", "Reproduce the Paper", "Check Model", "Compare Schemes")
                    .contains(info.getTitle())) {
                continue;
            }
            Map<String, Object> small = info.getInput("ysteps") == null ? Map.of() : Map.of("xsteps", 3, "ysteps", 2);
            Map<String, Object> all = new HashMap<>();
            info.inputs().forEach(input -> {
                if (input.getDefaultValue() != null) all.put(input.getName(), input.getDefaultValue());
            });
            all.putAll(small);
            assertEquals(result(info, small), result(info, all), info.getTitle());
        }
    }

    private static String result(CommandInfo info, Map<String, Object> inputs) throws Exception {
        return new GsonBuilder()
                .serializeSpecialFloatingPointValues()
                .registerTypeHierarchyAdapter(StabilityMap.class, (com.google.gson.JsonSerializer<MapData>)
                        (map, type, json) -> json.serialize(List.of(map.parameters(), map.values())))
                .create()
                .toJson(commands.run(info, false, inputs).get().getOutput("result"));
    }

    @Test
    void typedInputsStillTakeTextAndAreNeverRoundedOrDropped() throws Exception {
        CommandModule module = commands.run(
                        WavenumberMap.class,
                        true,
                        "iterations",
                        "inf",
                        "alpha",
                        "0,5",
                        "tref",
                        250,
                        "xsteps",
                        2.0,
                        "ysteps",
                        "2")
                .get();
        Map<String, String> used = ((StabilityMap) module.getOutput("map")).parameters();
        assertEquals(
                List.of("inf", "0.5", "250"),
                Stream.of("iterations", "alpha", "tref").map(used::get).toList());
        assertEquals(250.0, module.getInput("tref"));
        assertThrows(
                ExecutionException.class,
                () -> commands.run(WavenumberMap.class, true, "iterations", 2.5).get());
    }

    @Test
    void theMapOfOneCommandIsActiveForTheNext(@TempDir Path folder) throws Exception {
        for (int steps = 2; steps < 5; steps++) {
            commands.run(CustomMap.class, true, "xsteps", steps, "ysteps", 2).get();
            commands.run(ExportMap.class, true, "out", folder.resolve("a.csv").toFile())
                    .get();
            assertEquals(
                    1 + 2 * steps, Files.readAllLines(folder.resolve("a.csv")).size());
        }
    }

    /** A Java that is too old to load an indexed processor would log that at every command. */
    @Test
    void onlyCommandsAndTheServiceAreInTheIndex() throws Exception {
        String index = Files.readString(Path.of("target/classes/META-INF/json/org.scijava.plugin.Plugin"));
        assertTrue(index.contains("TaskService") && !index.contains("rocessor") && !index.contains("Converter"), index);
    }

    @Test
    void withoutImagejCommonADatasetIsRefusedWithTheWayRound() {
        assertRefused(() -> Stability.dataset(Cases.map("xsteps=2 ysteps=2")), "imagej-common");
    }
}
