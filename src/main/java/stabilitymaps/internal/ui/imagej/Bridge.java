package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.concurrent.CancellationException;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/**
 * What plugins.config names; its argument is a subcommand. Fiji's own dialogs and macro parser turn 1e-4 into 1
 * and a typing error into 0, so neither is used.
 */
public final class Bridge implements PlugIn {
    /** The name on messages. */
    static final String PRODUCT = "Stability Maps";

    @Override
    public void run(String argument) {
        guarded(() -> {
            switch (argument) {
                case "select" -> ActiveMap.selectStable();
                case "open" -> ActiveMap.open();
                case "explorer" -> ExplorerWindow.open();
                case "export" -> run(new ExportTask(ActiveMap::get));
                default -> run(Tasks.named(argument));
            }
        });
    }

    /** Runs an action. A refusal or Esc ends it, and the macro that called it. */
    static void guarded(Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            refuse(e.getMessage());
        } catch (CancellationException e) {
            IJ.showStatus(PRODUCT + ": cancelled");
            Recorder.disableCommandRecording();
            Interpreter.abort();
        }
    }

    private static void refuse(String reason) {
        try {
            IJ.error(PRODUCT, reason);
        } catch (HeadlessException e) {
            IJ.log(PRODUCT + ": " + reason); // ImageJ has stopped the macro, and failed only to show why
        }
    }

    private static void run(Task<?> task) {
        String line = Macro.getOptions();
        if (line != null || GraphicsEnvironment.isHeadless()) {
            Presenter.show(task, StatusMonitor.run(task, OptionLine.parse(line == null ? "" : line), () -> false));
            return;
        }
        Recorder.disableCommandRecording();
        TaskDialog dialog = TaskDialog.open(task);
        try {
            while (true) {
                Options options = dialog.await();
                try {
                    Outcome<?> outcome = StatusMonitor.run(task, options, dialog::isCancelled);
                    dialog.succeeded(options);
                    record(task, options);
                    Presenter.show(task, outcome);
                    return;
                } catch (InputException e) {
                    dialog.refused(e.getMessage());
                }
            }
        } finally {
            dialog.close();
        }
    }

    /** Records a run as one line. ImageJ's own recording of options leaves quotes in them unescaped. */
    static void record(Task<?> task, Options options) {
        if (!Recorder.record) return;
        // A line with no options at all would open the dialog.
        String line = options.asMap().isEmpty() ? " " : OptionLine.format(options.asMap());
        String arguments =
                "\"" + task.title() + "\", \"" + line.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
        Recorder.recordString((Recorder.scriptMode() ? "IJ.run(" : "run(") + arguments + ");\n");
    }
}
