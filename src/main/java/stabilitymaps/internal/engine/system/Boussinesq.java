package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The compressible Boussinesq equations of Weller, Lock and Wood (2013): {@link Acoustic2d} with buoyancy. */
final class Boussinesq extends Acoustic2d {
    private static final Parameter BUOYANCY = Parameter.number(
                    "buoyancy", "Buoyancy frequency", Domain.atLeast(0), "buoyancy frequency")
            .written("N", "1/s")
            .byDefault(0.01)
            .along(0, 0.04, false)
            .stated()
            .yielding();

    private static final int B = 3;

    Boussinesq() {
        super("boussinesq", "Compressible Boussinesq", List.of("u", "w", "p", "b"), "gravity", "acoustic");
    }

    @Override
    List<Parameter> own() {
        return List.of(Physics.NU_IN_HEIGHT, SOUND, BUOYANCY);
    }

    @Override
    public void operator(State x, Operator l) {
        super.operator(x, l);
        double n = x.get(BUOYANCY.name());

        // ẇ gains b
        Tendency.of(l, W).plus(1, B);
        // ḃ = −N² w
        Tendency.of(l, B).plus(-n * n, W);
    }
}
