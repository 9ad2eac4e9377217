package stabilitymaps.internal.formats.sounding;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;
import stabilitymaps.internal.formats.text.TextFile;

/** The {@code input_sounding} of WRF and CM1: pressure, θ and vapour at the ground; then height, θ, vapour and wind. */
final class WrfSounding implements SoundingFormat {
    private static final Pattern GAP = Pattern.compile("[\\s\\h;|\"]++|,(?![^.]*$)|,(?=\\h)");

    @Override
    public String name() {
        return "WRF's input_sounding";
    }

    /** The numbers of each line that has some, by its number. */
    private static Map<Integer, double[]> rows(String text, Ledger ledger) {
        Map<Integer, double[]> rows = new LinkedHashMap<>();
        String[] lines = NumberTable.unwrap(text).split("\n");
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replaceFirst("[#!].*", "");
            boolean title = rows.isEmpty() && line.strip().matches("\\p{L}.*");
            String separated =
                    line.contains(".") || !line.strip().matches(".*[\\h;].*") ? line.replace(',', ' ') : line;
            double[] values = GAP.splitAsStream(separated)
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (values.length > 0 && !title) {
                rows.put(i + 1, values);
            } else if (!lines[i].isBlank()) {
                ledger.skip(i + 1, "a title or comment");
            }
        }
        return rows;
    }

    @Override
    public boolean recognises(InputFile file) {
        List<double[]> rows = List.copyOf(rows(
                        file.start().substring(0, Math.min(4000, file.start().length())), new Ledger())
                .values());
        return rows.size() > 1
                && rows.get(0).length == 3
                && rows.get(1).length == 5
                && rows.get(0)[0] > 400
                && rows.get(0)[0] < 1200
                && rows.get(0)[1] > 200
                && Math.abs(rows.get(1)[1] - rows.get(0)[1]) < 50;
    }

    @Override
    public Readings read(InputFile file, Place place) {
        Ledger ledger = new Ledger();
        Map<Integer, double[]> rows = rows(file.text(MAX_MEGABYTES), ledger);
        double[] ground = rows.values().iterator().next();
        rows.forEach((line, values) -> {
            if (values != ground && values.length != 5 || Arrays.stream(values).anyMatch(Double::isNaN)) {
                throw TextFile.error(
                        file.path(), line, "a row must have five numbers: height, θ, vapour and two winds");
            }
        });
        return new Readings(
                new Series(
                        "",
                        rows.values().stream()
                                .mapToDouble(row -> row == ground ? 0 : row[0])
                                .toArray(),
                        "m"),
                new Series("", rows.values().stream().mapToDouble(row -> row[1]).toArray(), "K"),
                true,
                100 * ground[0],
                rows.keySet().stream().mapToInt(line -> line).toArray(),
                "",
                ledger);
    }
}
