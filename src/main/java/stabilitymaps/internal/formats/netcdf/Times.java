package stabilitymaps.internal.formats.netcdf;

import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates as users type them, and as CF counts them. */
public final class Times {
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[T _]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?)(?:\\.\\d*)?)?)?)?\\s*(?:Z|UTC|[+-]?00?(?::?00)?)?");
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(\\d\\d)?()()");
    private static final Pattern UNITS = Pattern.compile("(?i)(d|h|min|s)[a-z]*\\s+since\\s+(.*)");
    private static final int[] DAYS_BEFORE = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};

    private Times() {}

    /** The seconds from an epoch of a calendar to a date such as 2020-01-31T06:00 or 2020013106; NaN if it is none. */
    public static double seconds(String text, String calendar) {
        Matcher date = DATE.matcher(text.strip());
        if (!date.matches() && !date.usePattern(PACKED).matches()) return Double.NaN;
        int[] f = IntStream.rangeClosed(1, 6)
                .map(i -> date.group(i) == null || date.group(i).isEmpty() ? 0 : Integer.parseInt(date.group(i)))
                .toArray();
        if (f[1] < 1 || f[1] > 12 || f[2] < 1 || f[2] > 31 || f[3] > 24 || f[4] > 59) return Double.NaN;
        return 86400 * days(f[0], f[1], f[2], calendar.toLowerCase(Locale.ROOT)) + 3600 * f[3] + 60 * f[4] + f[5];
    }

    private static double days(int year, int month, int day, String calendar) {
        if (calendar.equals("360_day")) return 360.0 * year + 30 * month + day;
        if (calendar.matches("no_?leap|365_day")) return 365.0 * year + DAYS_BEFORE[month - 1] + day;
        if (calendar.matches("all_leap|366_day")) {
            return 366.0 * year + DAYS_BEFORE[month - 1] + (month > 2 ? 1 : 0) + day;
        }
        GregorianCalendar standard = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
        if (calendar.equals("julian")) standard.setGregorianChange(new Date(Long.MAX_VALUE));
        if (calendar.startsWith("proleptic")) standard.setGregorianChange(new Date(Long.MIN_VALUE));
        standard.clear();
        standard.set(year, Calendar.JANUARY + month - 1, day);
        return standard.getTimeInMillis() / 864e5;
    }

    /** A date as a value of a time variable; NaN if it is no date, or the variable's unit has none. */
    static double valueIn(Variable time, String date) {
        Matcher units = UNITS.matcher(time.text("units"));
        if (!units.matches()) return Double.NaN;
        double unit = Map.of("d", 86400, "h", 3600, "min", 60, "s", 1)
                .get(units.group(1).toLowerCase(Locale.ROOT));
        return (seconds(date, time.text("calendar")) - seconds(units.group(2), time.text("calendar"))) / unit;
    }
}
