package stabilitymaps.internal.formats.scheme;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.table.Accuracy;
import stabilitymaps.internal.engine.scheme.table.Multistep;
import stabilitymaps.internal.engine.scheme.table.Nameplate;
import stabilitymaps.internal.engine.scheme.table.RungeKutta;
import stabilitymaps.internal.engine.scheme.table.TableScheme;
import stabilitymaps.internal.engine.scheme.table.Tableau;

/** Turns the JSON of one table into a scheme. */
final class SchemeJson {
    private static final List<String> RUNGE_KUTTA = List.of("explicit", "implicit");
    private static final List<String> MULTISTEP = List.of("alpha", "beta_explicit", "beta_implicit");
    private static final List<String> ABOUT = List.of("name", "title", "source", "order", "used_by");
    private static final int LONGEST_NAME = 60;

    private final JsonObject json;

    /** The table in the form that is stored with a map. */
    private final JsonObject plain = new JsonObject();

    private final TableScheme scheme;

    /** Reads and checks a table. A user's keeps its definition, and is called {@code unnamed} if it gives no name. */
    SchemeJson(JsonElement element, Optional<String> unnamed) {
        if (!element.isJsonObject()) {
            throw new InputException("a scheme must be an object in braces, not " + excerpt(element));
        }
        json = element.getAsJsonObject();
        scheme = read(unnamed);
    }

    TableScheme scheme() {
        return scheme;
    }

    private TableScheme read(Optional<String> unnamed) {
        boolean multistep = MULTISTEP.stream().anyMatch(json::has);
        if (multistep == RUNGE_KUTTA.stream().anyMatch(json::has)) {
            throw new InputException(
                    "a table has either explicit and implicit (Runge–Kutta), or alpha, beta_explicit and"
                            + " beta_implicit (multistep), but this has "
                            + (multistep ? "some of both" : "none of them"));
        }
        String given = text("name", unnamed.orElse(""));
        String name = given.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}._]+", "-")
                .replaceAll("^-|-$", "");
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new InputException(
                    "the name " + Words.excerpt(given) + " must have 1 to " + LONGEST_NAME + " letters and digits");
        }
        plain.addProperty("name", name);
        String title = text("title", given);
        if (!title.equals(name)) plain.addProperty("title", title);
        if (multistep) {
            List<double[]> weights = MULTISTEP.stream()
                    .map(key -> row(member(json, key, key), key))
                    .toList();
            for (int i = 0; i < weights.size(); i++) plain.add(MULTISTEP.get(i), list(weights.get(i)));
            return new Multistep(nameplate(name, title, unnamed), weights.get(0), weights.get(1), weights.get(2));
        }
        Tableau explicit = tableau("explicit");
        Tableau implicit = tableau("implicit");
        return new RungeKutta(nameplate(name, title, unnamed), explicit, implicit);
    }

    private Nameplate nameplate(String name, String title, Optional<String> unnamed) {
        List<String> users = new ArrayList<>();
        if (json.get("used_by") instanceof JsonArray list) list.forEach(user -> users.add(text(user)));
        if (json.get("used_by") instanceof JsonPrimitive one) users.add(text(one));
        return new Nameplate(name, title, text("source", ""), List.copyOf(users), unnamed.map(any -> plain.toString()));
    }

    private String text(String key, String otherwise) {
        return json.has(key) && !json.get(key).isJsonNull() ? text(json.get(key)) : otherwise;
    }

    private static String text(JsonElement element) {
        return (element.isJsonPrimitive() ? element.getAsString() : element.toString()).replaceAll("\\p{Cntrl}", " ");
    }

    private static String excerpt(JsonElement element) {
        return Words.excerpt(text(element));
    }

    private static JsonElement member(JsonObject object, String key, String path) {
        if (object.has(key)) return object.get(key);
        throw new InputException(path + " is missing"
                + (path.equals("implicit")
                        ? ": for a scheme with no implicit terms, repeat the explicit tableau"
                        : ""));
    }

    private Tableau tableau(String key) {
        if (!(member(json, key, key) instanceof JsonObject part)) {
            throw new InputException(key + " must be an object with the matrix a and the weights b");
        }
        if (!(member(part, "a", key + ".a") instanceof JsonArray rows)) {
            throw new InputException(key + ".a must be a list of rows");
        }
        double[][] a = new double[rows.size()][];
        Arrays.setAll(a, i -> row(rows.get(i), "row " + (i + 1) + " of " + key + ".a"));
        double[] b = row(member(part, "b", key + ".b"), key + ".b");
        JsonObject copy = new JsonObject();
        JsonArray copies = new JsonArray();
        Stream.of(a).map(SchemeJson::list).forEach(copies::add);
        copy.add("a", copies);
        copy.add("b", list(b));
        plain.add(key, copy);
        return new Tableau(a, b);
    }

    private static JsonArray list(double[] numbers) {
        JsonArray list = new JsonArray();
        Arrays.stream(numbers).forEach(x -> list.add(BigDecimal.valueOf(x).stripTrailingZeros()));
        return list;
    }

    private static double[] row(JsonElement element, String what) {
        if (!(element instanceof JsonArray list)) {
            throw new InputException(what + " must be a list of numbers, not " + excerpt(element));
        }
        return IntStream.range(0, list.size())
                .mapToDouble(i -> number(list.get(i), what))
                .toArray();
    }

    /** A number, or a text with a number or a fraction. */
    private static double number(JsonElement element, String where) {
        String[] parts = text(element).split("/", -1);
        double value = Numbers.parse(parts[0]) / (parts.length == 2 ? Numbers.parse(parts[1]) : 1);
        if (parts.length <= 2 && Math.abs(value) < 1e9 && !Numbers.isAmbiguous(parts[0], ',')) return value + 0.0;
        throw new InputException(
                where + " has " + excerpt(element) + ", which is no number or fraction such as 0.25 or \"1/4\"");
    }

    /** Says what a user's table came to. */
    void remark(Monitor monitor) {
        Accuracy accuracy = scheme.accuracy();
        String order = accuracy.order() + (accuracy.order() == Accuracy.HIGHEST ? " or more" : "");
        String claimed = text("order", order);
        monitor.note("scheme " + scheme.name() + " is a "
                + (scheme.family() == Family.MULTISTEP ? "multistep" : scheme.family())
                + " scheme of order " + order
                + (claimed.equals(order) || Numbers.parse(claimed) == accuracy.order()
                        ? ""
                        : ", though its table says " + Words.excerpt(claimed)));
        if (accuracy.residual() > 1e-12) {
            monitor.note("scheme " + scheme.name() + " meets its order conditions only to "
                    + Numbers.format(accuracy.residual(), 1)
                    + ", and that rounding can itself show as weak growth: give fractions, or 16 digits");
        }
        String unknown = json.keySet().stream()
                .filter(key -> Stream.of(RUNGE_KUTTA, MULTISTEP, ABOUT).noneMatch(keys -> keys.contains(key)))
                .collect(Collectors.joining(", "));
        if (RUNGE_KUTTA.stream().anyMatch(key -> json.get(key) instanceof JsonObject part && part.size() > 2)) {
            monitor.note(
                    "scheme " + scheme.name() + ": of each tableau only a and b are read; the times c follow from a");
        }
        if (Schemes.find(scheme.name())
                .filter(known -> known.definition().isEmpty())
                .isPresent()) {
            monitor.note("scheme " + scheme.name()
                    + " is here the table that was given, and not the built-in one of that name");
        }
        if (!unknown.isEmpty()) {
            monitor.note("scheme " + scheme.name() + ": these keys are ignored: " + Words.excerpt(unknown));
        }
    }
}
