package stabilitymaps.internal.engine.system;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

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
        return List.of(
                new ShallowWater(),
                new AcousticMass(),
                new AcousticHeight(),
                new Hydrostatic(),
                new Euler(),
                new EulerHeight(),
                new Boussinesq(),
                new Acoustic2d(),
                new Oscillation());
    }

    @Override
    public String name() {
        return name;
    }

    String title() {
        return title;
    }

    /** Its own parameters, and those of {@link Physics} that it restates. */
    List<Parameter> own() {
        return List.of();
    }

    /** See {@link Equations#squaredSoundSpeed}. */
    Optional<ToDoubleFunction<Point>> squaredSoundSpeed() {
        return Optional.empty();
    }

    /** See {@link Equations#usualStep}. */
    double usualStep() {
        return Double.NaN;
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
