package stabilitymaps.internal.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of text above a table's rows, read as the names of its columns.
 *
 * @param fits it has a name for each column
 * @param known how many of them are names that the reader knows
 */
record HeadingLine(Row row, List<Label> labels, boolean fits, long known) {
    /** Words that change the meaning of the next, and so belong to its heading. */
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?i)air|potential|pot\\.?|virtual|equivalent|dew|dew-?point|frost|wet|dry|bulb|wind|relative|specific|mixing|geopotential|geometric|surface|half|full");

    /** Reads a line as the heading of so many columns. Among spaces a name may have several words, and a unit after it. */
    static HeadingLine of(Row row, char separator, int width, Predicate<Label> isKnown) {
        String text = row.content();
        List<String> cells = Row.split(text, separator, 0).stream()
                .findFirst()
                .map(r -> r.cells().subList(0, r.width()))
                .orElse(List.of());
        boolean fits = separator != ' ' && cells.size() >= Math.max(2, width);
        if (separator == ' ' || cells.size() < 2) {
            List<String> spaced = List.of(text.replace('"', ' ').strip().split("(?:\\h{2,}+|\\t)(?![(\\[])"));
            cells = Stream.of(join(text, true), spaced, join(text, false))
                    .filter(names -> names.size() == width)
                    .findFirst()
                    .orElseGet(() -> join(text, true));
            // R puts quoted row names before the columns, and gives them no heading.
            if (cells.size() == width - 1 && text.matches("(\"[^\"]*+\" ?)++")) {
                cells = Stream.concat(Stream.of(""), cells.stream()).toList();
            }
            fits = cells.size() == width;
        }
        List<Label> labels = cells.stream().map(Label::of).toList();
        return new HeadingLine(
                row, labels, fits, labels.stream().filter(isKnown).count());
    }

    private static List<String> join(String text, boolean bareUnits) {
        List<String> names = new ArrayList<>();
        String before = "";
        for (MatchResult match : Row.words(text)) {
            String word = match.group();
            boolean unit = bareUnits && !names.isEmpty() && Units.isKnown(word) && !Units.isKnown(before);
            if (unit
                    || QUALIFIER.matcher(before).matches()
                    || before.equalsIgnoreCase("point") && word.matches("(?i)temp.*")) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + word);
            } else {
                names.add(word);
            }
            before = word;
        }
        return names;
    }

    /** Whether it is meant as a heading. A sentence that mentions a quantity or two is a title. */
    boolean isHeading() {
        return fits ? known > 0 : known >= 2 && 2 * known > labels.size();
    }

    /** Whether it could be nothing else. */
    boolean isPlain() {
        return fits && known >= 2;
    }

    /** The same with the words that the line above puts before its names, as in a heading of two lines. */
    HeadingLine under(Row above) {
        if (above.width() > labels.size()) return this;
        List<Label> longer = new ArrayList<>(labels);
        for (int i = 0; i < above.width(); i++) {
            boolean qualifies = above.cell(i).matches("(?i)pot.*|dew.*|virt.*|equiv.*") && above.width() > 1;
            if (qualifies) {
                longer.set(i, Label.of(above.cell(i) + " " + labels.get(i).text()));
            }
        }
        return new HeadingLine(row, longer, fits, known);
    }

    /** The same with a line of units. */
    HeadingLine over(List<String> units) {
        List<Label> longer = new ArrayList<>(labels);
        for (int i = 0; i < Math.min(units.size(), labels.size()); i++) {
            String unit = units.get(i).replaceAll("[()\\[\\]]", "");
            if (!unit.isEmpty()) longer.set(i, Label.of(labels.get(i).text() + " (" + unit + ")"));
        }
        return new HeadingLine(row, longer, fits, known);
    }
}
