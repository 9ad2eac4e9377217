package stabilitymaps.api;

import java.util.List;
import org.scijava.plugin.SciJavaPlugin;

/**
 * Linear equations for one normal mode, dX/dt = L X. The atmosphere's operator A and the scheme's reference
 * operator B are both this L, for two states.
 *
 * <p>A class annotated with {@code @Plugin(type = EquationSystem.class)} is found on the class path. Scripts
 * use {@link stabilitymaps.Stability#define}.
 */
public interface EquationSystem extends SciJavaPlugin {
    /** The value of {@code system} that selects it: lower-case letters, digits and hyphens. */
    String name();

    /** The names of the prognostic variables, in the order of the rows of L. At most eight. */
    List<String> variables();

    /** Sets the non-zero entries of L. It must depend on the state alone, and is called from several threads. */
    void operator(State state, Operator l);

    /** Parameters of its own. One named {@code k} or {@code nu} replaces that wavenumber's default and unit. */
    default List<SystemParameter> parameters() {
        return List.of();
    }

    /** The names of its pairs of waves, slowest first. */
    default List<String> waves() {
        return variables().size() < 4 ? List.of("gravity") : List.of("gravity", "acoustic");
    }
}
