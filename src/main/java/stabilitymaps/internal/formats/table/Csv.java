package stabilitymaps.internal.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.text.TextFile;

/** A table as a spreadsheet saves it: any usual separator, quotes, blank rows, and a title above the header. */
public final class Csv {
    private static final int TITLE_LINES = 100;

    private final Path file;
    private final Row header;
    private final List<Row> rows;
    private final boolean decimalComma;

    private Csv(Path file, char separator, Row header, List<Row> rows) {
        this.file = file;
        this.header = header;
        this.rows = rows;
        decimalComma = hasDecimalComma(rows, separator);
    }

    /**
     * Finds the table whose header has the most cells that {@code known} accepts.
     *
     * @return empty if no line near the top has such a cell
     */
    public static Optional<Csv> parse(Path file, String text, Predicate<String> known) {
        long best = 0;
        char separator = ',';
        int headerLine = 0;
        int headerStart = 0;
        int start = 0;
        for (int line = 1; line <= TITLE_LINES && start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            String candidate = text.substring(start, end < 0 ? text.length() : end);
            for (char c : ",;\t|".toCharArray()) {
                List<String> cells = List.of(candidate.replace("\"", "").split(Pattern.quote("" + c)));
                long matches = cells.stream().map(Row::trim).filter(known).count();
                if (matches > best) {
                    best = matches;
                    separator = c;
                    headerLine = line;
                    headerStart = start;
                }
            }
            start += candidate.length() + 1;
        }
        if (best == 0) return Optional.empty();
        String body = text.substring(headerStart);
        // A single column has no separator, and its commas can only be decimal.
        if (body.lines().findFirst().orElse("").indexOf(separator) < 0) separator = '\t';
        List<Row> all = split(file, body, separator, headerLine);
        if (all.isEmpty()) return Optional.empty();
        Row header = all.get(0);
        List<Row> rows = all.stream()
                .skip(1)
                .filter(r -> !r.cells().equals(header.cells()))
                .toList();
        for (Row row : rows) {
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw TextFile.error(
                        file,
                        row.line(),
                        row.cells().size() + " cells, but the header has "
                                + header.cells().size() + "; a cell that holds the separator needs quotes");
            }
        }
        // Separators at the ends of the lines make no column.
        int width = all.stream().mapToInt(Row::width).max().orElseThrow();
        return Optional.of(new Csv(
                file, separator, new Row(header.line(), header.cells().subList(0, width), header.text()), rows));
    }

    private static List<Row> split(Path file, String text, char separator, int firstLine) {
        List<Row> rows = new ArrayList<>();
        for (Row row : Row.split(text, separator, firstLine)) {
            if (row.cells().stream().anyMatch(cell -> cell.startsWith("\"") && cell.indexOf('"', 1) < 0)
                    && !row.text().contains("\"\"")) {
                throw TextFile.error(file, row.line(), "a quote is opened and never closed");
            }
            boolean comment =
                    !rows.isEmpty() && row.cells().size() == 1 && row.cell(0).startsWith("#");
            if (!comment) rows.add(row);
        }
        return rows;
    }

    /** A semicolon file is from a decimal-comma locale unless it shows decimal points and no comma. */
    static boolean hasDecimalComma(List<Row> rows, char separator) {
        return showsDecimal(rows, ',') || separator == ';' && !showsDecimal(rows, '.');
    }

    private static boolean showsDecimal(List<Row> rows, char mark) {
        char other = mark == ',' ? '.' : ',';
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(c -> c.lastIndexOf(mark) > c.lastIndexOf(other)
                        && c.indexOf(mark) == c.lastIndexOf(mark)
                        && !Numbers.isAmbiguous(c, mark)
                        && !Double.isNaN(Numbers.parse(c)));
    }

    /** The header. */
    public Row header() {
        return header;
    }

    /** The rows under the header. */
    public List<Row> rows() {
        return rows;
    }

    /** The cell, with the decimal comma of a number made a point. One that could mean two numbers is refused. */
    public String plain(Row row, int column) {
        String cell = row.cell(column);
        if (Numbers.isAmbiguous(cell, decimalComma ? '.' : ',')) {
            throw TextFile.error(file, row.line(), header.cell(column) + " = " + cell + " " + Numbers.ambiguity(cell));
        }
        double value = cell.contains(",") ? Numbers.parse(cell) : Double.NaN;
        return Double.isNaN(value) ? cell : Numbers.format(value);
    }

    /** One line of standard CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static String line(List<String> cells) {
        return cells.stream().map(Csv::quote).collect(Collectors.joining(","));
    }

    private static String quote(String cell) {
        boolean formula =
                !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 && Double.isNaN(Numbers.parse(cell));
        String text = formula ? "'" + cell : cell;
        return text.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
