package stabilitymaps.internal.formats.table;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** The units of pressure, temperature and height, in the many ways they are written. */
public final class Units {
    /** Pa in one of each unit of pressure. */
    public static final Map<String, Double> PRESSURE = Map.of(
            "Pa", 1.0, "hPa", 100.0, "kPa", 1000.0, "bar", 1e5, "atm", 101325.0, "mmHg", 133.322, "inHg", 3386.39);
    /** Metres in one of each unit of height. */
    public static final Map<String, Double> HEIGHT =
            Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "kft", 304.8, "dam", 10.0);
    /** For each unit of temperature, its value in K. */
    public static final Map<String, DoubleUnaryOperator> TEMPERATURE =
            Map.of("K", t -> t, "°C", t -> t + 273.15, "°F", t -> (t + 459.67) / 1.8);

    private static final Map<String, Pattern> SPELLINGS = Map.of(
            "Pa",
            Pattern.compile("pa|pascals?"),
            "hPa",
            Pattern.compile("hpa|mb|mbars?|millibars?|hectopascals?"),
            "kPa",
            Pattern.compile("kpa|kilopascals?"),
            "mmHg",
            Pattern.compile("mmhg|torr"),
            "m",
            Pattern.compile("(m|gpm|met(er|re)s?)(asl|agl|msl|above.*)?"),
            "km",
            Pattern.compile("km|kilomet(er|re)s?"),
            "ft",
            Pattern.compile("ft|feet"),
            "K",
            Pattern.compile("k|kelvins?"),
            "°C",
            Pattern.compile("c|℃|celsius|centigrade"),
            "°F",
            Pattern.compile("f|℉|fahrenheit"));

    private Units() {}

    /** Our spelling of a unit; one that we do not know, in lower case. A dash or 1 is no unit. */
    public static String spell(String text) {
        // A degree sign that has passed through the wrong code page has a stray letter before it.
        String word = text.toLowerCase(Locale.ROOT).replaceAll("[\\s_.\"'()\\[\\]]|â?[°º˚\ufffd]|^deg(rees?)?", "");
        for (Map.Entry<String, Pattern> unit : SPELLINGS.entrySet()) {
            if (unit.getValue().matcher(word).matches()) return unit.getKey();
        }
        return word.matches("[-1]") ? "" : word.replace("inhg", "inHg");
    }

    static boolean isKnown(String text) {
        String unit = spell(text);
        return PRESSURE.containsKey(unit) || HEIGHT.containsKey(unit) || TEMPERATURE.containsKey(unit);
    }
}
