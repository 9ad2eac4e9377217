package stabilitymaps.internal.engine.fast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stabilitymaps.internal.engine.lanes.Program;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;

/**
 * One Weierstrass (Durand–Kerner) step on all roots of a characteristic polynomial, with bounds on Γ.
 *
 * <p>With Wᵢ = p(μᵢ)/∏(μᵢ − μⱼ), the roots lie in discs of radius n|Wᵢ| about the new estimates (Gerschgorin).
 * Where a disc stands apart, Rouché's theorem shrinks it to second order in W. The rounding error of p is added.
 *
 * <p>The inputs are the outputs of the polynomial's program, the largest known root, and then the estimates; the outputs are the constants below,
 * then the new estimates.
 */
final class Weierstrass {
    /** Γ from the new estimates. */
    static final int GAMMA = 0;
    /** The width of an interval that holds the true Γ, over max(1, Γ). */
    static final int SPREAD = 1;
    /** The largest step beyond rounding error. When it is nil, more steps will not narrow the interval. */
    static final int MOTION = 2;
    /** The first of the new estimates, each a real and an imaginary part. */
    static final int ESTIMATES = 3;

    /** Eight unit roundoffs: the factor from an error scale to an error. */
    private static final double ROUNDING = 0x1p-50;

    /** A lower root is wanted to this share of its distance below the highest. */
    private static final double DEPTH_SHARE = 1e-4;

    private final Tape tape = new Tape();

    private final Characteristic polynomial;
    private final Wanted wanted;
    private final int degree;

    private final int roots;
    private final Program program;

    /** The spread covers the roots that are wanted. */
    Weierstrass(Characteristic polynomial, Wanted wanted) {
        this.polynomial = polynomial;
        this.wanted = wanted;
        degree = polynomial.degree();
        roots = degree * polynomial.levels() - polynomial.zeroRoots();
        program = trace();
    }

    boolean wantsAll() {
        return wanted == Wanted.ALL;
    }

    Program program() {
        return program;
    }

    Characteristic polynomial() {
        return polynomial;
    }

    /** How many roots are not known in advance. */
    int roots() {
        return roots;
    }

    /** The index among the inputs of the first estimate. */
    int firstEstimate() {
        return polynomial.outputs() + 1;
    }

    private int read(int slot) {
        return slot < 2 ? slot : tape.input(slot - 2);
    }

    private Traced read(Characteristic.Slots slots) {
        return new Traced(tape, read(slots.re()), read(slots.im()));
    }

    private Traced estimate(int i) {
        return new Traced(tape, tape.input(firstEstimate() + 2 * i), tape.input(firstEstimate() + 2 * i + 1));
    }

    /** μᵢ − μⱼ, recorded once for each pair. */
    private Traced gap(int i, int j) {
        return estimate(i).minus(estimate(j));
    }

    /** A value, and the scale of its rounding error. */
    private record Evaluation(Traced value, int scale) {}

    /** The polynomial at μ, by Horner's rule in the ratios of the other variables to the first. */
    private Evaluation evaluate(Traced mu) {
        List<Traced> variables = new ArrayList<>();
        for (int v = 0; v < polynomial.variables().size(); v++) variables.add(variable(v, mu));
        Traced first = variables.get(0);
        variables.replaceAll(value -> value.times(first.reciprocal()));
        Evaluation sum = horner(List.copyOf(polynomial.terms().keySet()), variables, variables.size() - 1);
        Traced power = power(first, degree);
        return new Evaluation(sum.value.times(power), tape.times(sum.scale, power.size()));
    }

    /**
     * A variable at μ. Where the roots λ = 0 are divided out, its factors λ are kept apart. Summed with the rest they would be
     * all rounding near λ = 0, and could make a false root there, which would take the place of a true one.
     */
    private Traced variable(int index, Traced mu) {
        List<Traced> terms = new ArrayList<>(
                polynomial.variables().get(index).stream().map(this::read).toList());
        int zeros =
                polynomial.zeroRoots() == 0 || terms.isEmpty() ? 0 : polynomial.zeros()[index];
        for (int division = 0; division < zeros; division++) {
            // Dividing by 1 + μ keeps the lowest term and the highest.
            terms.remove(terms.size() - 2);
            for (int power = 1; power < terms.size() - 1; power++) {
                terms.set(power, terms.get(power).minus(terms.get(power - 1)));
            }
        }
        Traced value = Traced.real(tape, Tape.ZERO);
        for (int power = terms.size() - 1; power >= 0; power--) {
            value = value.times(mu).plus(terms.get(power));
        }
        return value.times(power(mu.plus(Traced.real(tape, Tape.ONE)), zeros));
    }

    /** The sum of some terms that have the same powers of all variables after one. */
    private Evaluation horner(List<Form.Monomial> terms, List<Traced> ratios, int variable) {
        Evaluation sum = new Evaluation(Traced.real(tape, Tape.ZERO), Tape.ZERO);
        if (terms.isEmpty()) return sum;
        if (variable == 0) {
            Characteristic.Coefficient coefficient = polynomial.terms().get(terms.get(0));
            return new Evaluation(read(coefficient.value()), read(coefficient.scale()));
        }
        Traced x = ratios.get(variable);
        Map<Integer, List<Form.Monomial>> byPower =
                terms.stream().collect(Collectors.groupingBy(m -> m.power(variable)));
        for (int power = Collections.max(byPower.keySet()); power >= 0; power--) {
            Evaluation next = horner(byPower.getOrDefault(power, List.of()), ratios, variable - 1);
            sum = new Evaluation(
                    sum.value.times(x).plus(next.value), tape.plus(tape.times(sum.scale, x.modulus()), next.scale));
        }
        return sum;
    }

    private Traced power(Traced x, int exponent) {
        if (exponent == 0) return Traced.real(tape, Tape.ONE);
        Traced half = power(x, exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(x);
    }

    private Program trace() {
        Traced one = Traced.real(tape, Tape.ONE);
        int[] outputs = new int[ESTIMATES + 2 * roots];
        int[] noise = new int[roots];
        int[] reach = new int[roots];
        int[] modulus = new int[roots];
        for (int i = 0; i < roots; i++) {
            Traced product = power(estimate(i).plus(one), polynomial.zeroRoots());
            for (int j = 0; j < roots; j++) product = j == i ? product : product.times(gap(i, j));
            Traced inverse = product.reciprocal();
            Evaluation p = evaluate(estimate(i));
            Traced step = p.value.times(inverse);
            noise[i] = tape.times(tape.times(p.scale, inverse.size()), tape.constant(ROUNDING));
            reach[i] = tape.plus(step.size(), noise[i]);
            outputs[MOTION] = tape.max(outputs[MOTION], tape.plus(step.size(), -noise[i]));
            Traced moved = estimate(i).minus(step);
            outputs[ESTIMATES + 2 * i] = moved.re();
            outputs[ESTIMATES + 2 * i + 1] = moved.im();
            modulus[i] = moved.plus(one).modulus();
        }
        int known = tape.input(polynomial.outputs());
        int gamma = known;
        int upper = known;
        int lower = known;
        int[] radii = new int[roots];
        for (int i = 0; i < roots; i++) {
            int radius = tape.plus(noise[i], tape.times(reach[i], widening(i, reach)));
            radii[i] = radius;
            gamma = tape.max(gamma, modulus[i]);
            upper = tape.max(upper, tape.plus(modulus[i], radius));
            lower = tape.max(lower, tape.plus(modulus[i], -radius));
        }
        outputs[GAMMA] = gamma;
        int width = tape.plus(upper, -lower);
        for (int i = 0; wanted != Wanted.LARGEST && i < roots; i++) {
            int slack =
                    tape.times(tape.plus(gamma, -modulus[i]), tape.constant(wanted == Wanted.ALL ? 0 : DEPTH_SHARE));
            width = tape.max(width, tape.plus(radii[i], -slack));
        }
        outputs[SPREAD] = tape.over(width, tape.max(gamma, Tape.ONE));
        return tape.compile(outputs);
    }

    /** The radius of disc i in units of its reach: n where it may touch another, and less the further they are. */
    private int widening(int i, int[] reach) {
        int crowding = Tape.ZERO;
        for (int j = 0; j < roots; j++) {
            if (j == i) continue;
            Traced gap = gap(i, j);
            crowding = tape.plus(
                    crowding, tape.sumOverSize(reach[Math.min(i, j)], reach[Math.max(i, j)], gap.re(), gap.im()));
        }
        return tape.min(tape.constant(roots), tape.times(crowding, tape.constant(3.0 * roots * roots)));
    }
}
