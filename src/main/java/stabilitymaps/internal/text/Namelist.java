package stabilitymaps.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of Fortran namelist groups, read in one pass. Values stay text, so placeholders such as $TSTEP survive. */
public record Namelist(Path file, List<Namelist.Entry> entries, Set<String> groups, int lastLine) {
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

    /** Reads a file. */
    public static Namelist read(Path file) {
        return parse(file, TextFile.read(file, MAX_MEGABYTES));
    }

    /** Reads the text of a file. */
    public static Namelist parse(Path file, String text) {
        return new Parser(file, text).parse();
    }

    /** The state of one reading. */
    private static final class Parser {
        private static final Pattern START = Pattern.compile("[&$]([A-Za-z]\\w*+)");
        private static final Pattern END = Pattern.compile("/|[&$]END\\b", Pattern.CASE_INSENSITIVE);
        private static final Pattern KEY =
                Pattern.compile("([A-Za-z][\\w%]*+(?:\\h*+\\([^()=\\n]{0,80}+\\)[\\w%]*+){0,8}+)\\s{0,200}+=");
        private static final Pattern WORD = Pattern.compile("[^\\s\\h,;/!='\"&]++");

        private final Path file;
        private final String text;
        private final Matcher matcher;
        private final List<Entry> entries = new ArrayList<>();
        private final Set<String> groups = new LinkedHashSet<>();
        private int at;
        private int line = 1;

        Parser(Path file, String text) {
            this.file = file;
            this.text = text;
            matcher = START.matcher(text);
        }

        Namelist parse() {
            while (skipBlanks()) {
                int start = line;
                if (take(START) && !matcher.group(1).equalsIgnoreCase("END")) {
                    group(matcher.group(1).toUpperCase(Locale.ROOT), start);
                    continue;
                }
                // Fortran ignores what stands between groups. A stray setting is kept for the caller to judge.
                if (take(KEY)) entries.add(new Entry("", key(), List.of(), start));
                skipLine();
            }
            if (groups.isEmpty()) {
                throw TextFile.error(file, 1, "this is not a namelist: it has no group such as &NAMDYN");
            }
            return new Namelist(file, entries, groups, lastLine());
        }

        private int lastLine() {
            return text.endsWith("\n") ? line - 1 : line;
        }

        private void group(String name, int start) {
            groups.add(name);
            List<String> values = null;
            while (skipBlanks()) {
                int here = line;
                char c = text.charAt(at);
                if (take(END)) return;
                if (c == '&') {
                    throw TextFile.error(
                            file, here, "a group starts before &" + name + " of line " + start + " is closed with /");
                }
                if (take(KEY)) {
                    values = new ArrayList<>();
                    entries.add(new Entry(name, key(), values, here));
                    continue;
                }
                String value = c == '\'' || c == '"' ? string(c) : take(WORD) ? matcher.group() : null;
                if (value == null) throw TextFile.error(file, here, "this = has no key before it");
                if (values != null) {
                    values.add(value);
                } else if (!value.matches("[$@{<_].*")) { // a template's placeholder for whole lines
                    throw TextFile.error(file, here, TextFile.excerpt(value) + " is not of the form KEY=value");
                }
            }
            throw TextFile.error(
                    file,
                    lastLine(),
                    "the file is cut short: &" + name + " of line " + start + " is never closed with /");
        }

        private String key() {
            return matcher.group(1).replaceAll("\\h", "").toUpperCase(Locale.ROOT);
        }

        private String string(char quote) {
            int start = at;
            for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
                if (text.charAt(at) != quote) continue;
                if (++at == text.length() || text.charAt(at) != quote) return text.substring(start, at);
            }
            throw TextFile.error(file, line, "a quote is opened and not closed on this line");
        }

        private boolean take(Pattern pattern) {
            if (!matcher.usePattern(pattern).region(at, text.length()).lookingAt()) return false;
            while (at < matcher.end()) advance();
            return true;
        }

        private void advance() {
            if (text.charAt(at++) == '\n') line++;
        }

        private void skipLine() {
            while (at < text.length() && text.charAt(at) != '\n') at++;
        }

        /** Skips spaces, separators and comments, and says whether anything is left. */
        private boolean skipBlanks() {
            while (at < text.length()) {
                char c = text.charAt(at);
                if (c == '!' || c == '#') {
                    skipLine();
                } else if (c == ',' || c == ';' || Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                    advance();
                } else {
                    return true;
                }
            }
            return false;
        }
    }
}
