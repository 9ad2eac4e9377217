package stabilitymaps.internal.engine.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Column;
import stabilitymaps.internal.engine.column.EulerColumn;
import stabilitymaps.internal.engine.column.HydrostaticColumn;
import stabilitymaps.internal.engine.column.Sources;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.BuiltIn;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Euler;
import stabilitymaps.internal.engine.system.Hydrostatic;
import stabilitymaps.internal.engine.system.ModalEquations;
import stabilitymaps.internal.engine.system.Physics;

/** The equation systems that {@code system} can name. */
public final class Systems {
    public static final Parameter SYSTEM = Parameter.choice("system", "System", Systems::names, "the equation system")
            .byDefault(Euler.NAME)
            .worded(name -> find(name).map(Equations::title).orElse(name));

    private static final Map<String, Equations> KNOWN = new LinkedHashMap<>();

    /** The kinds of column. The first is meant where levels or a profile are given without a system. */
    private static final Map<String, Function<Column.Setting, Column>> COLUMNS = new LinkedHashMap<>();

    static {
        COLUMNS.put(HydrostaticColumn.NAME, HydrostaticColumn::new);
        COLUMNS.put(EulerColumn.NAME, EulerColumn::new);
        BuiltIn.all().forEach(system -> KNOWN.put(system.name(), new ModalEquations(system)));
        COLUMNS.forEach((name, kind) -> KNOWN.put(name, kind.apply(Column.Setting.DEFAULT)));
    }

    /** The names that were never free. A user's system may have the name of any other of ours, and then takes its place. */
    private static final Set<String> RESERVED = Set.of(
            "shallow-water", "acoustic-mass", "acoustic-height", Hydrostatic.NAME, Euler.NAME, HydrostaticColumn.NAME);

    private static volatile List<Parameter> parameters = gather(system -> true).toList();
    private static volatile List<Parameter> usersParameters = List.of();

    private Systems() {}

    private static synchronized List<String> names() {
        return List.copyOf(KNOWN.keySet());
    }

    /** The system that the options select. */
    public static synchronized Equations selected(Values options) {
        return KNOWN.get(options.text(SYSTEM));
    }

    /** The same, with the levels and profiles that the values name. */
    static Equations loaded(Values values, Sources sources, Monitor monitor) {
        Equations system = selected(values);
        return system.layered().isEmpty()
                ? system
                : COLUMNS.get(system.name()).apply(Column.Setting.of(values, sources, monitor));
    }

    /** The kinds of column. */
    public static List<Equations> columns() {
        return COLUMNS.keySet().stream()
                .map(name -> find(name).orElseThrow())
                .filter(system -> system.layered().isPresent())
                .toList();
    }

    /** The column that has sound waves. */
    public static Equations elasticColumn() {
        return columns().stream()
                .filter(column -> !column.isHydrostatic())
                .findFirst()
                .orElseGet(Systems::usualColumn);
    }

    /** The column that is meant where none is named. */
    public static Equations usualColumn() {
        return find(COLUMNS.keySet().iterator().next()).orElseThrow();
    }

    /** The system of that name, if it is known. */
    public static synchronized Optional<Equations> find(String name) {
        return Optional.ofNullable(KNOWN.get(name));
    }

    /** The parameters that users' systems declare. */
    public static List<Parameter> usersParameters() {
        return usersParameters;
    }

    /** The parameters of all systems. */
    public static List<Parameter> parameters() {
        return parameters;
    }

    /** The numbers that only some of our systems of one mode have. */
    public static synchronized List<Parameter> particulars() {
        return gather(system -> system.isBuiltIn() && system.modal().isPresent())
                .skip(Physics.ALL.size())
                .toList();
    }

    private static Stream<Parameter> gather(Predicate<Equations> which) {
        return Stream.concat(
                        Physics.ALL.stream(),
                        KNOWN.values().stream().filter(which).flatMap(s -> s.parameters().stream()))
                .distinct();
    }

    /** Adds a user's system, or replaces an earlier one of the same name. */
    public static void register(EquationSystem system) {
        if (RESERVED.contains(system.name())) {
            throw new InputException("system " + system.name() + " is built in: give yours another name");
        }
        Equations equations = new ModalEquations(system);
        synchronized (Systems.class) {
            KNOWN.put(equations.name(), equations);
            parameters = gather(known -> true).toList();
            usersParameters =
                    gather(known -> !known.isBuiltIn()).skip(Physics.ALL.size()).toList();
        }
    }
}
