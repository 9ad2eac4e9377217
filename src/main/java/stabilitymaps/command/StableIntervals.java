package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** All stable intervals of one parameter. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Stable Intervals",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class StableIntervals extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public StableIntervals() {
        super(Tasks.DOMAIN);
    }
}
