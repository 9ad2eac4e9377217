package stabilitymaps.internal.engine.scheme.ici.fast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import stabilitymaps.internal.engine.scheme.ici.Weighting;

/**
 * The numbers of a scheme, in terms of three polynomials in μ = λ − 1: the time difference a, the implicit
 * average b = w·X, and the second difference q. Slow roots gather at the zeros of a and fast ones at those of b.
 */
enum Scalar {
    INVERSE_STEP(Weighting::inverseStep),
    W_NEXT(s -> s.w().next()),
    V_NEXT(s -> s.v().next()),
    /** b − v·X = FILTER_A·a + FILTER_Q·q. */
    FILTER_A(s -> s.w().next() - s.v().next() - (s.startsFromPast() ? 0 : s.w().past() - s.v().past())),
    FILTER_Q(s -> s.startsFromPast() ? 0 : s.w().past() - s.v().past()),
    /** X⁺ less its first guess = GUESS_A·a + GUESS_Q·q. */
    GUESS_A(s -> 1 - s.extrapolation()),
    GUESS_Q(Weighting::extrapolation),
    /** Where X⁻ is used, a = μ² + A1·μ, b = W_NEXT·μ² + B1·μ + B0 and q = μ². Elsewhere a = μ, b = W_NEXT·μ + 2. */
    A1(s -> s.startsFromPast() ? 2 - 2 * s.asselin() : 1),
    B1(Scalar::b1),
    B0(s -> 2 - 2 * s.asselin()),
    /** The largest |λ| at which b vanishes. */
    B_RADIUS(s -> discriminant(s) < 0 ? Math.sqrt(product(s)) : Math.abs(middle(s)) + Math.sqrt(discriminant(s))),
    /** |λ| of a double zero of b, or NaN. The error bound leaves out the rounding of b, which matters only there. */
    B_DOUBLE(s -> s.usesPast() && Math.abs(discriminant(s)) < 1e-8 ? Math.abs(middle(s)) : Double.NaN);

    static final List<Scalar> ALL = List.of(values());

    private final ToDoubleFunction<Weighting> formula;

    Scalar(ToDoubleFunction<Weighting> formula) {
        this.formula = formula;
    }

    double of(Weighting scheme) {
        return formula.applyAsDouble(scheme);
    }

    private static double b1(Weighting s) {
        return s.w().next() * (2 - s.asselin()) + s.w().now() + s.w().past() * s.asselin();
    }

    /** The mean of the two λ at which b vanishes. */
    private static double middle(Weighting s) {
        return 1 - b1(s) / (2 * s.w().next());
    }

    /** Their product. */
    private static double product(Weighting s) {
        return (s.w().past() * (1 - 2 * s.asselin()) - s.asselin() * s.w().now()) / s.w().next();
    }

    private static double discriminant(Weighting s) {
        return middle(s) * middle(s) - product(s);
    }
}
