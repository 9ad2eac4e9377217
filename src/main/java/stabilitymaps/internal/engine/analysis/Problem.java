package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Sources;
import stabilitymaps.internal.engine.flow.Diffuser;
import stabilitymaps.internal.engine.flow.Dynamics;
import stabilitymaps.internal.engine.flow.Features;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.Step;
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
    private final Dynamics dynamics;
    private final Scheme scheme;
    private final List<Parameter> varied;
    private final Point point;
    private final Solved solved;

    private Problem(Values options, Dynamics dynamics, Scheme scheme, List<Parameter> varied, Solved solved) {
        this.solved = solved;
        this.options = options;
        equations = dynamics.equations();
        this.varied = varied;
        this.scheme = scheme;
        this.dynamics = dynamics;
        point = Point.of(
                Stream.concat(parameters().stream().map(equations::restated), equations.parameters().stream())
                        .toList(),
                options);
    }

    /** Every parameter that a problem can have. */
    public static List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(List.of(Systems.SYSTEM));
        all.addAll(Schemes.parameters());
        all.addAll(Flow.ALL);
        all.addAll(Systems.parameters());
        all.add(TOLERANCE);
        return all;
    }

    /** The problem that the options describe. Parameters that the system ignores are noted. */
    public static Problem of(Values given, Sources sources, Monitor monitor) {
        Values options = bound(given);
        Equations system = Systems.loaded(options, sources, monitor);
        Values defaults =
                Double.isNaN(system.usualStep()) ? Values.NONE : Values.NONE.with(Stepping.DT, system.usualStep());
        Problem problem = new Problem(
                defaults.with(options),
                new Dynamics(system),
                sources.scheme(options, monitor),
                List.of(),
                new Solved());
        Compatibility.checkGiven(problem, options, monitor);
        return problem;
    }

    /** Where a user's system and the product use one name, gives its value to the one that counts with the chosen system. */
    public static Values bound(Values options) {
        if (Systems.usersParameters().isEmpty()) return options;
        List<Parameter> meant = Stream.concat(Systems.selected(options).parameters().stream(), parameters().stream())
                .toList();
        Values bound = options;
        for (Parameter given : options.parameters()) {
            Parameter p = meant.stream()
                    .filter(known -> known.name().equals(given.name()))
                    .findFirst()
                    .orElse(given);
            if (!p.equals(given) && (Systems.selected(options).uses(p) || p.yields() && !given.yields())) {
                bound = bound.renamed(given, p);
            }
        }
        return bound;
    }

    /** Whether a parameter has a meaning for the system and scheme that the options select. */
    public static boolean applies(Parameter p, Values options) {
        Equations system = Systems.selected(options);
        if (p.yields()
                && system.parameters().stream().anyMatch(own -> own.name().equals(p.name()) && !own.equals(p))) {
            return false;
        }
        if (Schemes.parameters().contains(p)) {
            return p.equals(Schemes.SCHEME)
                    || p.equals(Schemes.FILE)
                    || Schemes.parametersOf(options).contains(p);
        }
        // A scheme without β has no reference operator to split.
        if ((p.equals(Flow.SPLITTING) || p.equals(Flow.LINEARISED))
                && !Schemes.parametersOf(options).contains(Stepping.BETA)) {
            return false;
        }
        if (Flow.ALL.contains(p)) return Flow.fits(p, system);
        return system.uses(p, options) || !Systems.parameters().contains(p);
    }

    /** What is at work at its point, or along its varied parameters. */
    public Features features() {
        return new Features(equations, point(), varied);
    }

    /** The option that makes its step depend on Δx, if any does. */
    Optional<Parameter> needingSpacing() {
        return features().needingSpacing().or(() -> scheme.needingSpacing(features()));
    }

    /** What a parameter lacks to have any effect on its step; empty if it lacks nothing. */
    public Optional<String> lackedBy(Parameter p) {
        if (!p.equals(Flow.DX)) return features().lackedBy(p);
        return Optional.of("a stencil, a C grid or diffusion")
                .filter(what -> needingSpacing().isEmpty());
    }

    /** Whether its step has a limit as Δt → ∞. */
    public boolean hasLimit() {
        return scheme.hasLimit() && features().withoutLimit().isEmpty();
    }

    /** A parameter with this system's default and unit. The range of a wavenumber ends where a grid's does. */
    Parameter restated(Parameter shared) {
        Parameter p = equations.restated(shared);
        Parameter spacing = p.equals(Physics.K) ? Flow.DX : p.equals(Physics.NU) ? Flow.DZ : null;
        if (spacing == null || !options.has(spacing) || lackedBy(spacing).isPresent()) return p;
        double shortest = Math.PI / options.number(spacing);
        return p.along(
                Math.min(p.span().min(), shortest / 10), shortest, p.span().log());
    }

    /** The parameters that can be an axis here, with this system's units and ranges. */
    public List<Parameter> axisCandidates() {
        return parameters().stream()
                .map(this::restated)
                .filter(p -> p.span() != null && applies(p, options))
                .toList();
    }

    /** The same for the system and scheme that some options select, whether or not those go together. */
    public static List<Parameter> axisCandidates(Values options) {
        Equations system = Systems.selected(options);
        return parameters().stream()
                .map(p -> p.equals(Stepping.DT) && !Double.isNaN(system.usualStep())
                        ? p.byDefault(system.usualStep())
                        : system.restated(p))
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
                dynamics,
                scheme,
                Stream.concat(varied.stream(), Stream.of(p)).toList(),
                solved);
    }

    /** The same problem with some fixed values changed. Its system stays as it was read. */
    public Problem with(Values changes) {
        return new Problem(override(options, changes), dynamics, scheme, varied, solved);
    }

    /** The same problem under a model's own diffusion. */
    public Problem with(Diffuser diffuser) {
        return new Problem(options, new Dynamics(equations, diffuser), scheme, varied, new Solved());
    }

    /** Whether the step depends on a fixed reference state. */
    public boolean hasReference() {
        return scheme.parameters().contains(Stepping.BETA) && !Flow.followsAir(point);
    }

    /** The same problem with one number changed. */
    public Problem with(Parameter p, double value) {
        return with(Values.NONE.with(p, value));
    }

    /** Values with some overridden. A value of alpha replaces one of tbar, and the other way round; so do a known scheme and a file of schemes. */
    public static Values override(Values base, Values changes) {
        List<Parameter> replaced = changes.has(Schemes.FILE)
                ? List.of(Schemes.SCHEME)
                : changes.has(Schemes.SCHEME)
                                && Schemes.find(changes.text(Schemes.SCHEME)).isPresent()
                        ? List.of(Schemes.FILE)
                        : List.of();
        return base.without(replaced)
                .without(parameters().stream()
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

    /** The value of every parameter that applies and is fixed. Defaults are included, but for options that are switched off. */
    public Values fixed() {
        Values fixed = Values.NONE;
        for (Parameter p : parameters()) {
            boolean replaced = p.equals(Physics.ALPHA) && options.has(Physics.TBAR);
            boolean off = p.yields() && !p.isStated() && options.isDefault(p) && !p.equals(Flow.ADVECTION);
            if (!replaced
                    && !off
                    && applies(p, options)
                    && lackedBy(p).isEmpty()
                    && sameQuantity(p).stream().noneMatch(varied::contains)) {
                fixed = fixed.withFrom(options, equations.restated(p));
            }
        }
        // A user's table goes along, so that the values mean the same anywhere.
        return fixed.with(Schemes.SCHEME, scheme.name())
                .without(List.of(Schemes.FILE))
                .with(Schemes.FILE, scheme.definition().orElse(""));
    }

    /** Refuses options that lack another, and notes those that have no effect. A {@link Measure} does that itself. */
    public void requireWhole(Monitor monitor) {
        Compatibility.checkWhole(this, monitor);
    }

    /** Whether the scheme leaves some horizontal terms of the waves wholly explicit, so that the shortest wave limits its step. */
    private boolean isHorizontallyExplicit() {
        return point.get(Flow.SPLITTING) != 0
                || !scheme.parameters().contains(Stepping.BETA)
                || point.get(Stepping.BETA) == 0
                || scheme.cost(point).solves() == 0;
    }

    /** Whether a wave along the grid's diagonal, which the options leave out, would need a shorter step. */
    public boolean omitsDiagonal() {
        return isHorizontallyExplicit()
                && options().has(Flow.DX)
                && !options().has(Spectrum.KMAX)
                && !options().flag(Flow.DIAGONAL);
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

    public Dynamics dynamics() {
        return dynamics;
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
        return dynamics.terms(at).map(terms -> scheme.step(at, terms));
    }

    /** Γ at a point by the reference path; NaN where the atmosphere cannot exist. */
    public double gamma(Point at) {
        return Step.largest(roots(at));
    }

    /** The roots at a point by the reference path; one NaN where the atmosphere cannot exist. */
    public List<Complex> roots(Point at) {
        Supplier<List<Complex>> solver = () -> step(at).map(Step::roots).orElse(List.of(Complex.NaN));
        return equations.isCostly() ? solved.at(at, solver) : solver.get();
    }
}
