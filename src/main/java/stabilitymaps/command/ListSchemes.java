package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** The time schemes, with their order, their cost and who runs them. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>List Schemes",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class ListSchemes extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public ListSchemes() {
        super(Tasks.SCHEMES);
    }
}
