package stabilitymaps.internal.engine.system;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

/** Sound in a uniform gas, in two dimensions. It has no temperature, so its reference is the atmosphere itself. */
class Acoustic2d extends BuiltIn {
    static final Parameter SOUND = Parameter.number("sound", "Speed of sound", Domain.atLeast(0), "speed of sound")
            .written("c", "m/s")
            .byDefault(340)
            .along(100, 500, false)
            .stated()
            .yielding();

    static final int U = 0, W = 1, P = 2;

    Acoustic2d() {
        this("acoustic-2d", "Sound in two dimensions", List.of("u", "w", "p"), "acoustic");
    }

    Acoustic2d(String name, String title, List<String> variables, String... waves) {
        super(name, title, variables, waves);
    }

    @Override
    List<Parameter> own() {
        return List.of(Physics.NU_IN_HEIGHT, SOUND);
    }

    @Override
    Optional<ToDoubleFunction<Point>> squaredSoundSpeed() {
        return Optional.of(at -> at.get(SOUND) * at.get(SOUND));
    }

    @Override
    public void operator(State x, Operator l) {
        double c = x.get(SOUND.name());

        // u̇ = −ik p
        Tendency.of(l, U).plus(Cx.i(-x.k()), P);
        // ẇ = −iν p
        Tendency.of(l, W).plus(Cx.i(-x.nu()), P);
        // ṗ = −c² (ik u + iν w)
        Tendency.of(l, P).plus(Cx.i(-c * c * x.k()), U).plus(Cx.i(-c * c * x.nu()), W);
    }
}
