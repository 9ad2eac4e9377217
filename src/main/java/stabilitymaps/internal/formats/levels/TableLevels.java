package stabilitymaps.internal.formats.levels;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.settings.OtherModel;
import stabilitymaps.internal.formats.table.Label;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.table.Units;
import stabilitymaps.internal.formats.text.InputFile;

/** A table with columns of A and B, or of σ. They are found by their headings, or by their values where there are none. */
final class TableLevels implements LevelFormat {
    private static final String A =
            "(vct |hybrid |coeff? )?(a|ak|ah|ap|ahalf|hyai|vah|valh|dvalh|pk)( (half|i|k|n|coeff?\\w*))?";
    private static final String B =
            "(vct |hybrid |coeff? )?(b|bk|bp|bh|bhalf|hybi|vbh|dvbh)( (half|i|k|n|coeff?\\w*))?";
    private static final String SIGMA = "(sigma|σ)( ?(h|half|i))?";

    @Override
    public String name() {
        return "a table of A and B";
    }

    @Override
    public boolean recognises(InputFile file) {
        return NumberTable.isIn(file.start()) && OtherModel.of(file).isEmpty();
    }

    @Override
    public Coefficients read(InputFile file) {
        NumberTable table = NumberTable.parse(
                file.path(), file.text(MAX_MEGABYTES), 1, label -> label.is(A + "|" + B + "|" + SIGMA));
        return table.labels().isEmpty() ? byValues(table) : byHeadings(table);
    }

    private static Coefficients byHeadings(NumberTable table) {
        int[] as = table.columns(label -> label.is(A));
        int[] bs = table.columns(label -> label.is(B));
        int[] sigmas = table.columns(label -> label.is(SIGMA));
        if (as.length + bs.length == 0 && sigmas.length == 1) {
            return SigmaLevels.of(table.column(sigmas[0]), table.lines(), table.ledger());
        }
        if (as.length == 1 && Units.HEIGHT.containsKey(table.labels().get(as[0]).unit())) {
            throw table.headingError(Coefficients.HEIGHTS);
        }
        if (as.length != 1) {
            throw table.headingError(as.length == 0 ? "there is no column A" : "several columns could be A");
        }
        if (bs.length != 1) {
            throw table.headingError(bs.length == 0 ? "there is no column B" : "several columns could be B");
        }
        Label label = table.labels().get(as[0]);
        // In a(k) and a(n) the brackets hold an index.
        if (!Units.PRESSURE.containsKey(label.unit()) && !label.unit().matches("[Kijln]?([-+]1/2)?|[k][-+].*")) {
            throw table.headingError("the unit of " + label.text() + " is not known: give A in Pa or hPa");
        }
        double[] a = table.column(as[0]);
        double pascals = Units.PRESSURE.getOrDefault(label.unit(), Coefficients.pascalsOf(label.name(), a, Double.NaN));
        String origin = "the columns " + label.text() + " and "
                + table.labels().get(bs[0]).text();
        return new Coefficients(a, table.column(bs[0]), pascals, table.lines(), origin, table.ledger());
    }

    /** Only one reading of the values passes the checks on A and B, so they may decide. */
    private static Coefficients byValues(NumberTable table) {
        int b = only(table, "B, which runs from 0 to 1", 1, values -> ends(values, 0, 1) || ends(values, 1, 0));
        boolean bottomFirst = table.peek(b)[0] > 0.5;
        int a = only(
                table,
                "A, which is 0 at the ground",
                1 - Math.min(b, 1),
                values -> Math.abs(values[bottomFirst ? 0 : values.length - 1]) < 1e-6 && !counts(values));
        if (table.titles().stream().anyMatch(title -> title.text().matches("(?i).*[(\\[]k?m[)\\]].*"))
                && table.width() <= 3) {
            throw table.error(0, Coefficients.HEIGHTS);
        }
        String origin = "columns " + (a + 1) + " and " + (b + 1) + ", told by their values"
                + table.strangeHeading()
                        .map(row -> " since the heading " + Words.excerpt(row.text()) + " names neither")
                        .orElse("");
        return new Coefficients(table.column(a), table.column(b), Double.NaN, table.lines(), origin, table.ledger());
    }

    private static boolean ends(double[] values, double first, double last) {
        return Math.abs(values[0] - first) < 1e-6 && Math.abs(values[values.length - 1] - last) < 1e-6;
    }

    /** Whether a column numbers the rows. */
    private static boolean counts(double[] values) {
        return values.length > 2
                && IntStream.range(1, values.length).allMatch(i -> Math.abs(values[i] - values[i - 1]) == 1);
    }

    /** A column by its values, or else by its usual place among two, so that the fault in it is named. */
    private static int only(NumberTable table, String what, int usual, Predicate<double[]> fits) {
        int[] found = IntStream.range(0, Math.min(100, table.width()))
                .filter(c -> fits.test(table.peek(c)))
                .toArray();
        if (found.length == 1) return found[0];
        if (table.width() == 2) return usual;
        throw table.error(
                found.length == 0 ? table.rows().size() - 1 : 0,
                (found.length == 0 ? "no column is " : "several columns could be ") + what
                        + "; check that the table is whole, and head its columns a and b");
    }
}
