package stabilitymaps.internal.formats.levels;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** The tables of GFS and UFS: a line with the number of coefficients and of levels, and then A in Pa and B. */
final class GfsLevels implements LevelFormat {
    /** A count of levels is no B, which is at most 1. */
    private static final Pattern COUNTS = Pattern.compile(
            "\\A(?:\\h*+(?:[#!\\p{L}].*+|[,;\\h]*+)\\n){0,50}+[\\h\"]*+[23][\\h,;|\"]++([2-9]|[1-9]\\d{1,3})(?:[\\h,;|\"]++\\d)?[\\h,;|\"]*+\\n");

    @Override
    public String name() {
        return "a GFS table";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(COUNTS);
    }

    @Override
    public Coefficients read(InputFile file) {
        String text = file.text(MAX_MEGABYTES);
        MatchResult counts = COUNTS.matcher(text).results().findFirst().orElseThrow();
        NumberTable table = NumberTable.parse(
                file.path(), text.substring(counts.end()), TextFile.lineAt(text, counts.end()), label -> false);
        // Some tables count their layers, and some their half levels.
        int surplus = table.rows().size() - Integer.parseInt(counts.group(1));
        if (surplus != 0 && surplus != 1) {
            throw file.errorAt(
                    counts.start(1),
                    "this line promises " + counts.group(1) + " levels, but "
                            + table.rows().size() + " rows follow; the file may be cut short");
        }
        if (table.width() > 2 && Arrays.stream(table.column(2)).anyMatch(c -> c != 0)) {
            throw table.error(
                    0,
                    "a third coefficient makes these levels follow θ, which a column's cannot: give a table of A and B");
        }
        return new Coefficients(
                table.column(0), table.column(1), 1, table.lines(), "a line of counts, then A and B", table.ledger());
    }
}
