package stabilitymaps.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;

/**
 * Columns of numbers, set apart by spaces or by any usual separator, with or without lines of text above them.
 *
 * @param headings for each column, the text that stands above it, in lower case
 */
public record NumberTable(Path file, List<String> headings, List<NumberTable.Row> rows) {
    private static final Set<String> MISSING = Set.of("", "-", "–", "—", "nan", "na", "n/a");

    /** The cells of one line. */
    public record Row(int line, List<String> cells) {
        private String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Reads lines, of which the first has the given number. */
    public static NumberTable parse(Path file, List<String> lines, int firstLine) {
        List<String> clean =
                lines.stream().map(line -> line.replace('\u00a0', ' ')).toList();
        char separator = separator(clean);
        List<List<String>> above = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < clean.size(); i++) {
            boolean comment = clean.get(i).matches("[\\s\"]*(!|#(?![A-Z/0]{3,}+[!?,;\\t])).*"); // but #DIV/0! is a cell
            List<String> cells = cells(
                    comment
                            ? clean.get(i).replaceFirst("[#!]", "")
                            : clean.get(i).replaceFirst("\\s[#!].*", ""),
                    separator);
            if (cells.stream().allMatch(cell -> cell.matches("[-=]*"))) continue;
            boolean data = !comment && (rows.isEmpty() ? startsData(cells, above) : !above.contains(cells));
            if (data) {
                rows.add(new Row(firstLine + i, cells));
            } else if (rows.isEmpty()) {
                above.add(cells);
            }
        }
        if (rows.isEmpty()) throw TextFile.error(file, firstLine, "there are no rows of two or more numbers");
        int width = rows.stream().mapToInt(row -> row.cells.size()).max().orElseThrow();
        // The last line or two that have a cell for each column are names, and perhaps units.
        List<List<String>> header = above.stream()
                .filter(cells -> cells.size() == width && !cells.get(1).isEmpty())
                .toList();
        List<String> headings = IntStream.range(0, width)
                .mapToObj(column -> header.stream()
                        .skip(Math.max(0, header.size() - 2))
                        .map(cells -> cells.get(column))
                        .collect(Collectors.joining(" "))
                        .toLowerCase(Locale.ROOT)
                        .strip())
                .toList();
        return new NumberTable(file, headings, rows);
    }

    private static long numbers(List<String> cells) {
        return cells.stream().filter(cell -> !Double.isNaN(Numbers.parse(cell))).count();
    }

    /** A first row with a slip in it must be refused, not taken for a title. */
    private static boolean startsData(List<String> cells, List<List<String>> above) {
        if (cells.size() < 2 || numbers(cells) == 0) return false;
        boolean underHeader = !above.isEmpty() && above.get(above.size() - 1).size() == cells.size();
        return underHeader
                || 2 * numbers(cells)
                                >= cells.stream()
                                        .filter(cell -> !MISSING.contains(cell))
                                        .count()
                        && !cells.get(0).matches("\\p{L}{2}.*");
    }

    /** The separator that makes the most lines into numbers; at a tie, the one that leaves commas as decimals. */
    private static char separator(List<String> lines) {
        char best = ' ';
        long most = 0;
        for (char separator : ";\t| ,".toCharArray()) {
            long rows = lines.stream()
                    .limit(2000)
                    .map(line -> cells(line, separator))
                    .filter(cells -> numbers(cells) >= 2
                            && (separator != ' ' || cells.stream().noneMatch(cell -> cell.endsWith(","))))
                    .count();
            if (rows > most) {
                most = rows;
                best = separator;
            }
        }
        return best;
    }

    private static List<String> cells(String line, char separator) {
        if (separator == ' ') return List.of(line.replace("\"", "").strip().split("\\s++(?![(\\[])"));
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i < line.length() && line.charAt(i) == '"') quoted = !quoted;
            if (i < line.length() && (quoted || line.charAt(i) != separator)) continue;
            cells.add(line.substring(start, i).replace("\"", "").strip());
            start = i + 1;
        }
        while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) cells.remove(cells.size() - 1);
        return cells;
    }

    /** The number in a cell; NaN if it is blank or a dash. Other text is refused, so only in columns that are used. */
    public double get(int row, int column) {
        String cell = rows.get(row).cell(column);
        double value = Numbers.parse(cell);
        if (Double.isFinite(value) || MISSING.contains(cell.toLowerCase(Locale.ROOT))) return value;
        throw error(row, TextFile.excerpt(cell) + " is not a number");
    }

    /** The columns whose heading starts with a word that the pattern matches. */
    public int[] columnsNamed(String names) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).matches("(" + names + ")([^a-z].*)?"))
                .toArray();
    }

    /** Whether a column's heading has, after its first word, one that the pattern matches. */
    public boolean hasUnit(int column, String units) {
        return headings.get(column).matches(".*[^a-z](" + units + ")([^a-z].*)?");
    }

    /** All values of a column, with NaN for any text. */
    public double[] column(int column) {
        return rows.stream().mapToDouble(row -> Numbers.parse(row.cell(column))).toArray();
    }

    /** A refusal at a row. */
    public InputException error(int row, String message) {
        return TextFile.error(file, rows.get(row).line, message);
    }
}
