package stabilitymaps.internal.engine.scheme.ici;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Terms;
import stabilitymaps.internal.engine.flow.Transport;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.scheme.Step;

/**
 * One time step as a matrix, built as the scheme is written. This is the reference path: the fast path is tested
 * against it, and hands it the points that it cannot vouch for.
 *
 * <p>The scheme is divided by h, so that Δt = ∞ is 1/h = 0. Where the implicit operator is then singular, 1/h is
 * kept as an infinitesimal: floating point carries its powers in the exponent, and no digit depends on it.
 */
public final class IciStep<M extends Matrix<M>> implements Step<M> {
    private static final double INFINITESIMAL = 0x1p-160;
    /** Without exact zeros, rounding errors of 1e-32 grow like powers of h, and the limit is good to about 1e-8. */
    private static final double MENDED_INFINITESIMAL = 0x1p-27;

    private final Weighting scheme;
    private final Terms<M> terms;
    private final M linear;
    private final M residual;
    private final M one;
    private final boolean mended;
    private final double size;

    /** The step of a scheme for given operators. */
    public IciStep(Weighting scheme, Terms<M> operators) {
        this.scheme = scheme;
        terms = operators;
        M atmosphere = operators.actual();
        size = Math.max(
                atmosphere.largestEntry(), scheme.beta() * operators.reference().largestEntry());
        if (!(size < EXTREME)) throw tooExtreme();
        if (scheme.dt() > EXTREME && Double.isFinite(scheme.dt())) {
            throw Stepping.DT.refuse(
                    Numbers.format(scheme.dt()), "is too long to compute with: give inf for the limit of long steps");
        }
        // Rounding can turn a stationary mode into a very slow one, which an infinite step would find.
        boolean limit = scheme.inverseStep() == 0;
        Optional<M> actual = limit ? guarded(atmosphere::madeSingular) : Optional.empty();
        Optional<M> reference = limit ? guarded(operators.reference()::madeSingular) : Optional.empty();
        mended = actual.isPresent() || reference.isPresent();
        linear = reference.orElse(operators.reference()).times(scheme.beta());
        residual = actual.orElse(atmosphere).plus(-1, linear);
        one = linear.identity();
    }

    @Override
    public List<Complex> roots() {
        return eigenvalues(this::matrix);
    }

    @Override
    public List<Complex> iterationRoots() {
        return eigenvalues(inverseStep -> solver(inverseStep, false)
                .map(t -> t.times(residual).times(scheme.v().next())));
    }

    @Override
    public Optional<M> matrix() {
        return matrix(scheme.inverseStep())
                .or(() -> scheme.inverseStep() == 0 ? matrix(infinitesimal()) : Optional.empty());
    }

    private double infinitesimal() {
        if (mended) return MENDED_INFINITESIMAL * Step.largest(linear.eigenvalues());
        return INFINITESIMAL * Math.min(linear.smallestEntry(), residual.smallestEntry());
    }

    private List<Complex> eigenvalues(DoubleFunction<Optional<M>> matrix) {
        List<Complex> pole = List.of(Complex.INF);
        Optional<M> regular = matrix.apply(scheme.inverseStep());
        if (regular.isPresent() || scheme.inverseStep() > 0) {
            return regular.map(M::eigenvalues).orElse(pole);
        }
        List<Complex> limit = matrix.apply(infinitesimal()).map(M::eigenvalues).orElse(pole);
        if (Step.largest(limit) < 1e3) return limit;
        // A large value is a limit only if it does not depend on the infinitesimal.
        double nearby = Step.largest(
                matrix.apply(0x1p20 * infinitesimal()).map(M::eigenvalues).orElse(pole));
        return Step.largest(limit) > 2 * nearby ? pole : limit;
    }

    /** T = (1/h − w₊B)⁻¹, the inverse of what multiplies the unknown X⁺; fully implicit, that has − v₊(A − B) too. */
    private Optional<M> solver(double inverseStep, boolean fullyImplicit) {
        return guarded(one.times(inverseStep)
                .plus(-scheme.w().next(), linear)
                .plus(fullyImplicit ? -scheme.v().next() : 0, residual)::inverse);
    }

    /** An overflow must not pass for a pole. */
    private Optional<M> guarded(Supplier<Optional<M>> inversion) {
        try {
            return inversion.get();
        } catch (ArithmeticException e) {
            throw tooExtreme();
        }
    }

    private InputException tooExtreme() {
        return scheme.inverseStep() > size
                ? Stepping.DT.refuse(Numbers.format(scheme.dt()), "is too short to compute with")
                : new InputException("the equations have terms of " + Numbers.format(size, 1)
                        + ", which are too large to compute with: check k, nu, beta and the temperatures");
    }

    private Optional<M> matrix(double inverseStep) {
        return solver(inverseStep, scheme.isFullyImplicit()).map(t -> matrix(t.times(inverseStep), t.times(residual)));
    }

    /** With T the solver, {@code s} is T/h and {@code tc} is T (A − B). */
    private M matrix(M s, M tc) {
        Weighting.Weights w = scheme.w();
        Weighting.Weights v = scheme.v();
        M zero = one.times(0);
        // What the known time levels give: T (base/h + B (w₀X⁰ + w₋X⁻) + (A − B)(v₀X⁰ + v₋X⁻))
        M forcingNow = (scheme.startsFromPast() ? zero : s).plus(1, known(s, tc, w.now(), v.now()));
        M forcingPast = (scheme.startsFromPast() ? s : zero).plus(1, known(s, tc, w.past(), v.past()));

        // Along trajectories they are taken at their departure points.
        Complex near = Transport.departure(terms.at(), 1);
        Complex far = Transport.departure(terms.at(), 2);
        forcingNow = forcingNow.times(near);
        forcingPast = forcingPast.times(far);

        // X⁺ = now·X⁰ + past·X⁻
        M now = forcingNow;
        M past = forcingPast;
        if (!scheme.isFullyImplicit()) {
            // X⁺⁽⁰⁾ = X⁰ + extrapolation·(X⁰ − X⁻)
            M trend = one.times(scheme.guess().extrapolation())
                    .times(scheme.guess().upstream() ? near : Complex.ONE);
            now = scheme.startsFromPast() ? one.plus(1, trend).times(near) : one.plus(1, trend);
            past = trend.times(scheme.startsFromPast() ? far.negate() : Complex.ONE.negate());
            for (int n = 0; n < scheme.iterations(); n++) {
                // X⁺⁽ⁿ⁾ = forcing + v₊ T (A − B) X⁺⁽ⁿ⁻¹⁾
                now = forcingNow.plus(v.next(), tc.times(now));
                if (scheme.usesPast()) past = forcingPast.plus(v.next(), tc.times(past));
            }
        }
        double steps = scheme.startsFromPast() ? 2 : 1;
        return scheme.usesPast()
                ? filtered(terms.diffused(now, steps), terms.diffused(past, steps))
                : terms.diffused(now, steps);
    }

    /** The matrix that takes X⁰ and X⁻ one step on, given X⁺ = now·X⁰ + past·X⁻. */
    private M filtered(M now, M past) {
        // d = r (X⁻ − 2X⁰ + X⁺)
        M dNow = now.plus(-2, one).times(scheme.filter().strength());
        M dPast = past.plus(1, one).times(scheme.filter().strength());
        double share = scheme.filter().share();
        return one.blocks(List.of(
                now.plus(share - 1, dNow), past.plus(share - 1, dPast), one.plus(share, dNow), dPast.times(share)));
    }

    /**
     * T (w B + v (A − B)) for a known time level. T B comes from T (1/h − w₊B) = 1, not from a product, which
     * would cancel badly where B is singular.
     */
    private M known(M s, M tc, double w, double v) {
        double next = scheme.w().next();
        double rest = scheme.isFullyImplicit() ? (v * next - w * scheme.v().next()) / next : v;
        return s.plus(-1, one).times(w / next).plus(rest, tc);
    }
}
