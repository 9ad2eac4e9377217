package stabilitymaps.internal.engine.scheme.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.table.Nameplate;

/** The schemes that {@code scheme} can name. */
public final class Schemes {
    public static final Scheme TWO_LEVELS = new TwoLevels();
    public static final Scheme EXTRAPOLATED = new Extrapolated();
    public static final Scheme LEAPFROG = new Leapfrog();

    public static final Parameter SCHEME = Parameter.choice(
                    "scheme", "Scheme", Schemes::names, "the time scheme; the schemes command lists them")
            .byDefault(TWO_LEVELS.name())
            .worded(name -> find(name).map(scheme -> scheme.about().title()).orElse(name))
            .grouped(name -> find(name).map(Schemes::heading).orElse(""))
            .open();

    public static final Parameter FILE = Parameter.text(
                    "schemefile",
                    Parameter.Kind.INPUT_FILE,
                    "Your own scheme",
                    "a JSON file with the table of a Runge–Kutta or multistep scheme, or that JSON itself")
            .yielding();

    private static final Map<String, Scheme> KNOWN = new LinkedHashMap<>();
    private static final List<Supplier<List<Scheme>>> WAITING = new ArrayList<>();
    private static List<String> names = List.of();
    private static volatile List<Parameter> parameters =
            Stream.concat(Stream.of(SCHEME, FILE), Ici.ALL.stream()).toList();

    static {
        Stream.of(TWO_LEVELS, EXTRAPOLATED, LEAPFROG).forEach(Schemes::register);
        SplitExplicit.all().forEach(Schemes::register);
    }

    private Schemes() {}

    /** Adds schemes when one is first looked for, since most commands need none of them. */
    public static synchronized void registerOnDemand(Supplier<List<Scheme>> schemes) {
        WAITING.add(schemes);
    }

    private static synchronized List<String> names() {
        while (!WAITING.isEmpty()) WAITING.remove(0).get().forEach(Schemes::register);
        return names;
    }

    private static String heading(Scheme scheme) {
        return scheme.definition().isPresent() ? "Your own" : scheme.family().toString();
    }

    /** The scheme of that name, if it is known. */
    public static synchronized Optional<Scheme> find(String name) {
        return KNOWN.containsKey(name) || names().contains(name) ? Optional.of(KNOWN.get(name)) : Optional.empty();
    }

    /** The scheme of that name, which {@code key} gave. */
    public static Scheme named(Parameter key, String name) {
        return find(name)
                .orElseThrow(() -> key.refuse(
                        name,
                        "is not allowed"
                                + Words.guess(name, names())
                                + (name.endsWith(".json")
                                        ? ": give a file as schemefile"
                                        : ": it must be " + SCHEME.allowed())));
    }

    /** The parameters of the scheme that the values select. No file is read for that. */
    public static List<Parameter> parametersOf(Values values) {
        if (values.has(FILE)) return Nameplate.PARAMETERS;
        return find(values.text(SCHEME)).orElse(TWO_LEVELS).parameters();
    }

    /** {@link #SCHEME}, {@link #FILE}, and the parameters of all schemes. */
    public static List<Parameter> parameters() {
        return parameters;
    }

    /** Adds a scheme, or replaces an earlier one of the same name. */
    public static synchronized void register(Scheme scheme) {
        KNOWN.put(scheme.name(), scheme);
        names = KNOWN.values().stream()
                .sorted(Comparator.comparing(
                                (Scheme known) -> known.definition().isPresent())
                        .thenComparing(Scheme::family))
                .map(Scheme::name)
                .toList();
        parameters = Stream.concat(parameters.stream(), scheme.parameters().stream())
                .distinct()
                .toList();
    }
}
