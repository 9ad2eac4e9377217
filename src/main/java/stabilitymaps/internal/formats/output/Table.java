package stabilitymaps.internal.formats.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.table.Csv;

/** Rows of numbers and text under a header. */
public record Table(List<String> header, List<List<Object>> rows) {
    /** The table as CSV, with every digit of its numbers. */
    public String toCsv() {
        StringBuilder csv = new StringBuilder(Csv.line(header)).append('\n');
        for (List<Object> row : rows) {
            csv.append(Csv.line(row.stream()
                            .map(cell -> cell instanceof Double x ? Numbers.cell(x) : cell.toString())
                            .toList()))
                    .append('\n');
        }
        return csv.toString();
    }

    /** The table in columns, with numbers to four digits. */
    public List<String> lines() {
        List<List<String>> lines = Stream.concat(
                        Stream.of(header),
                        rows.stream()
                                .map(row -> row.stream()
                                        .map(cell -> cell instanceof Double x ? Numbers.format(x, 4) : cell.toString())
                                        .toList()))
                .toList();
        int[] widths = IntStream.range(0, header.size())
                .map(i -> lines.stream()
                        .mapToInt(line -> line.get(i).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(i -> line.get(i)
                                + " ".repeat(widths[i] + 2 - line.get(i).length()))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .toList();
    }

    /** Writes it as CSV, under the user's title if there is one. */
    public void save(Path file, Values options) {
        Output.write(file, temporary -> Files.writeString(temporary, titleLine(options) + toCsv()));
    }

    /** The user's title as a comment line, or nothing. */
    static String titleLine(Values options) {
        String title = options.text(FigureFile.TITLE).replaceAll("\\R", " ");
        return title.isEmpty() ? "" : Csv.line(List.of("# " + title)) + "\n";
    }
}
