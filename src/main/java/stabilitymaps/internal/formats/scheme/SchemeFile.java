package stabilitymaps.internal.formats.scheme;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.formats.text.TextFile;

/** Finds the scheme that some values mean: one that is known by name, or one in a user's file. */
public final class SchemeFile {
    private static final int MAX_MEGABYTES = 1, MOST_KEPT = 64;

    /** What a table is called that has neither a name nor a file. */
    private static final String UNNAMED = "own";

    /** The fast path keeps its programs by scheme, so one table stays one scheme. */
    private static final Map<String, Scheme> SEEN = new ConcurrentHashMap<>();

    private SchemeFile() {}

    /** The product's own tables. */
    public static List<Scheme> catalogue() {
        try (InputStream in = SchemeFile.class.getResourceAsStream("catalogue.json")) {
            return tables(new String(in.readAllBytes(), StandardCharsets.UTF_8), Optional.empty()).stream()
                    .<Scheme>map(SchemeJson::scheme)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The scheme of a file if there is one, where {@code scheme} picks among several; else the one of that name. */
    public static Scheme selected(Values values, Monitor monitor) {
        String name = values.text(Schemes.SCHEME);
        if (!values.has(Schemes.FILE)) return Schemes.named(Schemes.SCHEME, name);
        List<SchemeJson> tables = read(values);
        String names = Words.excerpt(
                tables.stream().map(table -> table.scheme().name()).collect(Collectors.joining(", ")));
        SchemeJson table = tables.stream()
                .filter(one -> one.scheme().name().equals(name))
                .findFirst()
                .or(() -> Optional.of(tables.get(0))
                        .filter(only -> tables.size() == 1 && values.isDefault(Schemes.SCHEME)))
                .orElseThrow(() -> values.isDefault(Schemes.SCHEME)
                        ? values.refuse(Schemes.FILE, "holds several schemes (" + names + "): give scheme to pick one")
                        : values.refuse(
                                Schemes.SCHEME,
                                "is given beside schemefile, which has only " + names + ": leave one of them out"));
        table.remark(monitor);
        if (SEEN.size() > MOST_KEPT) SEEN.clear();
        return SEEN.computeIfAbsent(table.scheme().definition().orElseThrow(), text -> table.scheme());
    }

    /** All the schemes of the file that some values name. */
    public static List<Scheme> all(Values values, Monitor monitor) {
        List<SchemeJson> tables = read(values);
        tables.forEach(table -> table.remark(monitor));
        return tables.stream().<Scheme>map(SchemeJson::scheme).toList();
    }

    /** The scheme of a table that a script has made of maps, lists, numbers and texts. */
    public static Scheme of(Map<String, ?> table, Monitor monitor) {
        SchemeJson read = new SchemeJson(StrictJson.parse(spell(table, 0).toString()), Optional.of(UNNAMED));
        read.remark(monitor);
        return read.scheme();
    }

    private static JsonElement spell(Object value, int depth) {
        if (depth > 4) throw new InputException("the table's lists are nested too deeply");
        if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((key, part) -> object.add(String.valueOf(key), spell(part, depth + 1)));
            return object;
        }
        if (!(value instanceof Iterable<?>)
                && (value == null || !value.getClass().isArray())) {
            return new JsonPrimitive(String.valueOf(value));
        }
        JsonArray list = new JsonArray();
        if (value instanceof Iterable<?> parts) {
            parts.forEach(part -> list.add(spell(part, depth + 1)));
        } else {
            for (int i = 0; i < Array.getLength(value); i++) list.add(spell(Array.get(value, i), depth + 1));
        }
        return list;
    }

    private static List<SchemeJson> read(Values values) {
        String given = values.text(Schemes.FILE).strip();
        boolean typed = given.matches("(?s)(\\[\\s*)?\\{.*[}\\]]");
        Path file = typed ? null : TextFile.path(values, Schemes.FILE);
        String text = typed ? given : TextFile.read(file, MAX_MEGABYTES, () -> {});
        try {
            return tables(
                    text,
                    Optional.of(typed ? UNNAMED : file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "")));
        } catch (InputException e) {
            throw new InputException((typed ? Schemes.FILE : file) + ": " + e.getMessage(), e);
        }
    }

    private static List<SchemeJson> tables(String text, Optional<String> unnamed) {
        if (!text.contains("{")) {
            throw new InputException("this is not the JSON of a scheme, which is an object in braces");
        }
        JsonElement json = StrictJson.parse(text);
        if (!(json instanceof JsonArray list)) return List.of(new SchemeJson(json, unnamed));
        Map<String, SchemeJson> tables = new LinkedHashMap<>();
        for (JsonElement element : list) {
            SchemeJson table;
            try {
                table = new SchemeJson(element, unnamed);
            } catch (InputException e) {
                throw new InputException(
                        "table " + (tables.size() + 1) + " of " + list.size() + ": " + e.getMessage(), e);
            }
            if (tables.put(table.scheme().name(), table) != null) {
                throw new InputException(
                        "two tables are called " + table.scheme().name() + ": give each a name of its own");
            }
        }
        if (tables.isEmpty()) throw new InputException("the list holds no table");
        return List.copyOf(tables.values());
    }
}
