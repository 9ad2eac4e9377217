package stabilitymaps.internal.engine.column;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;

/**
 * The temperatures of a column's layers.
 *
 * @param temperatures those at some pressures, given the constants at a point
 * @param sounding what they are interpolated from; or null
 */
public record Profile(BiFunction<double[], Point, double[]> temperatures, Sounding sounding) {
    /** The standard atmosphere. */
    public static final Profile STANDARD = new Profile(
            (pressures, at) -> Arrays.stream(pressures)
                    .map(pressure -> standard(pressure, at))
                    .toArray(),
            null);

    /** A temperature for each layer, top first. */
    public static Profile of(double[] each) {
        return new Profile((pressures, at) -> each.clone(), null);
    }

    /** The temperatures of a sounding. */
    public static Profile of(Sounding sounding) {
        DoubleUnaryOperator curve = sounding.interpolator();
        return new Profile(
                (pressures, at) -> Arrays.stream(pressures).map(curve).toArray(), sounding);
    }

    /** The parameter of the surface pressure, whose default is a sounding's own. */
    Parameter surfacePressure() {
        return sounding == null ? Layers.PS : Layers.PS.byDefault(sounding.surface());
    }

    /** 6.5 K/km up to an isothermal stratosphere. */
    private static double standard(double pressure, Point at) {
        return Math.max(
                216.65, 288.15 * Math.pow(pressure / 101325, 0.0065 * at.get(Physics.RD) / at.get(Physics.GRAVITY)));
    }

    /** Says what was assumed for layers that a sounding does not reach. */
    void noteGaps(Parameter p, double[] pressures, double ground, Monitor monitor) {
        if (sounding == null) return;
        long above = Arrays.stream(pressures)
                .filter(pressure -> pressure < sounding.top())
                .count();
        if (above > 0) {
            monitor.note(p + ": the sounding ends at " + Numbers.format(sounding.top() / 100, 4) + " hPa; " + above
                    + " of " + pressures.length + " levels and "
                    + Numbers.format(100 * sounding.top() / ground, 2)
                    + " % of the mass lie above it, and are taken to be isothermal at "
                    + Numbers.format(sounding.temperatures()[0], 4) + " K");
        }
        if (sounding.top() > 30000) {
            monitor.note(
                    p
                            + ": the sounding does not reach the tropopause, so the result says little; is the file cut short?");
        }
        long below = Arrays.stream(pressures)
                .filter(pressure -> pressure > sounding.bottom() * (1 + 1e-9))
                .count();
        if (below > 0) {
            monitor.note(p + ": " + below + " levels lie below the sounding's lowest, and take its temperature");
        }
    }
}
