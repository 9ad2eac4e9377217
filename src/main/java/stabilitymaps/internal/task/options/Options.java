package stabilitymaps.internal.task.options;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;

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

    /** Parses the values. Unknown names, and values that are not allowed, are refused. */
    public Values parsed(List<Parameter> vocabulary) {
        Values values = Values.NONE;
        for (Map.Entry<String, String> entry : given.entrySet()) {
            List<Parameter> named = vocabulary.stream()
                    .filter(known -> known.name().equals(entry.getKey()))
                    .toList();
            if (named.isEmpty()) throw unknown(entry.getKey(), entry.getValue(), vocabulary);
            values = withFirstThatAllows(values, named, entry.getValue());
        }
        return values;
    }

    /** A user's system may share a name with the product. Which of the two is meant is settled when the system is known. */
    private static Values withFirstThatAllows(Values values, List<Parameter> named, String text) {
        InputException first = null;
        for (Parameter p : named) {
            try {
                return values.withParsed(p, text);
            } catch (InputException e) {
                if (first == null) first = e;
            }
        }
        throw first;
    }

    /** Only the values that are allowed. In a dialog a number may be half typed. */
    public Options allowed(List<Parameter> vocabulary) {
        Map<String, String> kept = new LinkedHashMap<>(given);
        kept.entrySet().removeIf(entry -> !new Options(Map.ofEntries(entry)).isAllowed(vocabulary));
        return new Options(kept);
    }

    private boolean isAllowed(List<Parameter> vocabulary) {
        try {
            parsed(vocabulary);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private static InputException unknown(String name, String text, List<Parameter> vocabulary) {
        List<String> names = vocabulary.stream().map(Parameter::name).distinct().toList();
        List<String> near = Words.nearest(name.replaceAll("[-_]", ""), names)
                .map(List::of)
                .orElseGet(() -> names.stream()
                        .filter(known -> name.length() >= 3 && known.startsWith(name.substring(0, 3)))
                        .toList());
        return new InputException("unknown parameter " + Words.excerpt(name) + " (given as " + Words.excerpt(text) + ")"
                + (near.isEmpty()
                        ? ": allowed are " + String.join(", ", names)
                        : "; did you mean " + String.join(" or ", near) + "?"));
    }

    /** Whether the user gave it. */
    public boolean has(Parameter p) {
        return given.containsKey(p.name());
    }

    /** What was given, or else the default; empty if there is neither. */
    public String text(Parameter p) {
        return given.getOrDefault(p.name(), p.fallback());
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
