package stabilitymaps.internal.engine.map;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Span;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;

/** The five options that give one axis, such as x, xmin, xmax, xsteps and xscale. */
public record AxisOptions(Parameter name, Parameter min, Parameter max, Parameter steps, Parameter scale) {
    /** The most samples of an axis. */
    public static final int MAX_STEPS = 16384;

    public static final AxisOptions X = of("x", "alpha", "the horizontal axis");
    public static final AxisOptions Y = of("y", "dt", "the vertical axis");
    public static final AxisOptions Z = of("z", "", "the slices of a stack");

    private static AxisOptions of(String letter, String fallback, String what) {
        Supplier<List<String>> names =
                () -> candidates().map(Parameter::name).distinct().toList();
        String usual = "usual for " + letter;
        return new AxisOptions(
                Parameter.choice(letter, "Parameter", names, "the parameter of " + what)
                        .byDefault(fallback)
                        .worded(name -> candidates()
                                .filter(p -> p.name().equals(name))
                                .map(Parameter::label)
                                .findFirst()
                                .orElse(name)),
                Parameter.number(letter + "min", "From", Domain.FINITE, "first value of " + what)
                        .ifAbsent(usual),
                Parameter.number(letter + "max", "To", Domain.FINITE, "last value of " + what)
                        .ifAbsent(usual),
                Parameter.number(letter + "steps", "Samples", Domain.integers(2, MAX_STEPS), "samples of " + what)
                        .ifAbsent("to suit the cost"),
                Parameter.choice(letter + "scale", "Scale", List.of("linear", "log"), "spacing of " + what)
                        .worded(Words::capitalised)
                        .ifAbsent(usual));
    }

    private static Stream<Parameter> candidates() {
        return Stream.concat(Problem.parameters().stream(), Systems.usersParameters().stream())
                .filter(p -> p.span() != null);
    }

    public List<Parameter> all() {
        return List.of(name, min, max, steps, scale);
    }

    /** The problem with this axis's parameter left to vary. */
    public Problem vary(Problem problem, Values options) {
        return problem.varying(name, options.text(name));
    }

    /** The axis that the options give for a parameter. */
    public Axis read(Values options, Parameter p, int usualSteps) {
        Span span = p.span();
        double from = options.number(min, span.min());
        double to = options.number(max, span.max());
        boolean log = options.has(scale)
                ? options.text(scale).equals("log")
                : span.log() && (from > 0 || !p.domain().contains(0));
        if (log && !(from > 0)) {
            throw min.refuse(Numbers.format(from), "is not allowed on a log axis of " + p + ": it must be above 0");
        }
        if (!(from < to) || Double.isInfinite((to - from) * MAX_STEPS)) {
            throw min.refuse(
                    Numbers.format(from),
                    "is not allowed: it must be below " + max + " = " + Numbers.format(to) + ", by a finite amount");
        }
        // Air below 0 K is left to the map, which shows it as NaN.
        if (Problem.sameQuantity(p).size() == 1) {
            if (!p.domain().contains(from)) {
                throw min.refuse(Numbers.format(from), "is not allowed: " + p + " must be " + p.allowed());
            }
            if (!p.domain().contains(to)) {
                throw max.refuse(Numbers.format(to), "is not allowed: " + p + " must be " + p.allowed());
            }
        }
        boolean whole = p.domain().integer();
        Axis axis = new Axis(
                p.name(),
                from,
                to,
                (int) options.number(steps, whole ? (to - from) / p.domain().stride() + 1 : usualSteps),
                log);
        if (whole && (log || (to - from) % (p.domain().stride() * (axis.steps() - 1)) != 0)) {
            Parameter culprit = log ? scale : steps;
            throw options.refuse(
                    culprit,
                    "is not allowed: " + p + " takes " + (p.domain().stride() == 2 ? "even" : "whole")
                            + " numbers, in equal steps on a linear axis");
        }
        return axis;
    }

    /** The options that give this axis. */
    public Values describe(Axis axis) {
        return Values.NONE
                .with(name, axis.name())
                .with(min, axis.min())
                .with(max, axis.max())
                .with(steps, axis.steps())
                .with(scale, axis.log() ? "log" : "linear");
    }

    /** The axis that {@link #describe} stored. Its parameter need not be known any more. */
    public Axis restore(Values stored) {
        Stream.of(min, max, steps, scale).forEach(stored::required);
        return new Axis(
                stored.text(name),
                stored.number(min),
                stored.number(max),
                (int) stored.number(steps),
                stored.text(scale).equals("log"));
    }
}
