package stabilitymaps.internal.task.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.flow.Diffuser;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.formats.text.TextFile;

/** The settings of a namelist that bear on the dynamics, wherever the model's cycle keeps them. */
final class ModelKeys {
    private final KnownKeys known;

    private final Namelist namelist;
    private final Map<String, String> read = new LinkedHashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    ModelKeys(Namelist namelist, KnownKeys known) {
        this.known = known;
        this.namelist = namelist;
        if (!namelist.groups().contains(known.groups().get(0))) {
            remark(
                    "there is no group " + known.groups().get(0)
                            + ", so the model's defaults are taken for all its keys: the file may be an overlay on another, or cut short");
        }
    }

    /** The assignment of a key, under its name or an older one. Within a group the last counts; others must agree. */
    Optional<Namelist.Entry> find(String... names) {
        asked.addAll(List.of(names));
        Namelist.Entry found = null;
        for (Namelist.Entry entry : namelist.entries()) {
            for (String name : names) {
                boolean stray = entry.values().stream().anyMatch(name::equalsIgnoreCase)
                        && !entry.key().equals(name);
                if (stray && entry.values().size() > 1) {
                    throw error(entry, "runs on into " + name + ", which lacks its = sign");
                }
                if (entry.key().startsWith(name + "(")) {
                    throw error(entry, "has a subscript, but " + name + " is one value");
                }
            }
            if (!List.of(names).contains(entry.key())) continue;
            if (entry.group().isEmpty()) {
                throw error(entry, "stands outside any group, where the model would not read it");
            }
            if (!known.groups().contains(entry.group())) {
                remark(entry.key() + " in &" + entry.group() + " is ignored: the dynamics do not read that group");
            } else if (entry.values().size() > 1) {
                throw error(entry, "has " + entry.values().size() + " values, but takes one");
            } else if (!entry.values().isEmpty()) {
                if (found != null && !meaning(found).equals(meaning(entry))) {
                    if (!found.group().equals(entry.group()) || !found.key().equals(entry.key())) {
                        throw contradiction(entry, found);
                    }
                    remark(spell(entry) + " on line " + entry.line() + " replaces " + spell(found) + " on line "
                            + found.line() + ", as in the model");
                }
                found = entry;
            }
        }
        return Optional.ofNullable(found);
    }

    /** A value in one spelling: T, F, a number, or the text of a placeholder. */
    private static String meaning(Namelist.Entry entry) {
        String text = entry.values().get(0).replaceFirst("^1\\*", "");
        if (text.matches("(?i)\\.?(t|true|f|false)\\.?")) {
            return text.replace(".", "").substring(0, 1).toUpperCase(Locale.ROOT);
        }
        double value = Numbers.parse(text.replaceFirst("(?i)_(jprb|\\d)$", ""));
        return Double.isFinite(value) ? Numbers.format(value) : text;
    }

    boolean logical(boolean otherwise, String... names) {
        String value = value(otherwise ? "T" : "F", names);
        if (!value.equals("T") && !value.equals("F")) {
            throw error(find(names).orElseThrow(), "must be .TRUE. or .FALSE.");
        }
        return value.equals("T");
    }

    /** A number; NaN for a placeholder, or if it is absent and has no default. */
    double number(double otherwise, String name) {
        return Numbers.parse(value(Double.isNaN(otherwise) ? "" : Numbers.format(otherwise), name));
    }

    private String value(String otherwise, String... names) {
        Optional<Namelist.Entry> entry = find(names);
        entry.ifPresent(given -> read.put(given.key(), meaning(given)));
        if (entry.isEmpty() && !otherwise.isEmpty()) defaults.put(names[0], otherwise);
        return entry.map(ModelKeys::meaning).orElse(otherwise);
    }

    /** Whether the file sets a key to something other than false or zero. */
    boolean isOn(String name) {
        return find(name)
                .map(ModelKeys::meaning)
                .filter(value -> !value.equals("F") && !value.equals("0"))
                .isPresent();
    }

    /** A number in any group; NaN if the file has none. */
    double anywhere(String name) {
        return namelist.entries().stream()
                .filter(entry -> entry.key().equals(name) && entry.values().size() == 1)
                .mapToDouble(entry -> Numbers.parse(meaning(entry)))
                .reduce(Double.NaN, (earlier, later) -> later);
    }

    /** Whether the file sets an array, or any part of it. */
    boolean sets(String name) {
        return namelist.entries().stream()
                .anyMatch(entry -> !entry.values().isEmpty()
                        && (entry.key().equals(name) || entry.key().startsWith(name + "(")));
    }

    /** Does some more reading, and says which keys and defaults that took. A placeholder among them is refused. */
    OwnDiffusion diffusion(Supplier<Diffuser> reading) {
        Map<String, String> earlier = new HashMap<>(read);
        earlier.putAll(defaults);
        Diffuser diffuser = reading.get();
        Map<String, String> given = new LinkedHashMap<>(read);
        Map<String, String> assumed = new LinkedHashMap<>(defaults);
        given.keySet().removeAll(earlier.keySet());
        assumed.keySet().removeAll(earlier.keySet());
        given.forEach((key, value) -> {
            if (!value.matches("[TF]") && Double.isNaN(Numbers.parse(value))) {
                throw error(key, "is a placeholder, or not a number");
            }
        });
        List<String> origins = new ArrayList<>();
        if (!given.isEmpty()) origins.add(list(given));
        if (!assumed.isEmpty()) origins.add("the defaults " + list(assumed));
        return new OwnDiffusion(diffuser, String.join(" and ", origins));
    }

    /** The keys of the file that start in this way. */
    List<String> startingWith(String prefix) {
        return namelist.entries().stream()
                .map(Namelist.Entry::key)
                .filter(key -> key.startsWith(prefix))
                .distinct()
                .toList();
    }

    /** Remarks on what the model would not read, and on keys that nobody asked for. Call it last. */
    void remarkOnTheRest() {
        if (namelist.printed()) return;
        repeats().forEach(this::remark);
        List<String> unknown = namelist.entries().stream()
                .filter(entry -> known.groups().contains(entry.group()))
                .map(entry -> entry.key().replaceFirst("[(%].*", ""))
                .distinct()
                .filter(key -> !asked.contains(key) && !known.isHarmless(key))
                .limit(50)
                .toList();
        List<String> strange = new ArrayList<>();
        for (String key : unknown) {
            Words.nearest(key, known.used())
                    .or(() -> Words.nearest(key, known.harmless()))
                    .ifPresentOrElse(
                            near -> remark(Words.excerpt(key)
                                    + " is not a key that we know, and is left out; did you mean " + near + "?"),
                            () -> strange.add(Words.excerpt(key)));
        }
        if (!strange.isEmpty()) {
            remark("these keys are left out, and we do not know them to be harmless: " + String.join(", ", strange));
        }
    }

    /** What is said of each repeated group that has settings. */
    private Stream<String> repeats() {
        return namelist.unread().stream()
                .filter(group -> known.groups().contains(group.name())
                        && !group.entries().isEmpty())
                .map(group -> "&" + group.name() + " on line " + group.line()
                        + " repeats a group, and the model reads only the first, so this is ignored: "
                        + Words.excerpt(
                                group.entries().stream().map(ModelKeys::spell).collect(Collectors.joining(", "))));
    }

    /** A refusal prints no notes, and a repeated group may be its cause. */
    private InputException errorAt(int line, String message) {
        return TextFile.error(
                namelist.file(),
                line,
                message + repeats().findFirst().map(text -> "; " + text).orElse(""));
    }

    void remark(String text) {
        remarks.add(text);
    }

    InputException error(Namelist.Entry entry, String reason) {
        return errorAt(entry.line(), spell(entry) + " " + reason);
    }

    /** A refusal at a key's line, or at the end if the file lacks it. */
    InputException error(String name, String reason) {
        return find(name)
                .map(entry -> error(entry, reason))
                .orElseGet(() -> errorAt(namelist.lastLine(), name + ", which the file does not set, " + reason));
    }

    InputException contradiction(Namelist.Entry entry, Namelist.Entry other) {
        return error(entry, "contradicts " + spell(other) + " on line " + other.line());
    }

    private static String spell(Namelist.Entry entry) {
        return Words.excerpt(entry.key() + (entry.values().isEmpty() ? "" : "=" + String.join(",", entry.values())));
    }

    /** Says what was read, what was assumed, and what could not be used. */
    void report(Monitor monitor) {
        if (!read.isEmpty()) monitor.note("read from " + namelist.file().getFileName() + ": " + list(read));
        if (!defaults.isEmpty()) {
            monitor.note("taken from the model's defaults (" + known.release() + "): " + list(defaults));
        }
        remarks.forEach(monitor::note);
    }

    private static String list(Map<String, String> values) {
        return values.entrySet().stream()
                .map(e -> e.getKey() + "=" + Words.excerpt(e.getValue()))
                .collect(Collectors.joining(", "));
    }
}
