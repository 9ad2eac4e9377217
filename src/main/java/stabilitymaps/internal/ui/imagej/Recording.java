package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.plugin.frame.Recorder;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** Records a run as one line. ImageJ's own recording of options leaves quotes in them unescaped. */
public final class Recording {
    private Recording() {}

    /** Adds the line that repeats a menu command to the Recorder, in place of any that ImageJ would add. */
    public static void record(String command, Options options) {
        if (!IJ.recording()) return;
        Recorder.disableCommandRecording();
        // A line with no options at all would open the dialog.
        String line = options.asMap().isEmpty() ? " " : OptionLine.format(options.asMap());
        String arguments = "\"" + command + "\", \""
                + line.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
        Recorder.recordString((Recorder.scriptMode() ? "IJ.run(" : "run(") + arguments + ");\n");
    }
}
