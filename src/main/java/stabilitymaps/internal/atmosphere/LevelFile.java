package stabilitymaps.internal.atmosphere;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.text.Namelist;
import stabilitymaps.internal.text.NumberTable;
import stabilitymaps.internal.text.Numbers;
import stabilitymaps.internal.text.TextFile;

/** Reads A and B from a table, from TOML's {@code ahalf} and {@code bhalf}, or from a namelist's NAMVV1. */
public final class LevelFile {
    /** No A in hPa is larger. */
    private static final double MOST_HECTOPASCALS = 1100;

    private static final Pattern ELEMENT = Pattern.compile("(\\w+)(?:\\((\\d{0,4})(?::\\d*)?\\))?");
    private static final Pattern REPEAT = Pattern.compile("(\\d{1,3})\\*(.+)");

    /** A number and the line that it stands on. */
    private record Cell(double value, int line) {}

    private final Path file;
    private final Monitor monitor;

    private LevelFile(Path file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
    }

    /** Reads a file in any of the forms. */
    public static Levels read(Path file, Monitor monitor) {
        String text = TextFile.read(file, Namelist.MAX_MEGABYTES);
        LevelFile reader = new LevelFile(file, monitor);
        if (Pattern.compile("(?im)^\\h*+[&$]NAM").matcher(text).find()) {
            Namelist namelist = Namelist.parse(file, text);
            return reader.levels(reader.array(namelist, "DVALH"), reader.array(namelist, "DVBH"), 1);
        }
        if (Pattern.compile("(?i)[ab]half\\h*+=").matcher(text).find()) {
            return reader.levels(reader.toml(text, "ahalf"), reader.toml(text, "bhalf"), Double.NaN);
        }
        return reader.table(NumberTable.parse(file, List.of(text.split("\n")), 1));
    }

    private Cell cell(String text, int line) {
        double value = Numbers.parse(text);
        if (!Double.isFinite(value)) throw TextFile.error(file, line, TextFile.excerpt(text) + " is not a number");
        return new Cell(value, line);
    }

    private List<Cell> array(Namelist namelist, String name) {
        TreeMap<Integer, Cell> cells = new TreeMap<>();
        for (Namelist.Entry entry : namelist.entries()) {
            Matcher element = ELEMENT.matcher(entry.key());
            if (!entry.group().equals("NAMVV1")
                    || !element.matches()
                    || !element.group(1).equals(name)) {
                continue;
            }
            int index = element.group(2) == null || element.group(2).isEmpty() ? 0 : Integer.parseInt(element.group(2));
            for (String value : entry.values()) {
                Matcher repeat = REPEAT.matcher(value);
                int count = repeat.matches() ? Integer.parseInt(repeat.group(1)) : 1;
                if (index + count > Levels.MAX_LAYERS + 1) throw tooMany(entry.line());
                while (count-- > 0) cells.put(index++, cell(repeat.matches() ? repeat.group(2) : value, entry.line()));
            }
        }
        if (cells.isEmpty()) {
            throw TextFile.error(file, namelist.lastLine(), "there is no " + name + " in a group NAMVV1");
        }
        // The model starts with the top at zero, so a namelist may leave it out.
        cells.putIfAbsent(0, new Cell(0, cells.firstEntry().getValue().line));
        if (cells.lastKey() >= cells.size()) {
            throw TextFile.error(file, cells.lastEntry().getValue().line, name + " skips an index");
        }
        return List.copyOf(cells.values());
    }

    private List<Cell> toml(String text, String name) {
        String[] lines = text.split("\n");
        Pattern start = Pattern.compile("(?i)" + name + "\\h*+=\\h*+\\[");
        List<Cell> cells = null;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replaceFirst("#.*", "");
            Matcher opening = start.matcher(line);
            if (cells == null && !opening.find()) continue;
            if (cells == null) {
                cells = new ArrayList<>();
                line = line.substring(opening.end());
            }
            for (String word : line.replaceFirst("].*", "").split(",")) {
                if (!word.isBlank()) cells.add(cell(word.replace("_", ""), i + 1));
            }
            if (line.contains("]") && !cells.isEmpty()) return cells;
        }
        throw TextFile.error(file, lines.length, "there is no complete array " + name + " = [...]");
    }

    private Levels table(NumberTable table) {
        int b = only(
                table,
                "b|bk|bh|bhalf|hybi|vbh|dvbh",
                "B, which runs from 0 to 1",
                1,
                values -> ends(values, 0, 1) || ends(values, 1, 0));
        int a = only(
                table,
                "a|ak|ah|ahalf|hyai|vah|valh|dvalh",
                "A, which is 0 at both ends",
                0,
                values -> ends(values, 0, 0));
        double unit = table.hasUnit(a, "hpa|mb|mbar") ? 100 : table.hasUnit(a, "pa") ? 1 : Double.NaN;
        IntFunction<List<Cell>> column = c -> IntStream.range(0, table.rows().size())
                .mapToObj(
                        row -> new Cell(table.get(row, c), table.rows().get(row).line()))
                .toList();
        return levels(column.apply(a), column.apply(b), unit);
    }

    private static boolean ends(double[] values, double first, double last) {
        return Math.abs(values[0] - first) < 1e-6 && Math.abs(values[values.length - 1] - last) < 1e-6;
    }

    /** A column by its name, or else by its values, or else by its usual place among two. */
    private static int only(NumberTable table, String names, String what, int usual, Predicate<double[]> fits) {
        int[] found = table.columnsNamed(names);
        if (found.length == 0) {
            found = IntStream.range(0, table.headings().size())
                    .filter(c -> fits.test(table.column(c)))
                    .toArray();
        }
        if (found.length == 1) return found[0];
        if (table.headings().size() == 2) return usual;
        throw table.error(
                found.length == 0 ? table.rows().size() - 1 : 0,
                (found.length == 0 ? "no column is " : "several columns could be ") + what
                        + "; check that the table is whole, and head its columns a and b");
    }

    private InputException tooMany(int line) {
        return TextFile.error(file, line, "at most " + Levels.MAX_LAYERS + " layers are allowed");
    }

    /** Checks the values, and puts them top first and in Pa. {@code unit} is NaN if the file does not say. */
    private Levels levels(List<Cell> aCells, List<Cell> bCells, double unit) {
        int count = bCells.size();
        if (count > Levels.MAX_LAYERS + 1) throw tooMany(bCells.get(Levels.MAX_LAYERS + 1).line);
        int end = bCells.get(count - 1).line;
        if (aCells.size() != count) {
            throw TextFile.error(file, end, "there are " + aCells.size() + " values of A but " + count + " of B");
        }
        boolean bottomFirst = bCells.get(0).value > bCells.get(count - 1).value;
        double[] a = new double[count];
        double[] b = new double[count];
        for (int i = 0; i < count; i++) {
            int row = bottomFirst ? count - 1 - i : i;
            a[i] = aCells.get(row).value;
            b[i] = bCells.get(row).value;
            if (Double.isNaN(a[i] + b[i])) throw TextFile.error(file, bCells.get(row).line, "A or B is missing");
            String problem = i == 0 && (a[i] != 0 || b[i] != 0)
                    ? "the top half level must have A = 0 and B = 0"
                    : i == count - 1 && (Math.abs(a[i]) > 1e-6 || Math.abs(b[i] - 1) > 1e-6)
                            ? "the lowest half level must have A = 0 and B = 1; the file may be cut short"
                            : i > 0 && b[i] < b[i - 1] || b[i] > 1 + 1e-6
                                    ? "B must rise from 0 at the top to 1 at the ground"
                                    : i > 0 && b[i] == b[i - 1] && a[i] <= a[i - 1]
                                            ? "this half level is not below the one above it"
                                            : "";
            if (!problem.isEmpty()) throw TextFile.error(file, bCells.get(row).line, problem);
        }
        if (count < 2) throw TextFile.error(file, end, "at least two half levels are needed");
        Cell largest = Collections.max(aCells, Comparator.comparingDouble(Cell::value));
        double factor = Double.isNaN(unit) ? guessUnit(largest) : unit;
        return new Levels(Arrays.stream(a).map(x -> factor * x).toArray(), b);
    }

    private double guessUnit(Cell largest) {
        if (largest.value == 0 || largest.value > MOST_HECTOPASCALS) return 1;
        if (largest.value < 10) {
            throw TextFile.error(
                    file,
                    largest.line,
                    "A is at most " + Numbers.format(largest.value, 4)
                            + ", so its unit is unclear: give it in Pa, not over a reference pressure");
        }
        monitor.note(file.getFileName() + ": A is at most " + Numbers.format(largest.value, 4)
                + ", so it is taken to be in hPa");
        return 100;
    }
}
