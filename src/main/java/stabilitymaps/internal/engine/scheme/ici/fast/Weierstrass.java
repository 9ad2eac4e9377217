package stabilitymaps.internal.engine.scheme.ici.fast;

import stabilitymaps.internal.engine.lanes.Program;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;

/**
 * One Weierstrass (Durand–Kerner) step on all roots of a characteristic polynomial, with bounds on Γ.
 *
 * <p>With Wᵢ = p(μᵢ)/∏(μᵢ − μⱼ), the roots lie in discs of radius n|Wᵢ| about the new estimates (Gerschgorin).
 * Where a disc stands apart, Rouché's theorem shrinks it to second order in W. The rounding error of p is added.
 *
 * <p>The inputs are the scalars, then the coefficients, then the estimates; the outputs are the constants below,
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
    private final Shape shape;
    private final Characteristic polynomial;
    private final int degree;
    private final int zeroRoots;
    private final int roots;
    private final Program program;

    /** With {@code allRoots} the spread covers the lower roots too, each the more loosely the lower it lies. */
    Weierstrass(Shape shape, Characteristic polynomial, boolean allRoots) {
        this.shape = shape;
        this.polynomial = polynomial;
        Form.Monomial any = polynomial.monomials().get(0);
        degree = any.a() + any.b() + any.q();
        zeroRoots = shape.vanishesAtZero() ? degree - highestQ() : 0;
        roots = degree * (shape.usesPast() ? 2 : 1) - zeroRoots;
        program = trace(allRoots);
    }

    Shape shape() {
        return shape;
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
        return Scalar.ALL.size() + 3 * polynomial.monomials().size();
    }

    private int highestQ() {
        return polynomial.monomials().stream().mapToInt(Form.Monomial::q).max().orElseThrow();
    }

    private Traced scalar(Scalar scalar) {
        return Traced.real(tape, shape.read(tape, scalar));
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

    /** The polynomial at μ, by Horner's rule in b/a and q/a. */
    private Evaluation evaluate(Traced mu) {
        Traced a = mu;
        Traced b = scalar(Scalar.W_NEXT).times(mu).plus(scalar(Scalar.B0));
        Traced q = mu.times(mu);
        if (shape.usesPast()) {
            a = q.plus(scalar(Scalar.A1).times(mu));
            b = scalar(Scalar.W_NEXT).times(q).plus(scalar(Scalar.B1).times(mu)).plus(scalar(Scalar.B0));
        }
        Traced bRatio = b.times(a.reciprocal());
        Traced qRatio = q.times(a.reciprocal());
        Evaluation sum = coefficient(-1, 0);
        for (int qPower = highestQ(); qPower >= 0; qPower--) {
            Evaluation inner = coefficient(-1, 0);
            for (int bPower = degree - qPower; bPower >= 0; bPower--) {
                inner = horner(inner, bRatio, coefficient(bPower, qPower));
            }
            sum = horner(sum, qRatio, inner);
        }
        Traced power = power(a, degree);
        return new Evaluation(sum.value.times(power), tape.times(sum.scale, power.size()));
    }

    private Evaluation horner(Evaluation sum, Traced x, Evaluation next) {
        return new Evaluation(
                sum.value.times(x).plus(next.value), tape.plus(tape.times(sum.scale, x.modulus()), next.scale));
    }

    private Evaluation coefficient(int bPower, int qPower) {
        int index = polynomial.monomials().indexOf(new Form.Monomial(degree - bPower - qPower, bPower, qPower));
        if (index < 0) return new Evaluation(Traced.real(tape, Tape.ZERO), Tape.ZERO);
        int input = Scalar.ALL.size() + 3 * index;
        return new Evaluation(new Traced(tape, tape.input(input), tape.input(input + 1)), tape.input(input + 2));
    }

    private Traced power(Traced x, int exponent) {
        if (exponent == 0) return Traced.real(tape, Tape.ONE);
        Traced half = power(x, exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(x);
    }

    private Program trace(boolean allRoots) {
        Traced one = Traced.real(tape, Tape.ONE);
        int[] outputs = new int[ESTIMATES + 2 * roots];
        int[] noise = new int[roots];
        int[] reach = new int[roots];
        int[] modulus = new int[roots];
        for (int i = 0; i < roots; i++) {
            Traced product = power(estimate(i).plus(one), zeroRoots);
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
        int known = tape.max(
                polynomial.commonA() > 0 ? Tape.ONE : Tape.ZERO,
                polynomial.commonB() > 0 ? shape.read(tape, Scalar.B_RADIUS) : Tape.ZERO);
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
        for (int i = 0; allRoots && i < roots; i++) {
            int slack = tape.times(tape.plus(gamma, -modulus[i]), tape.constant(DEPTH_SHARE));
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
