package stabilitymaps.internal.ui.scijava;

import java.util.LinkedHashMap;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.DoubleType;
import org.scijava.ItemIO;
import org.scijava.command.ContextCommand;
import org.scijava.plugin.Parameter;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.imagej.StatusMonitor;

/** A command that runs a task. Bad input makes it throw {@link InputException}. */
public abstract class TaskCommand extends ContextCommand {
    private final Task<?> task;
    private final Map<String, Object> inputs = new LinkedHashMap<>();

    /** Required, so that a context without it fails with its name and not with "no such input". */
    @Parameter
    private TaskService service;

    @Parameter(type = ItemIO.OUTPUT, label = "Result", description = "What the matching method of Stability returns")
    private Object result;

    @Parameter(type = ItemIO.OUTPUT, label = "Map", description = "The map with its axes, if the command makes one")
    private StabilityMap map;

    @Parameter(type = ItemIO.OUTPUT, label = "Values", description = "The values of that map")
    private Img<DoubleType> img;

    private Outcome<?> outcome;

    /** The command of a task. */
    protected TaskCommand(Task<?> task) {
        this.task = task;
    }

    @Override
    public final void run() {
        outcome = StatusMonitor.run(task, Options.of(inputs), this::isCanceled);
        result = outcome.value();
        map = outcome.map();
        img = map == null ? null : map.img();
    }

    Task<?> task() {
        return task;
    }

    Map<String, Object> inputs() {
        return inputs;
    }

    Outcome<?> outcome() {
        return outcome;
    }
}
