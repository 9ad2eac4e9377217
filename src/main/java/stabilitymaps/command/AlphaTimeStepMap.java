package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** A map over α and log Δt. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Alpha-Time Step Map",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class AlphaTimeStepMap extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public AlphaTimeStepMap() {
        super(Tasks.ALPHA_DT);
    }
}
