package stabilitymaps.internal.formats.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The lines of a file that were not used, and why. */
public final class Ledger {
    private static final int MOST_RUNS = 6;

    private final Map<String, BitSet> skipped = new LinkedHashMap<>();

    /** Notes a line, counted from 1. The reason continues "skipped …". */
    public void skip(int line, String reason) {
        skipped.computeIfAbsent(reason, r -> new BitSet()).set(line);
    }

    /** What was skipped, to follow a sentence on what was read; empty if nothing was. {@code unit} is "line" or the like. */
    public String describe(String unit) {
        if (skipped.isEmpty()) return "";
        return skipped.entrySet().stream()
                .map(e -> e.getKey() + " (" + unit + (e.getValue().cardinality() > 1 ? "s " : " ") + runs(e.getValue())
                        + ")")
                .collect(Collectors.joining(", ", "; skipped ", ""));
    }

    private static String runs(BitSet lines) {
        List<String> runs = new ArrayList<>();
        for (int first = lines.nextSetBit(0); first >= 0; first = lines.nextSetBit(lines.nextClearBit(first))) {
            if (runs.size() == MOST_RUNS) {
                return String.join(", ", runs) + " and more, " + lines.cardinality() + " in all";
            }
            int last = lines.nextClearBit(first) - 1;
            runs.add(first == last ? "" + first : first + " to " + last);
        }
        return String.join(", ", runs);
    }
}
