package stabilitymaps.internal.engine.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.EquationSystem;
import stabilitymaps.api.InputException;
import stabilitymaps.api.State;
import stabilitymaps.api.SystemParameter;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;

/** An {@link EquationSystem}, checked, and guarded against what its code may do. */
public final class ModalEquations implements Equations {
    /** Determinants by minors cost 2ⁿ. */
    private static final int MAX_VARIABLES = 8;

    private final EquationSystem system;
    private final String name;
    private final List<String> variables;
    private final Map<String, Parameter> own = new LinkedHashMap<>();
    private final Dependencies dependencies = new Dependencies(own);
    private final List<Parameter> parameters;

    /** Checks a system, and learns what it depends on. */
    public ModalEquations(EquationSystem system) {
        this.system = system;
        name = system.name();
        variables = List.copyOf(system.variables());
        if (!name.matches("[a-z][a-z0-9-]*")) throw refuse("its name must be lower-case letters, digits and hyphens");
        if (variables.isEmpty() || variables.size() > MAX_VARIABLES) {
            throw refuse("it has " + variables.size() + " variables; 1 to " + MAX_VARIABLES + " are allowed");
        }
        for (SystemParameter p : system.parameters()) {
            if (own.put(p.name(), declare(p)) != null) throw refuse("it declares " + p.name() + " twice");
        }
        if (system instanceof BuiltIn known) known.own().forEach(p -> own.put(p.name(), p));
        parameters = probe();
    }

    private Parameter declare(SystemParameter p) {
        if (!p.name().matches("[a-z][a-z0-9]*")) {
            throw refuse("the name of parameter " + p.name() + " must be lower-case letters and digits");
        }
        if (!Double.isFinite(p.value() + p.min() + p.max()) || p.min() >= p.max()) {
            throw refuse("parameter " + p.name() + " needs a finite default, and a range with min below max");
        }
        Parameter base = Stream.of(Physics.K, Physics.NU)
                .filter(wavenumber -> wavenumber.name().equals(p.name()))
                .findAny()
                .orElseGet(() -> Parameter.number(p.name(), p.description(), Domain.FINITE, p.description()));
        return base.written(base.symbol(), p.unit())
                .byDefault(p.value())
                .along(p.min(), p.max(), p.min() > 0 && p.max() > 100 * p.min())
                .stated();
    }

    /** Runs the system at its defaults to see which of the shared parameters it reads. */
    private List<Parameter> probe() {
        List<Parameter> candidates = Stream.concat(
                        Physics.ALL.stream().map(p -> own.getOrDefault(p.name(), p)), own.values().stream())
                .distinct()
                .toList();
        Point point = Point.of(candidates, Values.NONE);
        for (boolean reference : new boolean[] {false, true}) {
            Entries entries = new Entries(variables.size());
            run(new ModeState(point, reference, dependencies), entries);
            if (!entries.isFinite()) throw refuse("its matrix holds NaN or infinity at the default parameters");
        }
        return dependencies.settle(candidates);
    }

    private void run(State state, Entries into) {
        into.clear();
        try {
            system.operator(state, into);
        } catch (Exception | AssertionError e) { // scripts throw checked exceptions too, and assert
            String cause = e.getMessage() == null ? e.toString() : e.getMessage();
            throw new InputException("system " + name + " failed: " + cause, e);
        }
    }

    /** Evaluates A at one point and L* at another. Returns false where the atmosphere cannot exist. */
    public boolean evaluate(Point point, Point ofReference, Entries actual, Entries reference) {
        double air = Physics.airTemperature(point);
        if (!(air >= 0 && point.get(Physics.CP) > point.get(Physics.RD))) return false;
        // One call site, so that the compiler has room to inline the system's arithmetic and allocate nothing.
        for (int i = 0; i < 2; i++) {
            run(new ModeState(i == 1 ? ofReference : point, i == 1, dependencies), i == 1 ? reference : actual);
        }
        if (actual.isFinite() && reference.isFinite()) return true;
        if (air == 0) return false;
        throw notFinite(point);
    }

    private InputException notFinite(Point point) {
        return refuse("its matrix holds NaN or infinity at "
                + parameters.stream()
                        .filter(p -> p.span() != null && !Double.isNaN(point.get(p)))
                        .map(p -> p + " = " + Numbers.format(point.get(p), 6))
                        .collect(Collectors.joining(", ")));
    }

    private InputException refuse(String reason) {
        return new InputException("system " + name + ": " + reason);
    }

    @Override
    public Optional<Operators<?>> operators(Point point, Point ofReference) {
        Entries actual = new Entries(variables.size());
        Entries reference = new Entries(variables.size());
        if (!evaluate(point, ofReference, actual, reference)) return Optional.empty();
        return Optional.of(new Operators<>(actual.toMatrix(), reference.toMatrix()));
    }

    @Override
    public String whyUndefined(Point point) {
        return point.get(Physics.CP) > point.get(Physics.RD)
                ? "alpha = -1 (tbar = 0) and below are not allowed: " + name + " needs air above 0 K"
                : "cp = " + Numbers.format(point.get(Physics.CP)) + " is not allowed: it must be above rd";
    }

    @Override
    public Optional<ModalEquations> modal() {
        return Optional.of(this);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return system instanceof BuiltIn known ? known.title() : name;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public boolean isBuiltIn() {
        return system instanceof BuiltIn;
    }

    @Override
    public boolean isHydrostatic() {
        return isBuiltIn() && !waves().contains("acoustic");
    }

    @Override
    public double usualStep() {
        return system instanceof BuiltIn known ? known.usualStep() : Double.NaN;
    }

    @Override
    public Optional<ToDoubleFunction<Point>> squaredSoundSpeed() {
        return system instanceof BuiltIn known ? known.squaredSoundSpeed() : Optional.empty();
    }

    /** The names of its variables. */
    public List<String> variables() {
        return variables;
    }

    @Override
    public List<Prognostic> fields() {
        return variables.stream().map(Prognostic::named).toList();
    }

    @Override
    public List<String> waves() {
        return system.waves();
    }
}
