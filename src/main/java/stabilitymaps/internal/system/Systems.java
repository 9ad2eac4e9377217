package stabilitymaps.internal.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;

/** The equation systems that {@code system} can name. */
public final class Systems {
    public static final Parameter SYSTEM = Parameter.choice("system", "System", Systems::names, "the equation system")
            .byDefault("euler");

    private static final Map<String, Equations> KNOWN = new LinkedHashMap<>();

    static {
        Stream.of(new ShallowWater(), new AcousticMass(), new AcousticHeight(), new Hydrostatic(), new Euler())
                .map(ModalEquations::new)
                .forEach(system -> KNOWN.put(system.name(), system));
        KNOWN.put(Column.NAME, new Column());
    }

    private static final Set<String> BUILT_IN = Set.copyOf(KNOWN.keySet());

    private Systems() {}

    private static synchronized List<String> names() {
        return List.copyOf(KNOWN.keySet());
    }

    /** The system that the options select. */
    public static synchronized Equations selected(Options options) {
        return KNOWN.get(options.text(SYSTEM));
    }

    /** The system of that name, if it is known. */
    public static synchronized Optional<Equations> find(String name) {
        return Optional.ofNullable(KNOWN.get(name));
    }

    /** The parameters that users' systems declare. */
    public static synchronized List<Parameter> usersParameters() {
        return KNOWN.values().stream()
                .filter(system -> !isBuiltIn(system.name()))
                .flatMap(system -> system.parameters().stream())
                .filter(p -> !Physics.ALL.contains(p))
                .distinct()
                .toList();
    }

    /** The parameters of all systems. */
    public static synchronized List<Parameter> parameters() {
        return Stream.concat(Physics.ALL.stream(), KNOWN.values().stream().flatMap(s -> s.parameters().stream()))
                .distinct()
                .toList();
    }

    /** Whether a system is one of the product's own. */
    public static boolean isBuiltIn(String name) {
        return BUILT_IN.contains(name);
    }

    /** Adds a user's system, or replaces an earlier one of the same name. */
    public static void register(EquationSystem system) {
        if (isBuiltIn(system.name())) {
            throw new InputException("system " + system.name() + " is built in: give yours another name");
        }
        Equations equations = new ModalEquations(system);
        synchronized (Systems.class) {
            KNOWN.put(equations.name(), equations);
        }
    }
}
