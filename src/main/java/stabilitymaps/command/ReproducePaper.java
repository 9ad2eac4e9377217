package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** Figures 1 to 4 and Table 1 of Bénard (2003). */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Reproduce the Paper",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class ReproducePaper extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public ReproducePaper() {
        super(Tasks.PAPER);
    }
}
