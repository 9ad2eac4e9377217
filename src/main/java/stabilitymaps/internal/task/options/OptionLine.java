package stabilitymaps.internal.task.options;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Words;

/** Options on one line, as ImageJ's macros give them: {@code dt=20 worst title=[My map]}. The reading is strict. */
public final class OptionLine {
    private static final Pattern KEY = Pattern.compile("\\s*([^\\s=]+)(\\s*=)?");
    private static final Pattern BARE = Pattern.compile("\\S*");

    private OptionLine() {}

    /** Reads a line. A value with spaces stands in brackets or in single quotes; a bare name is a flag that is set. */
    public static Options parse(String line) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher key = KEY.matcher(line);
        int at = 0;
        while (!line.substring(at).isBlank()) {
            if (!key.region(at, line.length()).lookingAt()) {
                throw new InputException("a name is missing before " + Words.excerpt(line.substring(at)));
            }
            String name = key.group(1).toLowerCase(Locale.ROOT);
            StringBuilder value = new StringBuilder(key.group(2) == null ? "true" : "");
            at = key.group(2) == null ? key.end() : readValue(line, key.end(), name, value);
            if (value.isEmpty() && !line.startsWith("[]", at - 2)) {
                throw new InputException(name + " has no value: write it right after the = sign");
            }
            if (values.put(name, value.toString()) != null) throw new InputException(name + " is given twice");
        }
        return Options.of(values);
    }

    /** Reads the value that starts at an index, and returns where it ends. */
    private static int readValue(String line, int start, String name, StringBuilder value) {
        if (line.startsWith("[", start)) {
            int depth = 0;
            for (int i = start; i < line.length(); i++) {
                depth += line.charAt(i) == '[' ? 1 : line.charAt(i) == ']' ? -1 : 0;
                if (depth > 0) continue;
                value.append(line, start + 1, i);
                return i + 1;
            }
        } else if (line.startsWith("'", start)) {
            for (int i = start + 1; i < line.length(); i++) {
                if (line.charAt(i) == '\'' && !line.startsWith("'", ++i)) return i;
                value.append(line.charAt(i));
            }
        } else {
            Matcher bare = BARE.matcher(line).region(start, line.length());
            value.append(bare.lookingAt() ? bare.group() : "");
            return start + value.length();
        }
        throw new InputException("the value of " + name + " opens a bracket or quote that is never closed");
    }

    /** The line that reads back as these options. */
    public static String format(Map<String, String> options) {
        return options.entrySet().stream()
                .map(e -> e.getKey() + "=" + quote(e.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static String quote(String value) {
        if (value.contains("[") || value.contains("]")) return "'" + value.replace("'", "''") + "'";
        return value.matches("[^\\s']+") ? value : "[" + value + "]";
    }
}
