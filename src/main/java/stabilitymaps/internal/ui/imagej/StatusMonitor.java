package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.Options;

/** Shows progress in ImageJ's bar and notes in its Log, and stops on Esc. */
public final class StatusMonitor implements Monitor {
    private final BooleanSupplier stop;

    private StatusMonitor(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Runs a task. Esc cancels it, and so does {@code stop}. */
    public static Outcome<?> run(Task<?> task, Options options, BooleanSupplier stop) {
        return watch(stop, monitor -> task.run(options, true, monitor));
    }

    /** The same for any work. */
    static <T> T watch(BooleanSupplier stop, Function<Monitor, T> work) {
        IJ.resetEscape();
        try {
            return work.apply(new StatusMonitor(stop));
        } finally {
            IJ.showProgress(1.0);
        }
    }

    @Override
    public void progress(double fraction) {
        IJ.showProgress(fraction);
    }

    @Override
    public boolean cancelled() {
        return IJ.escapePressed() || stop.getAsBoolean();
    }

    @Override
    public void note(String message) {
        IJ.log(Bridge.PRODUCT + ": " + message);
    }
}
