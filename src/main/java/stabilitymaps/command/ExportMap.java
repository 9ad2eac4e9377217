package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.ui.imagej.ActiveMap;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** Writes the active image's map, or a saved one, as a figure or as data. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Export Map",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class ExportMap extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public ExportMap() {
        super(new ExportTask(ActiveMap::get));
    }
}
