package stabilitymaps.internal.formats.netcdf;

import java.util.Locale;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;

/** Where and when a profile is wanted, as the user wrote it. What is not given is empty. */
public record Place(String lat, String lon, String time) {
    /** Nothing is given. */
    public static final Place ANY = new Place("", "", "");

    /** The latitude in degrees north; NaN if it is not given. */
    double latitude() {
        return degrees("lat", lat, "NS", 90);
    }

    /** The longitude in degrees east; NaN if it is not given. */
    double longitude() {
        return degrees("lon", lon, "EW", 360);
    }

    private static double degrees(String key, String text, String sides, int most) {
        if (text.isEmpty()) return Double.NaN;
        String clean = text.strip().toUpperCase(Locale.ROOT).replace("°", "");
        double value = Numbers.parse(clean.replaceFirst("[" + sides + "]$", ""));
        if (Math.abs(value) <= most) return clean.endsWith(sides.substring(1)) ? -value : value;
        throw new InputException(key + " = " + Words.excerpt(text) + " is not allowed: it must be in degrees, from -"
                + most + " to " + most);
    }
}
