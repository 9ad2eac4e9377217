package stabilitymaps.api;

import java.util.Map;
import org.scijava.plugin.SciJavaPlugin;

/**
 * A time scheme of your own. A class annotated with {@code @Plugin(type = TimeScheme.class)} is found on the class path.
 * Scripts use {@link stabilitymaps.Stability#defineScheme}.
 */
public interface TimeScheme extends SciJavaPlugin {
    /** Its table, with the keys of a scheme's JSON file, {@code name} among them. Rows are lists or arrays. */
    Map<String, ?> table();
}
