package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** Whether a model's settings are stable, and what to change. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Check Model",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class CheckModel extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public CheckModel() {
        super(Tasks.CHECK);
    }
}
