package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** All roots at one point, named. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Inspect Point",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class InspectPoint extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public InspectPoint() {
        super(Tasks.ROOTS);
    }
}
