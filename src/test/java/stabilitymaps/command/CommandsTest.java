package stabilitymaps.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.DoubleType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Interval;
import stabilitymaps.api.StabilityMap;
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
}
