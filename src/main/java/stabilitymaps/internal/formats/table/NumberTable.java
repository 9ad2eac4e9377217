package stabilitymaps.internal.formats.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.text.Ledger;
import stabilitymaps.internal.formats.text.TextFile;

/** Columns of numbers, set apart by spaces or by any usual separator. {@link TableParser} has the rule for its lines. */
public final class NumberTable {
    private static final Pattern MISSING = Pattern.compile("(?i)[-–—*/?.]*+|nan|na|#?n/a|m|mm|null|none|missing");
    private static final Pattern ONE_CELL = Pattern.compile("(?m)^\"([^\"\\n]*+)\"[,;]*+$");

    private final Path file;
    private final List<Label> labels;
    private final int headingLine;
    private final List<Row> titles;
    private final List<Row> rows;
    private final Ledger ledger;
    private final boolean decimalComma;

    NumberTable(
            Path file,
            List<Label> labels,
            int headingLine,
            List<Row> titles,
            List<Row> rows,
            Ledger ledger,
            char separator) {
        this.file = file;
        this.labels = labels;
        this.headingLine = headingLine;
        this.titles = titles;
        this.rows = rows;
        this.ledger = ledger;
        decimalComma = Csv.hasDecimalComma(rows, separator);
    }

    /** Reads a text whose first line has the given number. {@code isKnown} tells the names of columns from other words. */
    public static NumberTable parse(Path file, String text, int firstLine, Predicate<Label> isKnown) {
        return new TableParser(file, text, firstLine, isKnown).parse();
    }

    /** A table with no heading, of rows that a reader of fixed columns has cut out. */
    public static NumberTable of(Path file, List<Row> rows, Ledger ledger) {
        return new NumberTable(file, List.of(), 0, List.of(), rows, ledger, ' ');
    }

    /** Whether a text has rows of numbers at all. */
    public static boolean isIn(String text) {
        return TableParser.hasRows(unwrap(text));
    }

    /** A text as it was before a spreadsheet saved each line as one quoted cell. */
    public static String unwrap(String text) {
        return ONE_CELL.matcher(text).replaceAll("$1");
    }

    /** The headings of the columns; none if there is no heading. */
    public List<Label> labels() {
        return labels;
    }

    /** The lines above the heading, or above the rows. */
    public List<Row> titles() {
        return titles;
    }

    /** Without a heading: the line just above the rows, if it looks like one whose names are not known. */
    public Optional<Row> strangeHeading() {
        if (!labels.isEmpty() || titles.isEmpty()) return Optional.empty();
        Row last = titles.get(titles.size() - 1);
        boolean units =
                last.text().matches(".*[(\\[].*") && Row.words(last.content()).size() <= 2 * width();
        return Optional.of(last)
                .filter(row -> row.numbers() == 0 && (units || !row.isComment() && row.width() == width()));
    }

    public List<Row> rows() {
        return rows;
    }

    /** The lines that are not used; a reader adds its own. */
    public Ledger ledger() {
        return ledger;
    }

    public int width() {
        return labels.isEmpty() ? rows.stream().mapToInt(Row::width).max().orElse(0) : labels.size();
    }

    /** The columns whose headings pass a test. */
    public int[] columns(Predicate<Label> test) {
        return IntStream.range(0, labels.size())
                .filter(i -> test.test(labels.get(i)))
                .toArray();
    }

    /** The number in a cell; NaN if it is marked as missing. Other text is refused, so only in columns that are used. */
    public double get(int row, int column) {
        String cell = rows.get(row).cell(column);
        if (Numbers.isAmbiguous(cell, decimalComma ? '.' : ',')) throw error(row, cell + " " + Numbers.ambiguity(cell));
        double value = Numbers.parse(cell);
        if (Double.isFinite(value) || MISSING.matcher(cell).matches()) return value;
        throw error(row, Words.excerpt(cell) + " is not a number");
    }

    /** All values of a column, with NaN for any text. */
    public double[] peek(int column) {
        return rows.stream().mapToDouble(row -> Numbers.parse(row.cell(column))).toArray();
    }

    /** All values of a column that is used. */
    public double[] column(int column) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> get(row, column))
                .toArray();
    }

    /** The line of each row. */
    public int[] lines() {
        return rows.stream().mapToInt(Row::line).toArray();
    }

    /** A refusal at a row. */
    public InputException error(int row, String message) {
        return TextFile.error(file, rows.get(row).line(), message);
    }

    /** A refusal of the heading, which it quotes. */
    public InputException headingError(String message) {
        String heading = labels.stream().limit(12).map(Label::text).collect(Collectors.joining(", "));
        return TextFile.error(
                file, headingLine, message + " (the heading has " + heading + (labels.size() > 12 ? ", ...)" : ")"));
    }
}
