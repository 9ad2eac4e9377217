package stabilitymaps.internal.ui.scijava;

import java.awt.GraphicsEnvironment;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import org.scijava.Context;
import org.scijava.Priority;
import org.scijava.command.Command;
import org.scijava.command.CommandService;
import org.scijava.convert.Converter;
import org.scijava.event.EventHandler;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;
import org.scijava.service.event.ServicesLoadedEvent;
import stabilitymaps.internal.ui.window.MapWatcher;

/**
 * Gives the product's commands their inputs when a context starts, and adds its processors and converters. Those are not in
 * the index of plugins: on a Java that is too old for them, SciJava would log an error at every command of any plugin.
 */
@Plugin(type = Service.class)
public final class TaskService extends AbstractService implements SciJavaService {
    private static volatile WeakReference<Context> last = new WeakReference<>(null);

    @Parameter
    private PluginService plugins;

    /** It must have started, to hear of the change. */
    @Parameter
    private CommandService commands;

    static Optional<Context> lastContext() {
        return Optional.ofNullable(last.get());
    }

    @Override
    public void initialize() {
        last = new WeakReference<>(context());
        List<PluginInfo<Command>> ours = plugins.getPluginsOfType(Command.class).stream()
                .filter(info -> info.getClassName().startsWith("stabilitymaps.command."))
                .toList();
        plugins.removePlugins(ours);
        plugins.addPlugins(ours.stream().map(TaskInfo::new).toList());
        add(new PluginInfo<>(TaskPostprocessor.class, PostprocessorPlugin.class), Priority.HIGH);
        if (Datasets.find(Datasets.DATASET).isEmpty()) return;
        // After the dialog in which a user picks among images.
        add(new PluginInfo<>(DatasetPreprocessor.class, PreprocessorPlugin.class), Priority.EXTREMELY_LOW);
        add(new PluginInfo<>(MapConverter.ToDataset.class, Converter.class), Priority.NORMAL);
        add(new PluginInfo<>(MapConverter.ToImgPlus.class, Converter.class), Priority.NORMAL);
    }

    private void add(PluginInfo<?> plugin, double priority) {
        plugin.setPriority(priority);
        plugins.addPlugin(plugin);
    }

    /** No class of ImageJ may be loaded earlier, since Fiji patches them as it starts. */
    @EventHandler
    private void onLoaded(ServicesLoadedEvent event) {
        if (!GraphicsEnvironment.isHeadless()) MapWatcher.start();
    }
}
