package stabilitymaps.internal.system;

import java.util.List;
import stabilitymaps.api.EquationSystem;

/** The names that a built-in system goes by, so that its own file holds only equations. */
abstract class BuiltIn implements EquationSystem {
    private final String name;
    private final List<String> variables;
    private final List<String> waves;

    BuiltIn(String name, List<String> variables, String... waves) {
        this.name = name;
        this.variables = variables;
        this.waves = List.of(waves);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> variables() {
        return variables;
    }

    @Override
    public List<String> waves() {
        return waves;
    }
}
