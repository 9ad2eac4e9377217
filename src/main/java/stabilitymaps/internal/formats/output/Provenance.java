package stabilitymaps.internal.formats.output;

import stabilitymaps.internal.engine.parameter.Values;

/** What a file says of its origin: the command that makes it again. */
public record Provenance(String subcommand, Values options) {
    /** The version of the stored metadata. docs/reference/formats.md says what it covers. */
    public static final int FORMAT = 1;

    /** The command as a shell takes it. A value that could pass for an option is joined to its name. */
    public String command() {
        StringBuilder line = new StringBuilder("stability-maps " + subcommand);
        options.asMap()
                .forEach((name, value) -> line.append(" --")
                        .append(name)
                        .append(value.matches("(?s)-(?![\\d.]).*") ? '=' : ' ')
                        .append(quote(value)));
        return line.toString();
    }

    private static String quote(String value) {
        return value.matches("[\\w.+/:-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }

    /** The format version and the command, as two lines. */
    String description() {
        return "Stability Maps format " + FORMAT + "\n" + command();
    }
}
