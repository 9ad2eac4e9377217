package stabilitymaps.internal.formats.levels;

import java.util.regex.Pattern;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.NumberRun;
import stabilitymaps.internal.formats.text.TextFile;

/** The table of half levels in a run's listing, NODE.001_01. */
final class ListingLevels implements LevelFormat {
    private static final Pattern TABLE =
            Pattern.compile("(?m)A and B at half levels.*+\\s*+^\\h*+JLEV\\h++A\\h++B\\b.*+\\n");
    private static final Pattern END = Pattern.compile("(?m)^(?!\\h*+\\d++\\h++-?\\d*+\\.\\d++\\h++\\d*+\\.\\d)");

    @Override
    public String name() {
        return "a run's listing";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(TABLE);
    }

    @Override
    public Coefficients read(InputFile file) {
        int start =
                TABLE.matcher(file.start()).results().findFirst().orElseThrow().end();
        String rows = file.start().substring(start, NumberRun.next(file, END, start));
        NumberTable table = NumberTable.parse(file.path(), rows, TextFile.lineAt(file.start(), start), label -> false);
        return new Coefficients(
                table.column(1), table.column(2), 1, table.lines(), "its table of A and B at half levels");
    }
}
