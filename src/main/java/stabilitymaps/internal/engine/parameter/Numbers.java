package stabilitymaps.internal.engine.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads numbers as scientists type them, and writes them, in any locale. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");
    private static final Pattern INFINITE = Pattern.compile("[+-]?(inf|infinity|∞)");
    private static final Pattern SPACED = Pattern.compile("[+-]?\\d{1,3}([ '’]\\d{3})+([.,]\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*|,\\d{3})");
    private static final Pattern DOT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*|\\.\\d{3})");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 400;

    private Numbers() {}

    /** The number that the text spells, or NaN. A lone comma is a decimal comma. */
    public static double parse(String text) {
        if (text.length() > LONGEST) return Double.NaN;
        String s = tidy(text);
        if (INFINITE.matcher(s).matches()) {
            return s.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (SPACED.matcher(s).matches()) {
            s = s.replaceAll("[ '’]", "");
        } else if (COMMA_GROUPS.matcher(s).matches()) {
            s = s.replace(",", "");
        } else if (DOT_GROUPS.matcher(s).matches()) {
            s = s.replace(".", "");
        }
        s = s.replace(',', '.').replace('d', 'e');
        double value = PLAIN.matcher(s).matches() ? Double.parseDouble(s) : Double.NaN;
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** Whether the text is like 1,250, where the given mark may stand for decimals or for thousands. */
    public static boolean isAmbiguous(String text, char mark) {
        return text.indexOf(mark) >= 0 && ONE_GROUP.matcher(tidy(text)).matches();
    }

    /** Says how to spell an ambiguous number. */
    public static String ambiguity(String text) {
        String s = tidy(text);
        return "is ambiguous: write " + s.replace(',', '.') + "0 or " + s.replaceAll("[.,]", "");
    }

    private static String tidy(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('−', '-')
                .replace('–', '-')
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Short text that reads back as the same number: 20, 0.2, 5e-4, inf, nan. */
    public static String format(double value) {
        return Double.isFinite(value) ? spell(BigDecimal.valueOf(value)) : special(value);
    }

    /** The number to so many significant digits. */
    public static String format(double value, int digits) {
        return Double.isFinite(value)
                ? spell(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : special(value);
    }

    /** A data cell: every digit, and quick to write. */
    public static String cell(double value) {
        return Double.isFinite(value) ? Double.toString(value) : special(value);
    }

    private static String special(double value) {
        return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }

    private static String spell(BigDecimal exact) {
        BigDecimal value = exact.stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        if (exponent > -4 && exponent < 6 || exponent > 0 && exponent < 12 && value.precision() > 3) {
            return value.toPlainString();
        }
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A time in the unit that suits it, such as "53 min". */
    public static String duration(double seconds) {
        if (Double.isInfinite(seconds)) return "inf s";
        double[] lengths = {1, 60, 3600, 86400, 365.25 * 86400};
        String[] units = {"s", "min", "h", "days", "years"};
        int unit = 0;
        while (unit + 1 < units.length && seconds >= 2 * lengths[unit + 1]) unit++;
        double amount = seconds / lengths[unit];
        return format(amount, amount >= 10 && amount < 100 ? 2 : 3) + " " + units[unit];
    }
}
