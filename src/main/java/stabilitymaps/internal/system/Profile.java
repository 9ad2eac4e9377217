package stabilitymaps.internal.system;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.atmosphere.Sounding;
import stabilitymaps.internal.netcdf.Place;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.parameter.Point;
import stabilitymaps.internal.sounding.Air;
import stabilitymaps.internal.sounding.SoundingFile;
import stabilitymaps.internal.text.Numbers;

/** The temperatures of a column's layers. {@code surface} is a sounding's lowest pressure, and otherwise NaN. */
record Profile(BiFunction<double[], Point, double[]> temperatures, double surface, Sounding sounding) {
    /**
     * The profile that a parameter gives: {@code standard}, one temperature, one for each layer, or a file.
     *
     * @param ground the surface pressure, from which a profile on heights is integrated
     */
    static Profile of(Parameter p, Options options, int layers, double ground, Monitor monitor) {
        String text = options.text(p);
        if (text.strip().equalsIgnoreCase("standard")) {
            return new Profile(
                    (pressures, at) -> Arrays.stream(pressures)
                            .map(pressure -> standard(pressure, at))
                            .toArray(),
                    Double.NaN,
                    null);
        }
        double[] values = numbers(text);
        if (isFile(text)) {
            Place place = new Place(options.text(Column.LAT), options.text(Column.LON), options.text(Column.TIME));
            Air air = new Air(
                    ground, options.number(Physics.RD), options.number(Physics.CP), options.number(Physics.GRAVITY));
            Sounding sounding = SoundingFile.read(options.path(p), place, air, monitor);
            DoubleUnaryOperator curve = sounding.interpolator();
            return new Profile(
                    (pressures, at) -> Arrays.stream(pressures).map(curve).toArray(), sounding.surface(), sounding);
        }
        if (Arrays.stream(values).anyMatch(t -> !(t >= 50 && t <= 2000))
                || values.length != 1 && values.length != layers) {
            throw p.refuse(
                    text,
                    "is not allowed: give one temperature or one for each of the " + layers
                            + " layers, from 50 to 2000 K");
        }
        double[] each = IntStream.range(0, layers)
                .mapToDouble(l -> values[l % values.length])
                .toArray();
        return new Profile((pressures, at) -> each.clone(), Double.NaN, null);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split(text.contains(".") ? "[,;\\s]+" : ",?[;\\s]+|,(?=\\d{3})"))
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    /** Whether a profile's text names a file. */
    static boolean isFile(String text) {
        return !text.isEmpty()
                && !text.strip().equalsIgnoreCase("standard")
                && Arrays.stream(numbers(text)).anyMatch(Double::isNaN);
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
