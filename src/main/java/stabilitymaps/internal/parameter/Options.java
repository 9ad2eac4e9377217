package stabilitymaps.internal.parameter;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.text.Numbers;
import stabilitymaps.internal.text.TextFile;

/** The values that a user gave, by parameter name, as text. Immutable. A blank value counts as not given. */
public final class Options {
    /** Nothing given. */
    public static final Options NONE = new Options(Map.of());

    private final Map<String, String> given;

    private Options(Map<String, String> given) {
        this.given = given;
    }

    /** Options from names in any letter case, and values that are numbers, text, files or lists. */
    public static Options of(Map<?, ?> values) {
        Map<String, String> given = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            String key = String.valueOf(name).strip().toLowerCase(Locale.ROOT);
            String text = spell(value);
            if (!text.isBlank() && given.put(key, text) != null) throw new InputException(key + " is given twice");
        });
        return new Options(given);
    }

    private static String spell(Object value) {
        if (value instanceof Double number) return Numbers.format(number);
        if (value instanceof Collection<?> list) {
            return list.stream().map(Options::spell).collect(Collectors.joining("; "));
        }
        return value == null ? "" : value.toString();
    }

    /** Refuses unknown names and values that are not allowed, and returns the rest in canonical spelling. */
    public Options checked(List<Parameter> vocabulary) {
        Map<String, String> canonical = new LinkedHashMap<>();
        given.forEach((name, text) -> canonical.put(
                name,
                vocabulary.stream()
                        .filter(p -> p.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> unknown(name, text, vocabulary))
                        .canonical(text)));
        return new Options(canonical);
    }

    private static InputException unknown(String name, String text, List<Parameter> vocabulary) {
        // Names that start alike are the likely slips.
        List<Parameter> near = vocabulary.stream()
                .filter(p -> name.length() >= 3 && p.name().startsWith(name.substring(0, 3)))
                .toList();
        String guess = near.isEmpty()
                ? ""
                : "; did you mean " + near.stream().map(Parameter::name).collect(Collectors.joining(" or ")) + "?";
        return new InputException("unknown parameter " + TextFile.excerpt(name) + " (given as " + TextFile.excerpt(text)
                + ")" + guess + (guess.isEmpty() ? ": allowed are " : " Allowed are ")
                + vocabulary.stream().map(Parameter::name).collect(Collectors.joining(", ")));
    }

    /** Whether the user gave it. */
    public boolean has(Parameter p) {
        return given.containsKey(p.name());
    }

    /** The value or else the default, in canonical spelling; empty if there is neither. */
    public String text(Parameter p) {
        return has(p) ? p.canonical(given.get(p.name())) : p.fallback();
    }

    /** The value or else the default; NaN if there is neither. */
    public double number(Parameter p) {
        return Numbers.parse(text(p));
    }

    /** The value, or {@code otherwise} if the user did not give it. */
    public double number(Parameter p, double otherwise) {
        return has(p) ? number(p) : otherwise;
    }

    /** The value of a flag. */
    public boolean flag(Parameter p) {
        return text(p).equals("true");
    }

    /** The value of a parameter that must be given. */
    public String required(Parameter p) {
        if (text(p).isEmpty()) throw new InputException(p.name() + " is needed: " + p.description());
        return text(p);
    }

    /** The file that a required parameter names. */
    public Path path(Parameter p) {
        return TextFile.path(p.name(), required(p));
    }

    /** The same with one value set. */
    public Options with(Parameter p, Object value) {
        return with(of(Map.of(p.name(), value)));
    }

    /** The same, overridden by others. */
    public Options with(Options others) {
        Map<String, String> merged = new LinkedHashMap<>(given);
        merged.putAll(others.given);
        return new Options(merged);
    }

    /** The same with some parameters back at their defaults. */
    public Options without(Collection<Parameter> parameters) {
        Map<String, String> rest = new LinkedHashMap<>(given);
        parameters.forEach(p -> rest.remove(p.name()));
        return new Options(rest);
    }

    /** Only the values of some parameters. */
    public Options only(Collection<Parameter> parameters) {
        Map<String, String> kept = new LinkedHashMap<>(given);
        kept.keySet().retainAll(parameters.stream().map(Parameter::name).toList());
        return new Options(kept);
    }

    /** What was given, in order. */
    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(given);
    }
}
