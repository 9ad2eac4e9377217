package stabilitymaps.internal.formats.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Words;

/**
 * The heading of one column, or the name of one variable.
 *
 * @param text as it was written
 * @param name its words in lower case, with single spaces, without the unit
 * @param unit in the spelling of {@link Units}; empty if it states none
 */
public record Label(String text, String name, String unit) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: in)? ((?:deg(?:rees?)? )?\\S+)");

    /** Reads headings such as {@code T (°C)}, {@code pressure_mb}, {@code p/hPa} and {@code z[unit="m"]}. */
    public static Label of(String text) {
        String lower = Words.excerpt(text).toLowerCase(Locale.ROOT);
        String unit = BRACKETS.matcher(lower)
                .results()
                .reduce((a, b) -> b)
                .map(last -> last.group(1))
                .orElse("");
        String name = BRACKETS.matcher(lower)
                .replaceAll(" ")
                .replaceAll("[\\s_/,.:\"'-]+", " ")
                .strip();
        Matcher last = LAST_WORD.matcher(name);
        if (unit.isEmpty() && last.matches() && Units.isKnown(last.group(2))) {
            return new Label(Words.excerpt(text), last.group(1), Units.spell(last.group(2)));
        }
        // As in alt_ft_msl.
        Optional<String> inner = Stream.of(name.split(" "))
                .skip(1)
                .filter(word -> word.length() > 1 && Units.isKnown(word))
                .findFirst();
        if (unit.isEmpty() && inner.isPresent()) {
            return new Label(Words.excerpt(text), name.replace(" " + inner.get(), ""), Units.spell(inner.get()));
        }
        return new Label(Words.excerpt(text), name, Units.spell(unit.replaceFirst("^units?\\s*=", "")));
    }

    /** Whether its whole name matches a pattern. */
    public boolean is(String names) {
        return name.matches(names);
    }
}
