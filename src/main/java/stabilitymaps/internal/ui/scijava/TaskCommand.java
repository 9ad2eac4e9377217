package stabilitymaps.internal.ui.scijava;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.DoubleType;
import org.scijava.ItemIO;
import org.scijava.command.ContextCommand;
import org.scijava.plugin.Parameter;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.imagej.Presenter;
import stabilitymaps.internal.ui.imagej.Recording;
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

    @Parameter(
            type = ItemIO.OUTPUT,
            label = "Dataset",
            description = "That map with its axes, if imagej-common is present")
    private Object dataset;

    private Outcome<?> outcome;
    private Thread caller;
    private ImagePlus callersImage;
    private boolean started;

    /** The command of a task. */
    protected TaskCommand(Task<?> task) {
        this.task = task;
    }

    @Override
    public final void run() {
        started = true;
        Options options = Options.of(inputs);
        outcome = withCallersImage(() -> StatusMonitor.run(task, options, new Monitor() {
            @Override
            public boolean cancelled() {
                return isCanceled();
            }

            @Override
            public void note(String message) {
                StatusMonitor.LOG.note(message);
            }
        }));
        Recording.record(task.title(), options);
        result = outcome.value();
        map = outcome.map();
        img = map == null ? null : map.img();
        dataset = map == null || Datasets.find(Datasets.DATASET).isEmpty()
                ? null
                : Datasets.dataset(context(), Datasets.imgPlus(map));
    }

    /** Without a window, ImageJ's active image belongs to a thread; but SciJava runs a command on another one. */
    void rememberCaller() {
        caller = Thread.currentThread();
        callersImage = WindowManager.getTempCurrentImage();
    }

    private <T> T withCallersImage(Supplier<T> work) {
        ImagePlus before = WindowManager.getTempCurrentImage();
        if (caller != null) WindowManager.setTempCurrentImage(callersImage);
        try {
            return work.get();
        } finally {
            WindowManager.setTempCurrentImage(before);
        }
    }

    /** Shows the outcome as the menu command does, and leaves its image active for the caller. */
    void show() {
        ImagePlus active = withCallersImage(() -> {
            Presenter.show(task, outcome, true);
            return WindowManager.getTempCurrentImage();
        });
        if (caller != null) WindowManager.setTempCurrentImage(caller, active);
    }

    boolean hasStarted() {
        return started;
    }

    Task<?> task() {
        return task;
    }

    Map<String, Object> inputs() {
        return inputs;
    }
}
