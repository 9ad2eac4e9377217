package stabilitymaps.internal.formats.levels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;

/** A plain list of σ at the half levels, on one line or with one on each. */
final class SigmaLevels implements LevelFormat {
    @Override
    public String name() {
        return "a list of σ";
    }

    /** The numbers of one line. Commas part them, unless something else does. */
    static double[] numbers(String line) {
        String inner = line.replaceAll("[\\[\\]()\"]", " ").replaceAll("^[\\s\\h]++|[\\s\\h,;]++$", "");
        return Stream.of(inner.split(
                        inner.contains(".") || !inner.matches(".*[;\\s].*") ? "[,;\\s\\h]+" : ",?[;\\s\\h]+"))
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    static Coefficients of(double[] sigma, int[] lines, Ledger ledger) {
        return new Coefficients(new double[sigma.length], sigma, 1, lines, "B = σ", ledger);
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.start().length() < 1 << 16 && find(file).isPresent();
    }

    @Override
    public Coefficients read(InputFile file) {
        return find(file).orElseThrow();
    }

    private static Optional<Coefficients> find(InputFile file) {
        Ledger ledger = new Ledger();
        Map<Integer, String> numeric = new LinkedHashMap<>();
        String[] lines = file.start().split("\n");
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replaceFirst("[#!].*", "")
                    .replaceAll("[\"\\[\\]]", "")
                    .replaceAll("^\\h++|[,;\\h]++$", "");
            boolean title = numeric.isEmpty() && line.matches("(\\p{L}{2}|σ).*");
            if (!line.isEmpty() && !title) {
                numeric.put(i + 1, line);
            } else if (!lines[i].matches("[,;\"\\[\\]\\h]*")) {
                ledger.skip(i + 1, "a title or comment");
            }
        }
        boolean oneLine = numeric.size() == 1;
        double[] sigma = oneLine
                ? numbers(numeric.values().iterator().next())
                : numeric.values().stream().mapToDouble(Numbers::parse).toArray();
        if (sigma.length < 3 || !Arrays.stream(sigma).allMatch(s -> s >= 0 && s <= 1)) return Optional.empty();
        return Optional.of(of(sigma, numeric.keySet().stream().mapToInt(i -> i).toArray(), ledger));
    }
}
