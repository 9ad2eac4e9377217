package stabilitymaps.internal.engine.flow;

import java.util.List;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;

/** The parameters of the grid, the splitting, the wind and the diffusion. At their defaults they change nothing. */
public final class Flow {
    public static final Parameter SPLITTING = Parameter.choice(
                    "splitting",
                    "Implicit terms",
                    List.of("all", "vertical", "backward"),
                    "the implicit terms: all waves, only the vertical ones (HEVI), or all but the horizontal wind's equation")
            .worded(choice -> switch (choice) {
                case "all" -> "All waves";
                case "vertical" -> "HEVI";
                default -> "All but the wind's";
            })
            .yielding();

    public static final Parameter LINEARISED = Parameter.choice(
                    "linearised",
                    "Implicit terms about",
                    List.of("reference", "actual"),
                    "the implicit terms are linearised about the fixed reference state or, as in most HEVI cores, about the actual one")
            .worded(choice -> choice.equals("actual") ? "The air itself" : "A fixed state")
            .yielding();
    public static final Parameter WIND = Parameter.number("wind", "Wind", Domain.FINITE, "uniform mean wind")
            .written("U", "m/s")
            .byDefault(0)
            .along(0, 100, false)
            .yielding();

    public static final Parameter ADVECTION = Parameter.choice(
                    "advection",
                    "Advection",
                    Stream.of(Advection.values()).map(Advection::key).toList(),
                    "how the wind carries a wave: an Eulerian stencil, or semi-Lagrangian")
            .worded(key -> Advection.named(key).title())
            .yielding();

    public static final Parameter DIFFUSION = Parameter.number(
                    "diffusion",
                    "Diffusion time",
                    Domain.POSITIVE,
                    "damping time of the shortest wave under horizontal diffusion")
            .written("τ", "s")
            .ifAbsent("none")
            .along(10, 1e6, true)
            .yielding();

    public static final Parameter ORDER = Parameter.number(
                    "diffusionorder", "Order of diffusion", Domain.between(0, 32), "the power of k in the diffusion")
            .byDefault(4)
            .along(2, 8, false)
            .yielding();

    public static final Parameter DIFFUSED = Parameter.choice(
                    "diffused",
                    "Diffusion acts on",
                    List.of("all", "wind"),
                    "the variables that are diffused: all, or the horizontal wind")
            .worded(choice -> choice.equals("all") ? "All variables" : "Horizontal wind")
            .yielding();

    public static final Parameter GRID = Parameter.choice(
                    "grid",
                    "Grid",
                    List.of("spectral", "c"),
                    "the waves' derivatives are spectral, or those of a C grid")
            .worded(choice -> choice.equals("c") ? "Staggered" : "Spectral")
            .yielding();

    public static final Parameter DIAGONAL = Parameter.flag(
                    "diagonal",
                    "Along the diagonal",
                    "the wave and the wind run along the grid's diagonal, where k reaches √2·π/dx")
            .yielding();
    public static final Parameter DX = Parameter.number(
                    "dx",
                    "Grid spacing",
                    Domain.POSITIVE,
                    "grid spacing, which sets the shortest wave; a worst case reaches k = π/dx, and stencils and diffusion need it")
            .written("Δx", "m")
            .along(100, 1e5, true);

    public static final Parameter DZ = Parameter.number(
                    "dz",
                    "Thinnest layer",
                    Domain.POSITIVE,
                    "thinnest layer, which sets the shallowest wave and a C grid; a worst case reaches nu = π·R·tref/(g·dz), or π/dz where nu is in rad/m")
            .written("Δz", "m")
            .along(10, 3000, true);

    /** All of the above. */
    public static final List<Parameter> ALL =
            List.of(SPLITTING, LINEARISED, WIND, ADVECTION, DIFFUSION, ORDER, DIFFUSED, GRID, DX, DZ, DIAGONAL);

    private Flow() {}

    /** Whether a system has the terms that one of these parameters acts on. */
    public static boolean fits(Parameter p, Equations system) {
        boolean horizontal = system.uses(Physics.K);
        if (p.equals(LINEARISED)) return system.uses(Physics.TREF);
        if (p.equals(DZ)) return hasHeight(system);
        return horizontal || p.equals(GRID) && hasHeight(system);
    }

    /** The shortest wave's k, over that of the shortest along an axis. */
    public static double reach(Point at) {
        return at.get(DIAGONAL) == 0 ? 1 : Math.sqrt(2);
    }

    /** The spacing that differences and stencils have along the wave. */
    static double spacing(Point at) {
        return at.get(DX) / reach(at);
    }

    /** Whether the implicit terms at a point are those of the atmosphere itself. */
    public static boolean followsAir(Point at) {
        return at.get(LINEARISED) != 0;
    }

    /** Whether a system's ν is in rad/m, so that it has a grid in height. */
    static boolean hasHeight(Equations system) {
        return system.uses(Physics.NU) && system.restated(Physics.NU).unit().equals(Physics.NU_IN_HEIGHT.unit());
    }
}
