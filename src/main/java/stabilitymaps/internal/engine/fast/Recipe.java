package stabilitymaps.internal.engine.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.lanes.WideLanes;

/**
 * How to make some values as polynomials in the time step, over one common denominator. It is read off the way in which
 * they were recorded. Each reciprocal is a factor of the denominator, and a sum first brings its terms over the same one.
 */
final class Recipe {
    private static final int HIGHEST_DEGREE = 120;

    /** A step makes one polynomial. A signed operand is ±(1 + the index of the step that made it). */
    private record Step(Bounded.Origin origin, int a, int b) {}

    /** A signed polynomial over some powers of the denominator's factors. */
    private record Fraction(int numerator, Map<Integer, Integer> poles) {
        Fraction negate() {
            return new Fraction(-numerator, poles);
        }
    }

    /** The first two steps give these. */
    private static final int ONE = 1, STEP = 2;

    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> degrees = new ArrayList<>();
    private final Map<Step, Integer> made = new HashMap<>();
    private final Map<Traced, Fraction> fractions = new HashMap<>();
    private final List<Traced> given = new ArrayList<>();
    private final int[] numerators;
    private final Map<Integer, Integer> poles = new TreeMap<>();

    private Recipe(List<Bounded> values, Traced step) {
        Traced one = Traced.real(step.tape(), Tape.ONE);
        given.add(one);
        record(new Step(Bounded.Origin.GIVEN, 0, 0), 0);
        record(new Step(Bounded.Origin.GIVEN, 0, 1), 1);
        fractions.put(one, new Fraction(ONE, Map.of()));
        fractions.put(step, new Fraction(STEP, Map.of()));
        List<Fraction> results = values.stream().map(this::fraction).toList();
        results.forEach(result -> result.poles.forEach((factor, power) -> poles.merge(factor, power, Math::max)));
        numerators = results.stream().mapToInt(result -> over(result, poles)).toArray();
    }

    /** The recipe of some values; empty if their degree is too high for it to pay. */
    static Optional<Recipe> of(List<Bounded> values, Traced step) {
        try {
            return Optional.of(new Recipe(values, step));
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    /** The numbers that it starts from, none of which may depend on the step. */
    List<Traced> given() {
        return given;
    }

    /** The power of each factor of the denominator. */
    List<Integer> powers() {
        return List.copyOf(poles.values());
    }

    private int record(Step step, int degree) {
        if (degree > HIGHEST_DEGREE) throw new ArithmeticException("degree " + degree);
        return made.computeIfAbsent(step, fresh -> {
            steps.add(step);
            degrees.add(degree);
            return steps.size();
        });
    }

    private int degree(int polynomial) {
        return degrees.get(Math.abs(polynomial) - 1);
    }

    private int times(int a, int b) {
        if (Math.abs(a) == ONE || Math.abs(b) == ONE) return a * b;
        Step step = new Step(
                Bounded.Origin.PRODUCT, Math.min(Math.abs(a), Math.abs(b)), Math.max(Math.abs(a), Math.abs(b)));
        return Integer.signum(a) * Integer.signum(b) * record(step, degree(a) + degree(b));
    }

    /** The numerator of a fraction over a larger denominator. */
    private int over(Fraction fraction, Map<Integer, Integer> common) {
        int missing = ONE;
        for (Map.Entry<Integer, Integer> pole : common.entrySet()) {
            for (int n = fraction.poles.getOrDefault(pole.getKey(), 0); n < pole.getValue(); n++) {
                missing = times(missing, pole.getKey());
            }
        }
        return times(fraction.numerator, missing);
    }

    private Fraction fraction(Bounded x) {
        if (fractions.containsKey(x.value())) return fractions.get(x.value());
        if (fractions.containsKey(x.value().negate())) {
            return fractions.get(x.value().negate()).negate();
        }
        List<Fraction> operands = new ArrayList<>();
        for (Bounded operand : x.operands()) operands.add(fraction(operand));
        Map<Integer, Integer> both = new TreeMap<>();
        operands.forEach(operand -> operand.poles.forEach((factor, power) ->
                both.merge(factor, power, x.origin() == Bounded.Origin.SUM ? Math::max : Integer::sum)));
        Fraction result =
                switch (x.origin()) {
                    case GIVEN -> {
                        given.add(x.value());
                        yield new Fraction(record(new Step(Bounded.Origin.GIVEN, given.size() - 1, 0), 0), both);
                    }
                    case NEGATIVE -> operands.get(0).negate();
                    case PRODUCT -> new Fraction(times(operands.get(0).numerator, operands.get(1).numerator), both);
                    case SUM -> {
                        int a = over(operands.get(0), both);
                        int b = over(operands.get(1), both);
                        yield new Fraction(
                                record(new Step(Bounded.Origin.SUM, a, b), Math.max(degree(a), degree(b))), both);
                    }
                    case RECIPROCAL -> {
                        int below = operands.get(0).numerator;
                        yield new Fraction(
                                over(new Fraction(Integer.signum(below), Map.of()), both),
                                Math.abs(below) == ONE ? Map.of() : Map.of(Math.abs(below), 1));
                    }
                };
        fractions.put(x.value(), result);
        return result;
    }

    /**
     * The numerators, and then the factors of the denominator. The caller releases them.
     *
     * @param parts the real and the imaginary part of each given number in turn
     */
    List<Expander.Term[]> make(Expander expander, IntFunction<WideLanes> parts) {
        int[] wanted = IntStream.concat(
                        Arrays.stream(numerators), poles.keySet().stream().mapToInt(i -> i))
                .toArray();
        int[] uses = new int[steps.size() + 1];
        for (int polynomial : wanted) uses[Math.abs(polynomial)]++;
        for (Step step : steps) {
            if (step.origin == Bounded.Origin.GIVEN) continue;
            uses[Math.abs(step.a)]++;
            uses[Math.abs(step.b)]++;
        }
        Expander.Term[][] all = new Expander.Term[uses.length][];
        IntConsumer used = polynomial -> {
            if (--uses[Math.abs(polynomial)] == 0) expander.release(all[Math.abs(polynomial)]);
        };
        for (int i = 1; i < uses.length; i++) {
            Step step = steps.get(i - 1);
            if (uses[i] == 0) continue;
            if (step.origin == Bounded.Origin.GIVEN) {
                Traced number = given.get(step.a);
                all[i] = expander.monomial(
                        number.re() == Tape.ZERO ? null : parts.apply(2 * step.a),
                        number.im() == Tape.ZERO ? null : parts.apply(2 * step.a + 1),
                        step.b);
                continue;
            }
            Expander.Term[] a = all[Math.abs(step.a)];
            Expander.Term[] b = all[Math.abs(step.b)];
            all[i] = step.origin == Bounded.Origin.SUM
                    ? expander.sum(step.a < 0, a, step.b < 0, b)
                    : expander.product(false, a, b);
            used.accept(step.a);
            used.accept(step.b);
        }
        List<Expander.Term[]> results = new ArrayList<>();
        for (int polynomial : wanted) {
            results.add(expander.sum(polynomial < 0, all[Math.abs(polynomial)], false, new Expander.Term[0]));
            used.accept(polynomial);
        }
        return results;
    }
}
