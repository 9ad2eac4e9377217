package stabilitymaps;

import java.util.ArrayList;
import java.util.List;
import stabilitymaps.api.MatrixFunction;
import stabilitymaps.api.SystemParameter;
import stabilitymaps.internal.engine.system.ScriptedSystem;
import stabilitymaps.internal.task.Extensions;

/**
 * Defines an equation system from a script. Start with {@code Stability.define}; {@link #matrix} ends the definition.
 *
 * <pre>
 * Stability.define('oscillator', 'x', 'y')
 *     .parameter('omega', 0.01, '1/s', 'Frequency', 1e-4, 1)
 *     .matrix { s -&gt; [[0, 1], [-s.get('omega')**2 * s.temperature() / 300, 0]] }
 * </pre>
 */
public final class SystemBuilder {
    private final String name;
    private final List<String> variables;
    private final List<SystemParameter> parameters = new ArrayList<>();
    private List<String> waves = List.of();
    private MatrixFunction xi;

    SystemBuilder(String name, List<String> variables) {
        this.name = name;
        this.variables = variables;
    }

    /** Adds a parameter, with its default and the default range of its axis. See {@link SystemParameter}. */
    public SystemBuilder parameter(String key, double value, String unit, String description, double min, double max) {
        parameters.add(new SystemParameter(key, value, unit, description, min, max));
        return this;
    }

    /** Names its pairs of waves, slowest first. */
    public SystemBuilder waves(String... names) {
        waves = List.of(names);
        return this;
    }

    /** Gives the paper's ξ, one for each variable. The matrix is then the paper's μ, whose rows are divided by them. */
    public SystemBuilder xi(MatrixFunction factors) {
        xi = factors;
        return this;
    }

    /**
     * Gives the matrix, and makes the system known until Java exits. It replaces an earlier one of the same name.
     *
     * @return the name, to pass as {@code system}
     */
    public String matrix(MatrixFunction rows) {
        Extensions.register(new ScriptedSystem(name, variables, List.copyOf(parameters), waves, rows, xi));
        return name;
    }
}
