package stabilitymaps.internal.formats.sounding;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.table.Row;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;
import stabilitymaps.internal.formats.text.TextFile;

/** A listing of the University of Wyoming, or its saved page. Columns are taken by position, since a blank one has no mark. */
final class WyomingSounding implements SoundingFormat {
    private static final int WIDTH = 7;
    private static final Pattern HEADER = Pattern.compile("(?i)PRES\\h{3}HGHT\\h{3}TEMP");
    private static final Pattern TRAILER = Pattern.compile("(?i)Station\\W{1,3}information|</PRE>");

    @Override
    public String name() {
        return "a University of Wyoming listing";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(HEADER);
    }

    /** The text before the line on which the indices that follow a listing begin. */
    static String withoutTrailer(String text) {
        Matcher trailer = TRAILER.matcher(text);
        // A title may have these words too.
        while (trailer.find()) {
            String before = text.substring(0, text.lastIndexOf('\n', trailer.start()) + 1);
            if (before.toUpperCase(Locale.ROOT).contains("PRES")) return before;
            if (trailer.start() > 10_000) break;
        }
        return text;
    }

    @Override
    public Readings read(InputFile file, Place place) {
        String text = file.text(MAX_MEGABYTES);
        List<MatchResult> headers = HEADER.matcher(text).results().limit(2).toList();
        int start = text.lastIndexOf('\n', headers.get(0).start()) + 1;
        int end = headers.size() > 1
                ? Math.max(
                        headers.get(0).end(),
                        text.lastIndexOf('\n', headers.get(1).start()))
                : text.length();
        String[] lines = withoutTrailer(text.substring(start, end))
                .replace("\"", "")
                .replace('\u00a0', ' ')
                .split("\n");
        int pressureEnd = lines[0].toUpperCase(Locale.ROOT).indexOf("PRES") + 4;
        int first = TextFile.lineAt(text, start);
        Ledger ledger = new Ledger();
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.length; i++) {
            String line = lines[i].replaceFirst("(?<![,;\\s])[,;\\s]++$", "");
            if (line.matches("[-\\s]*")
                    || rows.isEmpty() && line.toLowerCase(Locale.ROOT).contains("hpa")) {
                continue;
            }
            if (line.contains("Observations at") || line.strip().matches("[#!].*")) {
                ledger.skip(first + i, "a title or comment");
            } else {
                rows.add(new Row(
                        first + i,
                        List.of(
                                field(file, first + i, line, pressureEnd),
                                field(file, first + i, line, pressureEnd + 2 * WIDTH)),
                        line));
            }
        }
        if (rows.isEmpty()) throw TextFile.error(file.path(), first, "there are no levels under this header");
        return Readings.ofSonde(
                NumberTable.of(file.path(), rows, ledger),
                0,
                1,
                headers.size() > 1 ? ", of the first of several soundings" : "");
    }

    private static String field(InputFile file, int number, String line, int end) {
        String cell = line.substring(Math.min(line.length(), Math.max(0, end - WIDTH)), Math.min(line.length(), end));
        if (cell.isBlank() || line.length() >= end && cell.matches(" *\\S+")) return cell.strip();
        throw TextFile.error(
                file.path(),
                number,
                Words.excerpt(cell) + " is not a number that ends in column " + end + ", as its heading does");
    }
}
