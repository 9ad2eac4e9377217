package stabilitymaps.internal.formats.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** A run's listing, NODE.001_01, in which the model prints the values that it used. */
public final class Listing implements SettingsFormat {
    /** The key that is set if the listing has the table of half levels. */
    public static final String LEVELS = "A AND B";

    private static final String PAIR =
            "\\h*+([A-Z][A-Z0-9_]*+)\\h*+=\\h*+([TF]|[-+]?[\\d.]++(?:[ED][-+]?\\d++)?)(?!\\S)";
    private static final Pattern ONE = Pattern.compile(PAIR);
    private static final Pattern BANNER = Pattern.compile("Start of IFS output|Printings of YOM");
    private static final Pattern PRINTED = Pattern.compile("(?m)^\\h*+SITR\\h*+=\\h*+[\\d.]++E[-+]\\d++(?!\\S)");
    private static final Pattern GROUP = Pattern.compile("(?i)[&$]NAM");

    @Override
    public String name() {
        return "a run's listing, NODE.001_01";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(BANNER) || file.has(PRINTED) && !file.has(GROUP);
    }

    /** Takes the lines that are nothing but KEY = value. The first of a key is the set-up's, after any reset. */
    @Override
    public Namelist read(InputFile file, String block, Monitor monitor) {
        Map<String, Namelist.Entry> entries = new LinkedHashMap<>();
        int number = 0;
        for (String line : (Iterable<String>) NumberTable.unwrap(file.start()).lines()::iterator) {
            number++;
            List<Namelist.Entry> found = new ArrayList<>();
            if (line.contains("A and B at half levels")) {
                entries.putIfAbsent(LEVELS, new Namelist.Entry("NAMVV1", LEVELS, List.of("T"), number));
            }
            line = line.replace(" in metres", "");
            Matcher pair = ONE.matcher(line);
            while (pair.lookingAt()) {
                found.add(new Namelist.Entry("NAMDYN", pair.group(1), List.of(pair.group(2)), number));
                pair.region(pair.end(), line.length());
            }
            if (line.substring(pair.regionStart()).isBlank()) {
                found.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
            }
        }
        if (!entries.containsKey("SITR")) {
            throw TextFile.error(
                    file.path(),
                    number,
                    "this listing ends before the set-up of the dynamics, which prints SITR; give the namelist instead");
        }
        monitor.note(file.name() + ": read as a run's listing, with the values that the model used");
        return new Namelist(file.path(), List.copyOf(entries.values()), Set.of("NAMDYN"), List.of(), number, true);
    }
}
