package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** The longest stable step, cost and accuracy of several schemes on one problem. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Compare Schemes",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class CompareSchemes extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public CompareSchemes() {
        super(Tasks.COMPARE);
    }
}
