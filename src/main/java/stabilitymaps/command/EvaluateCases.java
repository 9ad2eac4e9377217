package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** A quantity for one case or each row of a CSV file. The result is a list of maps from name to value. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Evaluate Cases",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class EvaluateCases extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public EvaluateCases() {
        super(Tasks.EVAL);
    }
}
