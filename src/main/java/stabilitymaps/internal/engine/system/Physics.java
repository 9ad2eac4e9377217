package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Words;

/** The parameters of the atmosphere, the reference state and the mode. */
public final class Physics {
    public static final Parameter ALPHA = Parameter.number(
                    "alpha", "Non-linearity", Domain.atLeast(-1), "(T̄ − T*)/T*: how far the air is from the reference")
            .written("α", "")
            .byDefault(0.2)
            .along(-0.9, 1.5, false)
            .stated();
    public static final Parameter TBAR = Parameter.number(
                    "tbar", "Air temperature", Domain.atLeast(0), "temperature of the atmosphere, in place of alpha")
            .written("T̄", "K")
            .ifAbsent("from alpha")
            .along(50, 750, false);
    public static final Parameter K = Parameter.number(
                    "k", "Horizontal wavenumber", Domain.FINITE, "horizontal wavenumber")
            .written("k", "rad/m")
            .byDefault(5e-4)
            .along(1e-6, 0.1, true)
            .stated();
    public static final Parameter NU = Parameter.number(
                    "nu",
                    "Vertical wavenumber",
                    Domain.FINITE,
                    "vertical wavenumber; in systems that have a height coordinate it is in rad/m, and 1e-4 by default")
            .written("ν", "")
            .byDefault(3)
            .along(0.1, 316, true)
            .stated();
    /** ν in the systems that have a height coordinate. */
    public static final Parameter NU_IN_HEIGHT =
            NU.written("ν", "rad/m").byDefault(1e-4).along(1e-6, 0.03, true);

    public static final Parameter TREF = Parameter.number(
                    "tref", "Reference temperature", Domain.POSITIVE, "temperature of the scheme's reference state")
            .written("T*", "K")
            .byDefault(300)
            .along(100, 400, false)
            .stated();
    public static final Parameter TACOUSTIC = Parameter.number(
                    "tacoustic",
                    "Acoustic reference",
                    Domain.POSITIVE,
                    "reference temperature of the vertical acoustic term")
            .written("Tₐ", "K")
            .ifAbsent("tref")
            .along(30, 400, false);
    public static final Parameter SLOPE = Parameter.number(
                    "slope", "Terrain slope", Domain.FINITE, "rise over run of the terrain")
            .written("G", "")
            .byDefault(0)
            .along(0, 2, false);
    public static final Parameter SLOPETERMS = Parameter.choice(
                    "slopeterms",
                    "Slope terms",
                    List.of("explicit", "implicit"),
                    "whether the reference operator has the slope terms")
            .worded(Words::capitalised);
    public static final Parameter RD = Parameter.number(
                    "rd", "Gas constant", Domain.POSITIVE, "gas constant of dry air")
            .written("R", "J/kg/K")
            .byDefault(287)
            .along(150, 500, false);
    public static final Parameter CP = Parameter.number(
                    "cp", "Heat capacity", Domain.POSITIVE, "heat capacity at constant pressure")
            .written("Cₚ", "J/kg/K")
            .byDefault(1004.5)
            .along(700, 1500, false);
    public static final Parameter GRAVITY = Parameter.number(
                    "gravity", "Gravity", Domain.POSITIVE, "acceleration of gravity")
            .written("g", "m/s²")
            .byDefault(9.81)
            .along(1, 25, false);

    /** All of the above. */
    public static final List<Parameter> ALL =
            List.of(ALPHA, TBAR, K, NU, TREF, TACOUSTIC, SLOPE, SLOPETERMS, RD, CP, GRAVITY);

    private Physics() {}

    /** T̄, whether it is given itself or through α. */
    public static double airTemperature(Point point) {
        double tbar = point.get(TBAR);
        return Double.isNaN(tbar) ? point.get(TREF) * (1 + point.get(ALPHA)) : tbar;
    }
}
