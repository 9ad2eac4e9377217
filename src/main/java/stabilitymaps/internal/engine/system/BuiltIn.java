package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.EquationSystem;

/** The names that a built-in system goes by, so that its own file holds only equations. */
public abstract class BuiltIn implements EquationSystem {
    private final String name;
    private final String title;
    private final List<String> variables;
    private final List<String> waves;

    BuiltIn(String name, String title, List<String> variables, String... waves) {
        this.name = name;
        this.title = title;
        this.variables = variables;
        this.waves = List.of(waves);
    }

    /** The built-in systems of one mode. */
    public static List<EquationSystem> all() {
        return List.of(new ShallowWater(), new AcousticMass(), new AcousticHeight(), new Hydrostatic(), new Euler());
    }

    @Override
    public String name() {
        return name;
    }

    String title() {
        return title;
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
