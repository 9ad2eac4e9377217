package stabilitymaps.internal.ui.scijava;

import java.util.Collection;
import java.util.List;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.ui.imagej.Presenter;

/** Shows an outcome as the menu command does. Left to SciJava, the outputs would open grey, twice, or not at all. */
public final class TaskPostprocessor extends AbstractPostprocessorPlugin {
    @Override
    public void process(Module module) {
        if (module.getDelegateObject() instanceof TaskCommand command) {
            module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
            command.show();
            return;
        }
        // A script's own maps, of which SciJava would only warn.
        for (ModuleItem<?> output : module.getInfo().outputs()) {
            Object value = module.getOutput(output.getName());
            if (value == null || module.isOutputResolved(output.getName())) continue;
            Collection<?> maps = value instanceof List<?> list ? list : List.of(value);
            if (maps.isEmpty() || !maps.stream().allMatch(MapData.class::isInstance)) continue;
            module.resolveOutput(output.getName());
            maps.forEach(map -> Presenter.showOnce((MapData) map));
        }
    }
}
