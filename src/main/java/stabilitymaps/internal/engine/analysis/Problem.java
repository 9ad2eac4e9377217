package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Sources;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.scheme.Stepping;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Operators;
import stabilitymaps.internal.engine.system.Physics;

/** A system, a scheme and their parameters, checked against each other. Some parameters may be left to vary. */
public final class Problem {
    public static final Parameter TOLERANCE = Parameter.number(
                    "tolerance", "Tolerance", Domain.between(1e-12, 1), "stable means Γ ≤ 1 + tolerance")
            .byDefault(1e-8);

    private final Values options;
    private final Equations equations;
    private final Scheme scheme;
    private final List<Parameter> varied;
    private final Point point;

    private Problem(Values options, Equations equations, List<Parameter> varied) {
        this.options = options;
        this.equations = equations;
        this.varied = varied;
        scheme = Schemes.selected(options);
        point = Point.of(
                Stream.concat(parameters().stream().map(equations::restated), equations.parameters().stream())
                        .toList(),
                options);
    }

    /** Every parameter that a problem can have. */
    public static List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(List.of(Systems.SYSTEM));
        all.addAll(Schemes.parameters());
        all.addAll(Systems.parameters());
        all.add(TOLERANCE);
        return all;
    }

    /** The problem that the options describe. Parameters that the system ignores are noted. */
    public static Problem of(Values options, Sources sources, Monitor monitor) {
        Equations system = Systems.loaded(options, sources, monitor);
        Problem problem = new Problem(system.schemeDefaults().with(options), system, List.of());
        if (options.has(Physics.ALPHA) && options.has(Physics.TBAR)) {
            throw options.refuse(Physics.TBAR, "is given beside alpha: give only one of them");
        }
        for (Parameter p : parameters()) {
            if (!options.has(p) || applies(p, options) || options.isDefault(p)) continue;
            // To drop these in silence would answer another question than the one asked.
            if (Schemes.parameters().contains(p) || p.equals(Physics.SLOPE)) {
                throw options.refuse(
                        p, "is not allowed with " + problem.owner(p) + ", where it must be " + p.fallback());
            }
            monitor.note(p + " is ignored: " + problem.owner(p) + " does not depend on it");
        }
        if (Double.isInfinite(problem.point.get(Stepping.DT)) && !problem.scheme.hasLimit()) {
            throw options.refuse(
                    Stepping.DT,
                    "is not allowed with " + problem.owner(Stepping.DT) + ", which needs a finite time step");
        }
        if (!(problem.point.get(Physics.CP) > problem.point.get(Physics.RD))) {
            throw options.refuse(Physics.CP, "is not allowed: it must be above rd = " + options.text(Physics.RD));
        }
        return problem;
    }

    /** Whether a parameter has a meaning for the system and scheme that the options select. */
    public static boolean applies(Parameter p, Values options) {
        if (Schemes.parameters().contains(p)) {
            return p.equals(Schemes.SCHEME)
                    || Schemes.selected(options).parameters().contains(p);
        }
        return Systems.selected(options).uses(p, options)
                || !Systems.parameters().contains(p);
    }

    private String owner(Parameter p) {
        return Schemes.parameters().contains(p) ? "scheme " + scheme.name() : "system " + equations.name();
    }

    /** The parameters that can be an axis here, with this system's units and ranges. */
    public List<Parameter> axisCandidates() {
        return parameters().stream()
                .map(equations::restated)
                .filter(p -> p.span() != null && applies(p, options))
                .toList();
    }

    /** The same problem with one more parameter left to vary. {@code key} is the option that named it. */
    public Problem varying(Parameter key, String name) {
        List<Parameter> candidates = axisCandidates();
        Parameter p = candidates.stream()
                .filter(c -> c.name().equals(name))
                .findAny()
                .orElseThrow(() -> key.refuse(
                        name,
                        "is not allowed: system " + equations.name() + " with scheme " + scheme.name()
                                + " depends on "
                                + candidates.stream().map(Parameter::name).collect(Collectors.joining(", "))));
        if (sameQuantity(p).stream().anyMatch(varied::contains)) {
            throw key.refuse(name, "is on another axis already: each axis needs a parameter of its own");
        }
        return new Problem(
                options.without(sameQuantity(p)),
                equations,
                Stream.concat(varied.stream(), Stream.of(p)).toList());
    }

    /** The same problem with some fixed values changed. Its system stays as it was read. */
    public Problem with(Values changes) {
        return new Problem(override(options, changes), equations, varied);
    }

    /** The same problem with one number changed. */
    public Problem with(Parameter p, double value) {
        return with(Values.NONE.with(p, value));
    }

    /** Values with some overridden. A value of alpha replaces one of tbar, and the other way round. */
    public static Values override(Values base, Values changes) {
        return base.without(parameters().stream()
                        .filter(changes::has)
                        .flatMap(p -> sameQuantity(p).stream())
                        .toList())
                .with(changes);
    }

    /** The parameter and its other spelling, if it has one. */
    public static List<Parameter> sameQuantity(Parameter p) {
        List<Parameter> temperature = List.of(Physics.ALPHA, Physics.TBAR);
        return temperature.contains(p) ? temperature : List.of(p);
    }

    /** The value of every parameter that applies and is fixed, defaults included. */
    public Values fixed() {
        Values fixed = Values.NONE;
        for (Parameter p : parameters()) {
            boolean replaced = p.equals(Physics.ALPHA) && options.has(Physics.TBAR);
            if (!replaced && applies(p, options) && sameQuantity(p).stream().noneMatch(varied::contains)) {
                fixed = fixed.withFrom(options, equations.restated(p));
            }
        }
        return fixed;
    }

    /** Refuses a problem whose own point has no atmosphere. */
    public Problem requireDefined() {
        requireDefined(point);
        return this;
    }

    /** The operators at a point, which is refused if it has no atmosphere. */
    public Operators<?> requireDefined(Point at) {
        return equations.operators(at).orElseThrow(() -> new InputException(equations.whyUndefined(at)));
    }

    /** The options as they were given. */
    public Values options() {
        return options;
    }

    public Equations equations() {
        return equations;
    }

    public Scheme scheme() {
        return scheme;
    }

    public List<Parameter> varied() {
        return varied;
    }

    /** The fixed values, and defaults for the varied parameters. */
    public Point point() {
        return point.copy();
    }

    public double tolerance() {
        return point.get(TOLERANCE);
    }

    /** The time step at a point; empty where the atmosphere cannot exist. */
    public Optional<Step<?>> step(Point at) {
        return equations.operators(at).map(operators -> scheme.step(at, operators));
    }

    /** Γ at a point by the reference path; NaN where the atmosphere cannot exist. */
    public double gamma(Point at) {
        return step(at).map(step -> Step.largest(step.roots())).orElse(Double.NaN);
    }
}
