package stabilitymaps.internal.formats.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.text.TextFile;

/**
 * A file of Fortran namelist groups. Values stay text, so placeholders such as $TSTEP survive.
 *
 * @param unread the repeats of groups, which a model does not read, and whose assignments are not among the entries
 * @param printed the model printed these values, so no key is a slip of the user's
 */
public record Namelist(
        Path file,
        List<Namelist.Entry> entries,
        Set<String> groups,
        List<Namelist.Group> unread,
        int lastLine,
        boolean printed) {
    /** The size limit of a file. */
    public static final int MAX_MEGABYTES = 1;

    /**
     * One assignment.
     *
     * @param group in upper case; empty if the assignment stands outside any group
     * @param key in upper case and without spaces, with its subscripts and components
     * @param values strings keep their quotes
     */
    public record Entry(String group, String key, List<String> values, int line) {}

    /** One group as it stands in the file. */
    public record Group(String name, int line, List<Entry> entries) {}

    /** One number of an array, and the line on which its assignment starts. */
    public record Element(double value, int line) {}

    private static final int LONGEST_ARRAY = 10_000;
    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\w+)(?:\\((\\d{0,4})(?::\\d*)?\\))?");
    private static final Pattern REPEAT = Pattern.compile("(\\d{1,3})\\*(.+)");

    /** The elements of an array that are set, by index. {@code first} is the index at which it starts. */
    public NavigableMap<Integer, Element> array(String group, String name, int first) {
        NavigableMap<Integer, Element> elements = new TreeMap<>();
        for (Entry entry : entries) {
            Matcher key = SUBSCRIPTED.matcher(entry.key);
            if (!entry.group.equals(group) || !key.matches() || !key.group(1).equals(name)) continue;
            int index = key.group(2) == null || key.group(2).isEmpty() ? first : Integer.parseInt(key.group(2));
            for (String text : entry.values) {
                Matcher repeat = REPEAT.matcher(text);
                double value = Numbers.parse(repeat.matches() ? repeat.group(2) : text);
                if (!Double.isFinite(value)) {
                    throw TextFile.error(file, entry.line, Words.excerpt(text) + " is not a number");
                }
                if (index > LONGEST_ARRAY) throw TextFile.error(file, entry.line, name + " is too long");
                for (int n = repeat.matches() ? Integer.parseInt(repeat.group(1)) : 1; n > 0; n--) {
                    elements.put(index++, new Element(value, entry.line));
                }
            }
        }
        return elements;
    }

    /** Reads the text of a file. */
    public static Namelist parse(Path file, String text) {
        return new NamelistParser(file, text).parse();
    }
}
