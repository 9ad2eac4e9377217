package stabilitymaps.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.scijava.TaskCommand;

/** A map over any two parameters, or a stack over three. */
@Plugin(
        type = Command.class,
        menuPath = "Plugins>Stability Maps>Custom Map",
        headless = true,
        visible = false,
        attrs = @Attr(name = "no-legacy"))
public final class CustomMap extends TaskCommand {
    /** SciJava calls this; run the command through its {@code CommandService}. */
    public CustomMap() {
        super(Tasks.MAP);
    }
}
