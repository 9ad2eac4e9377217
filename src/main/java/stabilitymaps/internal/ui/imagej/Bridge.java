package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.concurrent.CancellationException;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.dialog.TaskDialog;
import stabilitymaps.internal.ui.explorer.ExplorerWindow;
import stabilitymaps.internal.ui.window.MapWatcher;

/**
 * What plugins.config names; its argument is a subcommand. Fiji's own dialogs and macro parser turn 1e-4 into 1
 * and a typing error into 0, so neither is used.
 */
public final class Bridge implements PlugIn {
    /** The name on messages. */
    static final String PRODUCT = "Stability Maps";

    @Override
    public void run(String argument) {
        Caller caller = Caller.find();
        MapWatcher.start();
        guarded(caller, () -> {
            switch (argument) {
                case "select" -> ActiveMap.selectStable();
                case "open" -> ActiveMap.open();
                case "explorer" -> explore();
                case "export" -> run(new ExportTask(ActiveMap::get), caller);
                default -> run(Tasks.named(argument), caller);
            }
        });
    }

    /** Runs an action. A refusal or Esc ends it, and the macro that called it. */
    private static void guarded(Caller caller, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            Recorder.disableCommandRecording();
            caller.refuse(e.getMessage());
        } catch (CancellationException e) {
            Recorder.disableCommandRecording();
            caller.cancel();
            IJ.showStatus(PRODUCT + ": cancelled");
        }
    }

    private static void explore() {
        if (GraphicsEnvironment.isHeadless()) {
            IJ.log(PRODUCT + ": the Explorer is left out, since there is no screen");
            return;
        }
        ExplorerWindow.open((options, window) -> guarded(new Caller(null, false), () -> {
            Outcome<?> outcome = StatusMonitor.run(Tasks.MAP, options, window);
            Recording.record(Tasks.MAP.title(), options);
            Presenter.show(Tasks.MAP, outcome, false);
        }));
    }

    private static void run(Task<?> task, Caller caller) {
        String line = Macro.getOptions();
        if (line != null || GraphicsEnvironment.isHeadless()) {
            Options options = OptionLine.parse(line == null ? "" : line);
            Outcome<?> outcome = StatusMonitor.run(task, options, StatusMonitor.LOG);
            if (caller.macro() == null) Recording.record(task.title(), options);
            Presenter.show(task, outcome, true);
            return;
        }
        Recorder.disableCommandRecording();
        TaskDialog dialog = TaskDialog.open(task);
        try {
            while (true) {
                Options options = dialog.await();
                try {
                    Outcome<?> outcome = StatusMonitor.run(task, options, dialog);
                    dialog.close();
                    Recording.record(task.title(), options);
                    Presenter.show(task, withNotes(outcome, dialog.notes()), caller.program());
                    return;
                } catch (InputException e) {
                    dialog.refused(e.getMessage());
                }
            }
        } finally {
            dialog.close();
        }
    }

    /** Notes go into a report if there is one, and else to the Log. */
    private static Outcome<?> withNotes(Outcome<?> outcome, List<String> notes) {
        if (outcome.summary() != null) return outcome.with(outcome.summary().withNotes(notes));
        notes.forEach(StatusMonitor.LOG::note);
        return outcome;
    }
}
