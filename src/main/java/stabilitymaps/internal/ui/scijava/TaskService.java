package stabilitymaps.internal.ui.scijava;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.command.CommandService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;

/** Gives the product's commands their inputs when a context starts. */
@Plugin(type = Service.class)
public final class TaskService extends AbstractService implements SciJavaService {
    @Parameter
    private PluginService plugins;

    /** It must have started, to hear of the change. */
    @Parameter
    private CommandService commands;

    @Override
    public void initialize() {
        List<PluginInfo<Command>> ours = plugins.getPluginsOfType(Command.class).stream()
                .filter(info -> info.getClassName().startsWith("stabilitymaps.command."))
                .toList();
        plugins.removePlugins(ours);
        plugins.addPlugins(ours.stream().map(TaskInfo::new).toList());
    }
}
