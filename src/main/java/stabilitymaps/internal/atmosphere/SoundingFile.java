package stabilitymaps.internal.atmosphere;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.text.NumberTable;
import stabilitymaps.internal.text.Numbers;
import stabilitymaps.internal.text.TextFile;

/** Reads a University of Wyoming listing or its saved page, an SPC file, or a table of pressure and temperature. */
public final class SoundingFile {
    private static final int MAX_MEGABYTES = 4;
    private static final int WYOMING_WIDTH = 7;
    private static final Pattern WYOMING_HEADER = Pattern.compile("PRES {3}HGHT {3}TEMP", Pattern.CASE_INSENSITIVE);
    private static final double MISSING = -999;
    private static final double FREEZING = 273.15;

    private SoundingFile() {}

    /** Reads a file in any of the forms. */
    public static Sounding read(Path file, Monitor monitor) {
        List<String> lines = TextFile.lines(file, MAX_MEGABYTES);
        int raw = find(lines, 0, line -> line.contains("%RAW%"));
        if (raw >= 0) {
            int end = find(lines, raw, line -> line.contains("%END%"));
            if (end < 0) throw TextFile.error(file, lines.size(), "the file is cut short: it has no %END%");
            // A spreadsheet saves each line as one quoted cell.
            List<String> data = lines.subList(raw + 1, end).stream()
                    .map(line -> line.replaceFirst("^\"([^\"]*)\"[,;]*$", "$1"))
                    .toList();
            return convert(NumberTable.parse(file, data, raw + 2), 0, 2, 100, FREEZING);
        }
        int header = find(lines, 0, WYOMING_HEADER.asPredicate());
        if (header < 0) return table(NumberTable.parse(file, withoutTrailer(lines), 1), monitor);
        int next = find(lines, header + 1, WYOMING_HEADER.asPredicate());
        if (next >= 0) monitor.note(file.getFileName() + " holds several soundings; the first is used");
        return convert(wyoming(file, lines.subList(0, next < 0 ? lines.size() : next), header), 0, 1, 100, FREEZING);
    }

    private static int find(List<String> lines, int from, Predicate<String> test) {
        return IntStream.range(from, lines.size())
                .filter(i -> test.test(lines.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** The lines before the indices that follow a Wyoming listing. */
    private static List<String> withoutTrailer(List<String> lines) {
        Predicate<String> trailer =
                Pattern.compile("(?i)Station\\W{1,3}information|</PRE>").asPredicate();
        int end = find(lines, 0, trailer);
        return end < 0 ? lines : lines.subList(0, end);
    }

    /** Columns are taken by position, since a blank one has no mark. */
    private static NumberTable wyoming(Path file, List<String> all, int header) {
        List<String> lines = withoutTrailer(all.subList(header, all.size())).stream()
                .map(line -> line.replace("\"", "").replace('\u00a0', ' '))
                .toList();
        int pressureEnd = lines.get(0).toUpperCase(Locale.ROOT).indexOf("PRES") + 4;
        List<NumberTable.Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst("[,;\\s]+$", "");
            if (line.matches("[-\\s]*")
                    || line.contains("Observations at")
                    || rows.isEmpty() && line.toLowerCase(Locale.ROOT).contains("hpa")) {
                continue;
            }
            int number = header + i + 1;
            rows.add(new NumberTable.Row(
                    number,
                    List.of(
                            field(file, number, line, pressureEnd),
                            field(file, number, line, pressureEnd + 2 * WYOMING_WIDTH))));
        }
        if (rows.isEmpty()) throw TextFile.error(file, header + 1, "there are no levels under this header");
        return new NumberTable(file, List.of("", ""), rows);
    }

    private static String field(Path file, int number, String line, int end) {
        String cell =
                line.substring(Math.min(line.length(), Math.max(0, end - WYOMING_WIDTH)), Math.min(line.length(), end));

        if (cell.isBlank() || line.length() >= end && cell.matches(" *\\S+")) return cell.strip();
        throw TextFile.error(
                file,
                number,
                TextFile.excerpt(cell) + " is not a number that ends in column " + end + ", as its heading does");
    }

    private static Sounding table(NumberTable table, Monitor monitor) {
        int[] pressure = table.columnsNamed("p|pres|press|pressure|plev|air_pressure");
        int[] temperature = table.columnsNamed("t|ta|temp|temperature|tmpc|air_temperature");
        boolean named = pressure.length == 1 && temperature.length == 1;
        if (!named && table.headings().stream().anyMatch(heading -> !heading.isEmpty())
                || !named && table.headings().size() != 2) {
            throw table.error(
                    0,
                    "one column must be headed pressure and one temperature, or there must be just those two and no header");
        }
        int p = named ? pressure[0] : 0;
        int t = named ? temperature[0] : 1;
        double highest =
                Arrays.stream(table.column(p)).filter(Double::isFinite).max().orElse(0);
        double factor = table.hasUnit(p, "hpa|mb|mbar")
                ? 100
                : table.hasUnit(p, "kpa")
                        ? 1000
                        : table.hasUnit(p, "pa") || highest > 2000 ? 1 : highest > 200 ? 100 : Double.NaN;
        if (Double.isNaN(factor)) {
            throw table.error(
                    0,
                    "pressures up to " + Numbers.format(highest)
                            + " could be in hPa or kPa: put the unit in the header, as in p (hPa)");
        }
        if (table.hasUnit(t, "f|degf|fahrenheit")) throw table.error(0, "temperatures must be in °C or K");
        boolean celsius = table.hasUnit(t, "c|degc|celsius")
                || !table.hasUnit(t, "k|kelvin")
                        && Arrays.stream(table.column(t))
                                        .filter(x -> x > MISSING)
                                        .findFirst()
                                        .orElse(0)
                                < 100;
        monitor.note(table.file().getFileName() + ": pressure is read in "
                + (factor == 1 ? "Pa" : factor == 100 ? "hPa" : "kPa") + " and temperature in "
                + (celsius ? "°C" : "K"));
        return convert(table, p, t, factor, celsius ? FREEZING : 0);
    }

    /** Drops rows with no temperature, such as those below ground, and checks the rest. */
    private static Sounding convert(NumberTable table, int p, int t, double factor, double offset) {
        TreeMap<Double, Double> levels = new TreeMap<>();
        double previous = Double.NaN;
        double direction = 0;
        for (int i = 0; i < table.rows().size(); i++) {
            double pressure = factor * table.get(i, p);
            double temperature = offset + table.get(i, t);
            if (!(table.get(i, t) > MISSING)) continue;
            if (!(table.get(i, p) > MISSING)) throw table.error(i, "there is a temperature but no pressure");
            if (!(pressure > 0 && pressure < 1.2e5)) {
                throw table.error(
                        i, "a pressure of " + Numbers.format(pressure / 100, 6) + " hPa is not between 0 and 1200 hPa");
            }
            if (temperature < 100 || temperature > 350) {
                throw table.error(
                        i,
                        "a temperature of " + Numbers.format(temperature, 6)
                                + " K is not between 100 and 350 K; are °C and K mixed?");
            }
            if (direction * (pressure - previous) < 0) throw table.error(i, "the pressures must all fall or all rise");
            if (direction == 0 && !Double.isNaN(previous)) direction = Math.signum(pressure - previous);
            previous = pressure;
            levels.putIfAbsent(pressure, temperature);
        }
        if (levels.size() < 2) {
            throw table.error(table.rows().size() - 1, "at least two levels with a temperature are needed");
        }
        return new Sounding(
                levels.keySet().stream().mapToDouble(x -> x).toArray(),
                levels.values().stream().mapToDouble(x -> x).toArray());
    }
}
