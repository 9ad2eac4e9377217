package stabilitymaps.internal.formats.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.settings.Namelist.Entry;
import stabilitymaps.internal.formats.settings.Namelist.Group;
import stabilitymaps.internal.formats.text.TextFile;

/** Reads the text of a namelist in one pass. */
final class NamelistParser {
    private static final Pattern START = Pattern.compile("[&$]([A-Za-z]\\w*+)");
    private static final Pattern END = Pattern.compile("/|[&$]END\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern KEY =
            Pattern.compile("([A-Za-z][\\w%]*+(?:\\h*+\\([^()=\\n]{0,80}+\\)[\\w%]*+){0,8}+)\\s{0,200}+=");
    private static final Pattern TO_COMMA = Pattern.compile("[^,!#\\n]*+,\\h*+");
    private static final Pattern FRACTION = Pattern.compile("/\\.?\\d");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h,;/!='\"&]++");

    private final Path file;
    private final String text;
    private final Matcher matcher;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    /** The model's posname.F90 looks for a group in capitals, with its & in the first ten columns. */
    private final Map<String, Group> found = new HashMap<>();

    private int at;
    private int line = 1;

    NamelistParser(Path file, String text) {
        this.file = file;
        this.text = text;
        matcher = START.matcher(text);
    }

    Namelist parse() {
        while (skipBlanks()) {
            int start = line;
            int ampersand = at;
            if (take(START) && !matcher.group(1).equalsIgnoreCase("END")) {
                Group group = new Group(matcher.group(1).toUpperCase(Locale.ROOT), start, new ArrayList<>());
                String before = text.substring(Math.max(0, ampersand - 10), ampersand);
                boolean early = ampersand < 10 || before.contains("\n");
                if (early && matcher.group().equals("&" + group.name())) found.putIfAbsent(group.name(), group);
                groups.add(group);
                group(group.name(), start, group.entries());
                continue;
            }
            // Fortran ignores what stands between groups. A stray setting is kept for the caller to judge.
            do {
                if (take(KEY)) entries.add(new Entry("", key(), List.of(), start));
            } while (take(TO_COMMA));
            skipLine();
        }
        if (groups.isEmpty()) {
            throw TextFile.error(file, 1, "this is not a namelist: it has no group such as &NAMDYN");
        }
        List<Group> unread = new ArrayList<>();
        for (Group group : groups) {
            if (found.computeIfAbsent(group.name(), name -> group) == group) {
                entries.addAll(group.entries());
            } else {
                unread.add(group);
            }
        }
        entries.sort(Comparator.comparingInt(Entry::line));
        return new Namelist(file, entries, found.keySet(), unread, lastLine(), false);
    }

    private int lastLine() {
        return text.endsWith("\n") ? line - 1 : line;
    }

    private void group(String name, int start, List<Entry> assignments) {
        List<String> values = null;
        while (skipBlanks()) {
            int here = line;
            char c = text.charAt(at);
            if (Character.isDigit(text.charAt(at - (text.charAt(at - 1) == '.' ? 2 : 1))) && take(FRACTION)) {
                throw TextFile.error(
                        file,
                        here,
                        "a value cannot be a fraction, since the / would end &" + name + ": write it as a decimal");
            }
            if (take(END)) return;
            if (c == '&') {
                throw TextFile.error(
                        file, here, "a group starts before &" + name + " of line " + start + " is closed with /");
            }
            if (take(KEY)) {
                values = new ArrayList<>();
                assignments.add(new Entry(name, key(), values, here));
                continue;
            }
            String value = c == '\'' || c == '"' ? string(c) : take(WORD) ? matcher.group() : null;
            if (value == null) throw TextFile.error(file, here, "this = has no key before it");
            if (values != null) {
                values.add(value);
            } else if (!value.matches("[$@{<_].*")) { // a template's placeholder for whole lines
                throw TextFile.error(file, here, Words.excerpt(value) + " is not of the form KEY=value");
            }
        }
        throw TextFile.error(
                file, lastLine(), "the file is cut short: &" + name + " of line " + start + " is never closed with /");
    }

    private String key() {
        return matcher.group(1).replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    }

    /** A string may run over several lines. One whose end makes no sense lacks a quote, and has swallowed settings. */
    private String string(char quote) {
        int start = at;
        int opened = line;
        for (at++; at < text.length(); advance()) {
            if (text.charAt(at) != quote || ++at < text.length() && text.charAt(at) == quote) continue;
            if (line > opened && at < text.length() && ",;/!& \t\n".indexOf(text.charAt(at)) < 0) break;
            return text.substring(start, at).replace("\n", "");
        }
        throw TextFile.error(file, opened, "a quote is opened here and not closed");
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
