package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.WindowManager;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.util.function.Function;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.look.Look;

/** Adds ImageJ's progress bar and its Esc key to another monitor. */
public final class StatusMonitor implements Monitor {
    /** A monitor that puts notes in ImageJ's Log. */
    public static final Monitor LOG = new Monitor() {
        @Override
        public void note(String message) {
            boolean opens = WindowManager.getFrame("Log") == null;
            IJ.log(Bridge.PRODUCT + ": " + message);
            // The Log does not wrap lines, and opens too narrow for a note.
            Frame log = WindowManager.getFrame("Log");
            if (opens && log != null) {
                EventQueue.invokeLater(() ->
                        Desk.place(log, new Dimension(Math.max(log.getWidth(), Look.px(1100)), Look.px(180)), null));
            }
        }
    };

    private final Monitor other;

    private StatusMonitor(Monitor other) {
        this.other = other;
    }

    /** Runs a task, with all that may be shown of it. */
    public static Outcome<?> run(Task<?> task, Options options, Monitor other) {
        return watch(other, monitor -> task.run(options, true, monitor));
    }

    /** The same for any work. */
    static <T> T watch(Monitor other, Function<Monitor, T> work) {
        IJ.resetEscape();
        try {
            return work.apply(new StatusMonitor(other));
        } finally {
            IJ.showProgress(1.0);
        }
    }

    @Override
    public void progress(double fraction) {
        IJ.showProgress(fraction);
        other.progress(fraction);
    }

    @Override
    public boolean cancelled() {
        return IJ.escapePressed() || other.cancelled();
    }

    @Override
    public void note(String message) {
        other.note(message);
    }
}
