package stabilitymaps.internal.ui.scijava;

import ij.IJ;
import java.awt.GraphicsEnvironment;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;
import stabilitymaps.internal.ui.imagej.Presenter;

/** Shows an outcome as the menu command does. Left to SciJava, the outputs would open grey, twice, or not at all. */
@Plugin(type = PostprocessorPlugin.class, priority = Priority.HIGH)
public final class TaskPostprocessor extends AbstractPostprocessorPlugin {
    @Override
    public void process(Module module) {
        if (!(module.getDelegateObject() instanceof TaskCommand command)) return;
        module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
        if (IJ.getInstance() != null || !GraphicsEnvironment.isHeadless()) {
            Presenter.show(command.task(), command.outcome());
        }
    }
}
