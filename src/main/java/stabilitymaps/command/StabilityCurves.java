package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** A quantity along one parameter, for several schemes or modes. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Stability Curves",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class StabilityCurves extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public StabilityCurves() {
        super(Tasks.CURVE);
    }
}
