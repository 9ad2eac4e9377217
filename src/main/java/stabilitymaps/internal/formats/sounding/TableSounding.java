package stabilitymaps.internal.formats.sounding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.table.Label;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.table.Row;
import stabilitymaps.internal.formats.table.Units;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** A table of temperature or potential temperature against pressure or height. */
final class TableSounding implements SoundingFormat {
    /** In a title, these words cast doubt on reading two bare columns as pressure and temperature. */
    private static final Pattern DOUBT =
            Pattern.compile("(?iu)\\b(potential|theta|θ|dew ?-?point|virtual|height|altitude|km)\\b");

    @Override
    public String name() {
        return "a table";
    }

    @Override
    public boolean recognises(InputFile file) {
        return NumberTable.isIn(file.start());
    }

    @Override
    public Readings read(InputFile file, Place place) {
        NumberTable table = NumberTable.parse(
                file.path(), WyomingSounding.withoutTrailer(file.text(MAX_MEGABYTES)), 1, Meaning::isKnown);
        if (table.labels().isEmpty()) return bare(file, table);
        OptionalInt plain = column(table, Meaning.TEMPERATURE);
        int t = plain.isPresent()
                ? plain.getAsInt()
                : column(table, Meaning.POTENTIAL)
                        .orElseThrow(() -> table.headingError(
                                "no column is a temperature or a potential temperature; head one T or theta"));
        OptionalInt pressure = column(table, Meaning.PRESSURE);
        if (pressure.isPresent()
                && Series.largest(table.peek(pressure.getAsInt())) <= 0
                && column(table, Meaning.HEIGHT).isPresent()) {
            pressure = OptionalInt.empty();
        }
        int level = pressure.isPresent()
                ? pressure.getAsInt()
                : column(table, Meaning.HEIGHT)
                        .orElseThrow(() -> table.headingError(
                                "no column is a pressure or a height; head one p or z, with its unit"));
        Label label = table.labels().get(level);
        return readings(
                table,
                level,
                t,
                pressure.isPresent() ? pressures(table, level, label) : heights(table, level, label),
                temperatures(table, t, table.labels().get(t)),
                plain.isEmpty());
    }

    private static Readings readings(
            NumberTable table, int level, int t, Series levels, Series temperatures, boolean potential) {
        // Elsewhere such a row is skipped, but the first is mostly the ground's.
        if (table.rows().get(0).cell(level).isEmpty() && !Series.isMark(table.get(0, t), true)) {
            throw table.error(0, "there is a temperature but no " + (levels.isHeight() ? "height" : "pressure"));
        }
        return new Readings(levels, temperatures, potential, Double.NaN, table.lines(), "", table.ledger());
    }

    /** Two columns with no heading are pressure and temperature, if nothing speaks against it. */
    private static Readings bare(InputFile file, NumberTable table) {
        String remedy = "; head the columns, as in p (hPa), T (K), z (m) or theta (K)";
        Optional<Row> doubted = table.strangeHeading()
                .or(() -> table.titles().stream()
                        .filter(title -> DOUBT.matcher(title.text()).find())
                        .findFirst());
        if (doubted.isPresent()) {
            throw TextFile.error(
                    file.path(),
                    doubted.get().line(),
                    "the heading " + Words.excerpt(doubted.get().text())
                            + " cannot be matched to the columns, since it has no names that we know for them"
                            + remedy);
        }
        if (table.width() != 2) {
            throw table.error(0, "there are " + table.width() + " columns and no heading that names them" + remedy);
        }
        Series p = pressures(table, 0, new Label("column 1", "", ""));
        Series t = temperatures(table, 1, new Label("column 2", "", ""));
        double largest = Series.largest(p.values());
        for (int row = 0; row < p.values().length; row++) {
            // Air is not this warm at such heights; θ is, and so is the ground, if these "pressures" are heights.
            double kelvin = Units.TEMPERATURE.get(t.unit()).applyAsDouble(t.values()[row]);
            double share = p.values()[row] / largest;
            if (share < 0.4
                    && p.values()[row] > 1
                    && kelvin > 285
                    && kelvin < 900
                    && t.values()[row] > Arrays.stream(t.values()).min().orElse(0)) {
                throw table.error(
                        row,
                        "this is too warm for a temperature so high up, so the columns may be heights or θ" + remedy);
            }
        }
        return readings(table, 0, 1, p, t, false);
    }

    /** The column whose heading most surely has a meaning. */
    private static OptionalInt column(NumberTable table, Meaning meaning) {
        int[] found = IntStream.of(table.columns(label -> meaning.rank(label) >= 0))
                .filter(c -> !table.labels().get(c).is("lev|levels?|levelist") || !numbersLevels(table, c))
                .filter(c -> Arrays.stream(table.peek(c)).anyMatch(Double::isFinite)
                        || table.columns(label -> meaning.rank(label) >= 0).length == 1)
                .toArray();
        int best = IntStream.of(found)
                .map(c -> meaning.rank(table.labels().get(c)))
                .min()
                .orElse(-1);
        List<Integer> surest = IntStream.of(found)
                .filter(c -> meaning.rank(table.labels().get(c)) == best)
                .boxed()
                .toList();
        // The same in two units is no choice, and beside a capital T a small t is the time.
        List<Integer> capital = surest.stream()
                .filter(c -> table.labels().get(c).text().startsWith("T"))
                .toList();
        if (surest.size() > 1
                && capital.size() == 1
                && table.labels().get(capital.get(0)).is("t")) {
            return OptionalInt.of(capital.get(0));
        }
        if (surest.stream().map(c -> unit(table.labels().get(c))).distinct().count() < surest.size()) {
            throw table.headingError(
                    "several columns could be the " + meaning.name().toLowerCase(Locale.ROOT) + "; keep one");
        }
        return surest.stream().mapToInt(c -> c).findFirst();
    }

    /** Whether a column headed "level" has the numbers of model levels. */
    private static boolean numbersLevels(NumberTable table, int column) {
        double[] values = table.peek(column);
        return table.labels().get(column).unit().isEmpty()
                && (Series.largest(values) < 200
                        || values.length > 1
                                && Math.abs(values[1] - values[0]) == 1
                                && Math.abs(values[values.length - 1] - values[0]) == values.length - 1);
    }

    /** The unit that a heading states, or that its name implies. */
    private static String unit(Label label) {
        if (!label.unit().isEmpty()) return label.unit();
        return label.is("tm?p?[ckf]")
                ? Units.spell(label.name().substring(label.name().length() - 1))
                : label.is(".*hpa") ? "hPa" : "";
    }

    private static Series series(
            NumberTable table, int column, Label label, Meaning meaning, Function<double[], String> guess) {
        double[] values = table.column(column);
        String unit = unit(label);
        if (unit.isEmpty()) return new Series(label.text(), values, guess.apply(values), true);
        if (meaning.units().contains(unit)) return new Series(label.text(), values, unit);
        throw table.headingError("the unit of " + label.text() + " is not known: it must be one of "
                + String.join(", ", new TreeSet<>(meaning.units())));
    }

    private static Series pressures(NumberTable table, int column, Label label) {
        return series(table, column, label, Meaning.PRESSURE, values -> {
            double largest = Series.largest(values);
            if (largest > 200) return largest > 2000 ? "Pa" : "hPa";
            throw table.error(
                    0,
                    "pressures up to " + Numbers.format(largest)
                            + " could be in hPa or kPa: put the unit in the header, as in p (hPa)");
        });
    }

    private static Series heights(NumberTable table, int column, Label label) {
        return series(table, column, label, Meaning.HEIGHT, values -> {
            double largest = Series.largest(values);
            // Larger ones may be geopotentials.
            if (largest <= 150 || largest > 1000 && largest < 6e4) return largest > 1000 ? "m" : "km";
            throw table.error(
                    0,
                    "the unit of heights up to " + Numbers.format(largest)
                            + " is unclear: put it in the header, as in z (m)");
        });
    }

    private static Series temperatures(NumberTable table, int column, Label label) {
        return series(
                table,
                column,
                label,
                Meaning.TEMPERATURE,
                values -> Arrays.stream(values)
                                        .filter(x -> !Series.isMark(x, true))
                                        .findFirst()
                                        .orElse(0)
                                < 100
                        ? "°C"
                        : "K");
    }
}
