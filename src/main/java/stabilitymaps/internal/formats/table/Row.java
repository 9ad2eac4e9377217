package stabilitymaps.internal.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.internal.engine.parameter.Numbers;

/**
 * One row of cells that is not blank.
 *
 * @param line the line of the file on which it starts
 * @param text as it stands there
 */
public record Row(int line, List<String> cells, String text) {
    /** A comment starts with one of these; but #DIV/0! and #N/A are cells. */
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*+(?:[!%]++|//(?!/)|#++(?![A-Z/0]{3,}+[!?,;\\t]))");

    private static final Pattern REMARK = Pattern.compile("\\s[#!](?![A-Z/0]{3}).*");
    private static final Pattern BRACKETED_WORD =
            Pattern.compile("\\S++(?:\\s++[(\\[][^()\\[\\]]{0,40}+[)\\]]\\S*+){0,3}+");

    /** The cell of a column; empty if the row ends before it. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isComment() {
        return COMMENT.matcher(text).lookingAt();
    }

    /** Its text without the mark of a comment, or without a remark at its end. */
    String content() {
        Matcher mark = COMMENT.matcher(text);
        return mark.lookingAt()
                ? text.substring(mark.end())
                : REMARK.matcher(text).replaceFirst("");
    }

    /** The number of cells, less blank ones at the end. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) width--;
        return width;
    }

    long numbers() {
        return cells.stream().filter(cell -> !Double.isNaN(Numbers.parse(cell))).count();
    }

    /** Splits a text at a separator. A cell in quotes may hold separators and line breaks; a stray quote is text. */
    static List<Row> split(String text, char separator, int firstLine) {
        List<Row> rows = new ArrayList<>();
        int line = firstLine;
        for (int start = 0; start < text.length(); ) {
            List<String> cells = new ArrayList<>();
            int end = separator == ' ' ? lineEnd(text, start) : cell(text, start, separator, cells);
            while (separator != ' ' && end < text.length() && text.charAt(end) == separator) {
                end = cell(text, end + 1, separator, cells);
            }
            String whole = text.substring(start, end);
            Row row = new Row(
                    line,
                    separator == ' '
                            ? words(whole).stream().map(MatchResult::group).toList()
                            : cells,
                    whole);
            if (row.width() > 0) rows.add(row);
            line += 1 + (int) whole.chars().filter(c -> c == '\n').count();
            start = end + 1;
        }
        return rows;
    }

    /** The words of a line, each with any brackets that follow it. */
    static List<MatchResult> words(String line) {
        return BRACKETED_WORD
                .matcher(line.replace('"', ' ').replace('\u00a0', ' ').replace("\u200b", ""))
                .results()
                .toList();
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Adds the cell that starts at an index, and returns where it ends. */
    private static int cell(String text, int start, char separator, List<String> cells) {
        int open = blanks(text, start, separator);
        if (text.startsWith("\"", open)) {
            int close = text.indexOf('"', open + 1);
            while (close >= 0 && text.startsWith("\"", close + 1)) close = text.indexOf('"', close + 2);
            int end = close < 0 ? open : blanks(text, close + 1, separator);
            if (close >= 0 && (end == text.length() || text.charAt(end) == separator || text.charAt(end) == '\n')) {
                cells.add(trim(text.substring(open + 1, close).replace("\"\"", "\"")));
                return end;
            }
        }
        int end = start;
        while (end < text.length() && text.charAt(end) != separator && text.charAt(end) != '\n') end++;
        cells.add(trim(text.substring(start, end)));
        return end;
    }

    private static int blanks(String text, int from, char separator) {
        int at = from;
        while (at < text.length() && text.charAt(at) != separator && " \t\u00a0".indexOf(text.charAt(at)) >= 0) at++;
        return at;
    }

    static String trim(String cell) {
        return cell.replace('\u00a0', ' ').replace("\u200b", "").strip();
    }
}
