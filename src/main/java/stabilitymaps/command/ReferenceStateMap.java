package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** A column's map over the reference temperature and pressure. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Reference State Map",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class ReferenceStateMap extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public ReferenceStateMap() {
        super(Tasks.REFERENCE);
    }
}
