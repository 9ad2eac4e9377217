package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** Γ of a real temperature profile on a model's own levels. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Column Analysis",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class ColumnAnalysis extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public ColumnAnalysis() {
        super(Tasks.COLUMN);
    }
}
