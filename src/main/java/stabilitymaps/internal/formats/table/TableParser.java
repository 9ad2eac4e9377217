package stabilitymaps.internal.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.text.Ledger;
import stabilitymaps.internal.formats.text.TextFile;

/**
 * Finds a table's heading and rows. The heading is the last line that names the columns before the numbers begin; a line
 * of units may follow it. Everything above it is a title. Everything below it is a row, unless it is a comment or has no
 * number and only one cell. Without a heading, the rows begin with the first line of numbers.
 */
final class TableParser {
    /** How many lines decide the separator, and may stand above the heading. */
    private static final int LOOK = 1000;

    private static final String TITLE = "a title or comment";

    private final Path file;
    private final char separator;
    private final List<Row> lines;
    private final Predicate<Label> isKnown;
    private final Ledger ledger = new Ledger();
    /** The usual number of cells in a line of numbers. */
    private final int width;

    TableParser(Path file, String given, int firstLine, Predicate<Label> isKnown) {
        this.file = file;
        this.isKnown = isKnown;
        String text = NumberTable.unwrap(given);
        separator = separator(text);
        lines = Row.split(text, separator, firstLine).stream()
                .map(this::withoutRemark)
                .filter(row -> !row.text().matches("[-=_+:|,;#*\"\\s]*+"))
                .toList();
        width = lines.stream()
                .limit(2 * LOOK)
                .filter(TableParser::isNumeric)
                .collect(Collectors.groupingBy(Row::width, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElseThrow(() -> TextFile.error(file, firstLine, "there are no rows of two or more numbers"));
    }

    /** The separator that makes the most lines into numbers; at a tie, the one that leaves commas as decimals. */
    private static char separator(String text) {
        char best = ' ';
        long most = 0;
        for (char separator : ";\t| ,".toCharArray()) {
            long rows = numericRows(text, separator);
            if (rows > most) {
                most = rows;
                best = separator;
            }
        }
        return best;
    }

    /** Whether a text has lines of numbers under any separator. */
    static boolean hasRows(String text) {
        return numericRows(text, separator(text)) > 0;
    }

    private static long numericRows(String text, char separator) {
        return Row.split(text.substring(0, Math.min(text.length(), 100 * LOOK)), separator, 1).stream()
                .filter(row -> isNumeric(row)
                        && (separator != ' '
                                || row.cells().stream()
                                        .noneMatch(cell -> cell.contains(",")
                                                && (cell.endsWith(",") || Double.isNaN(Numbers.parse(cell))))))
                .count();
    }

    private static boolean isNumeric(Row row) {
        return !row.isComment() && row.numbers() >= 2;
    }

    private Row withoutRemark(Row row) {
        if (row.isComment() || row.text().contains("\"") || row.content().equals(row.text())) return row;
        return Row.split(row.content(), separator, row.line()).stream()
                .findFirst()
                .orElse(row);
    }

    NumberTable parse() {
        Optional<HeadingLine> found = heading();
        int start = found.map(heading -> lines.indexOf(heading.row())).orElseGet(this::firstRow);
        List<Row> titles = lines.subList(0, start);
        titles.forEach(title -> ledger.skip(title.line(), TITLE));
        if (found.isEmpty()) {
            return new NumberTable(file, List.of(), 0, titles, rows(start, null, width), ledger, separator);
        }
        HeadingLine heading = start > 0 ? found.get().under(lines.get(start - 1)) : found.get();
        if (!heading.fits()) throw mismatch("heading", heading.row());
        start++;
        if (start < lines.size() && isUnits(lines.get(start))) {
            heading = heading.over(units(lines.get(start++), heading));
        }
        List<Row> rows = rows(start, heading.row(), heading.labels().size());
        return new NumberTable(file, heading.labels(), heading.row().line(), titles, rows, ledger, separator);
    }

    private InputException mismatch(String what, Row row) {
        return TextFile.error(
                file,
                row.line(),
                "the " + what + " " + Words.excerpt(row.content()) + " cannot be matched to the " + width
                        + " columns under it; give each column one name, or set the columns apart with commas");
    }

    private Optional<HeadingLine> heading() {
        HeadingLine best = null;
        boolean begun = false;
        for (Row row : lines.subList(0, Math.min(LOOK, lines.size()))) {
            if (isNumeric(row) && best != null && best.isPlain()) break;
            begun |= isNumeric(row) && row.width() == width;
            if (row.numbers() > 0 || begun && row.isComment() || row.text().length() > 4000) continue;
            HeadingLine line = HeadingLine.of(row, separator, width, isKnown);
            // Numbers can stand in a title too, but only a plain heading may follow them.
            boolean displaces = best == null
                    || !best.isPlain()
                    || best.row().isComment() && !row.isComment()
                    || line.isPlain() && !row.isComment();
            boolean continuesComment = best != null && best.row().isComment() && line.isPlain();
            if ((begun ? line.isPlain() : line.isHeading()) && (displaces || continuesComment)) best = line;
        }
        return Optional.ofNullable(best);
    }

    /** A first row with a slip in it must be refused, and not taken for a title. */
    private int firstRow() {
        for (int i = 0; ; i++) {
            Row row = lines.get(i);
            if (row.isComment()) continue;
            boolean worded = row.cell(0).matches("\\p{L}{2}.*");
            if (row.width() == width ? row.numbers() >= (worded ? 2 : 1) : row.numbers() >= Math.max(2, row.width())) {
                return i;
            }
        }
    }

    private boolean isUnits(Row row) {
        List<String> cells = unitCells(row);
        long known = cells.stream().filter(Units::isKnown).count();
        return !isNumeric(row)
                && (row.isComment() || separator == ' '
                        ? known >= Math.min(2, cells.size())
                        : known > 0 && row.numbers() == 0);
    }

    private List<String> unitCells(Row row) {
        if (separator == ' ') {
            return List.of(row.content().replace('"', ' ').strip().split("\\h+"));
        }
        return Row.split(row.content(), separator, 0).stream()
                .findFirst()
                .map(Row::cells)
                .orElse(List.of("?"));
    }

    private List<String> units(Row row, HeadingLine heading) {
        List<String> cells = unitCells(row);
        if (separator != ' ' || cells.size() == heading.labels().size()) return cells;
        return aligned(row, Row.words(heading.row().text().replaceFirst("[#!%]", " ")), width)
                .orElseThrow(() -> mismatch("line of units", row));
    }

    private List<Row> rows(int start, Row heading, int columns) {
        List<Row> body = lines.subList(start, lines.size());
        List<MatchResult> model = body.stream()
                .filter(row -> isNumeric(row) && row.width() == columns)
                .findFirst()
                .map(row -> Row.words(row.text()))
                .orElse(List.of());
        int last = body.size() - 1;
        while (last >= 0 && (body.get(last).isComment() || !startsLikeRow(body.get(last)))) last--;
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            Row row = body.get(i);
            if (row.isComment() || i > last || row.width() == 1 && row.numbers() == 0) {
                ledger.skip(row.line(), TITLE);
            } else if (heading != null && row.cells().equals(heading.cells())) {
                ledger.skip(row.line(), "the heading again");
            } else {
                rows.add(fitted(row, columns, heading != null, model));
            }
        }
        if (rows.isEmpty()) {
            throw TextFile.error(file, lines.get(start - 1).line(), "there are no rows under this heading");
        }
        return rows;
    }

    /** Text after the last line that does is a footer. */
    private static boolean startsLikeRow(Row row) {
        return row.numbers() >= 2 || !row.cell(0).matches("\\p{L}{2}.*");
    }

    /** A row with its cells in their columns. Among spaces, a blank cell shows only in where the others stand. */
    private Row fitted(Row row, int columns, boolean headed, List<MatchResult> model) {
        boolean extra = row.cells().stream()
                .skip(columns)
                .anyMatch(cell -> separator == ' ' ? !Double.isNaN(Numbers.parse(cell)) : !cell.isEmpty());
        if (extra && (headed || separator == ' ' || columns == 2)) {
            throw TextFile.error(
                    file, row.line(), "there are " + row.width() + " cells, but the table has " + columns + " columns");
        }
        if (separator != ' ' || row.width() >= columns) return row;
        Optional<List<String>> placed = aligned(row, model, columns);
        if (placed.isEmpty()) {
            ledger.skip(row.line(), "cells that are missing, and are taken to be the last of their row");
        }
        return placed.map(cells -> new Row(row.line(), cells, row.text())).orElse(row);
    }

    /** Each word in the column of the model's word that it stands under; empty unless that is clear for all. */
    private static Optional<List<String>> aligned(Row row, List<MatchResult> model, int columns) {
        if (model.size() != columns) return Optional.empty();
        List<String> cells = new ArrayList<>(Collections.nCopies(columns, ""));
        for (MatchResult word : Row.words(row.text().replaceFirst("[#!%]", " ").replaceAll("[()\\[\\]]", "_"))) {
            int[] under = IntStream.range(0, columns)
                    .filter(i ->
                            word.start() < model.get(i).end() && model.get(i).start() < word.end())
                    .toArray();
            if (under.length != 1 || !cells.get(under[0]).isEmpty()) return Optional.empty();
            cells.set(under[0], word.group());
        }
        return Optional.of(cells);
    }
}
