package stabilitymaps.internal.engine.scheme.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.ici.Ici;

/** The schemes that {@code scheme} can name. */
public final class Schemes {
    public static final Scheme TWO_LEVELS = new TwoLevels();
    public static final Scheme EXTRAPOLATED = new Extrapolated();
    public static final Scheme LEAPFROG = new Leapfrog();

    public static final Parameter SCHEME = Parameter.choice(
                    "scheme",
                    "Scheme",
                    Schemes::names,
                    "two time levels, the same with an extrapolated first guess, or leapfrog")
            .byDefault(TWO_LEVELS.name())
            .worded(Schemes::title);

    private static final Map<String, Scheme> KNOWN = new LinkedHashMap<>();
    private static volatile List<Parameter> parameters =
            Stream.concat(Stream.of(SCHEME), Ici.ALL.stream()).toList();

    static {
        Stream.of(TWO_LEVELS, EXTRAPOLATED, LEAPFROG).forEach(Schemes::register);
    }

    private Schemes() {}

    private static synchronized List<String> names() {
        return List.copyOf(KNOWN.keySet());
    }

    private static synchronized String title(String name) {
        return KNOWN.get(name).title();
    }

    /** The scheme that the values select. */
    public static synchronized Scheme selected(Values values) {
        return KNOWN.get(values.text(SCHEME));
    }

    /** {@link #SCHEME}, and the parameters of all schemes. */
    public static List<Parameter> parameters() {
        return parameters;
    }

    /** Adds a scheme, or replaces an earlier one of the same name. */
    public static synchronized void register(Scheme scheme) {
        KNOWN.put(scheme.name(), scheme);
        parameters = Stream.concat(parameters.stream(), scheme.parameters().stream())
                .distinct()
                .toList();
    }
}
