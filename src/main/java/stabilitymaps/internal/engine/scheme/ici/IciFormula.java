package stabilitymaps.internal.engine.scheme.ici;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.fast.Bounded;
import stabilitymaps.internal.engine.fast.Form;
import stabilitymaps.internal.engine.fast.Formula;
import stabilitymaps.internal.engine.fast.Pencil;
import stabilitymaps.internal.engine.fast.Polynomial;
import stabilitymaps.internal.engine.fast.Recorder;
import stabilitymaps.internal.engine.fast.Scalar;
import stabilitymaps.internal.engine.fast.Spectral;
import stabilitymaps.internal.engine.fast.TracedMatrix;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

/**
 * The family on the fast path. With X⁺, X⁰ and X⁻ as polynomials in λ, its variables are the time difference a, the
 * implicit average b = w·X and the second difference q. Along trajectories the error g of the first guess is a fourth;
 * otherwise it is a sum of a and q. With C = A − B and T = (1/h − w₊B)⁻¹, the defect of the n-th iterate is Eₙ X:
 *
 * <pre>F = a/h − b A + (b − v·X) C     E₁ = F + v₊ g C     Eₙ = F + v₊ C T Eₙ₋₁</pre>
 */
public final class IciFormula implements Formula {
    private static final int A = 0, B = 1, Q = 2, G = 3;

    private final Function<Point, Weighting> weighting;
    private final boolean fromPast;
    private final Scalar inverseStep;
    private final List<Scalar> scalars = new ArrayList<>();
    private final Scalar wNext = scalar(s -> s.w().next());
    private final Scalar wNow = scalar(s -> s.w().now());
    private final Scalar wPast = scalar(s -> s.w().past());
    private final Scalar vNext = scalar(s -> s.v().next());

    /** b − v·X = filterA·a + filterQ·q. */
    private final Scalar filterA =
            scalar(s -> s.w().next() - s.v().next() - (s.startsFromPast() ? 0 : s.w().past() - s.v().past()));

    private final Scalar filterQ = scalar(s -> s.startsFromPast() ? 0 : s.w().past() - s.v().past());
    private final Scalar extrapolation =
            scalar(s -> s.isFullyImplicit() ? 0 : s.guess().extrapolation());
    private final Scalar upstream = scalar(s -> s.guess().upstream() ? 1 : 0);
    private final Scalar asselin = scalar(s -> s.filter().strength());
    private final Scalar williams = scalar(s -> s.filter().share());

    private final Formula iteration = new Spectral() {
        @Override
        public Scalar step() {
            return IciFormula.this.step();
        }

        @Override
        public List<Scalar> scalars() {
            return List.of(wNext, vNext);
        }

        @Override
        public Optional<Pencil> trace(Recorder r) {
            return pencil(
                    r,
                    inertia(r).plus(r.number(wNext).negate(), r.implicit()),
                    r.explicit().times(r.number(vNext)));
        }
    };

    /** The formula of the scheme that starts from this time level, and has these numbers. */
    public IciFormula(Weighting.Base base, Function<Point, Weighting> weighting) {
        this.weighting = weighting;
        fromPast = base == Weighting.Base.PAST;
        inverseStep = Scalar.real(at -> base.stepsPerDt() / at.get(Stepping.DT), Stepping.DT);
    }

    private Scalar scalar(ToDoubleFunction<Weighting> number) {
        scalars.add(Scalar.real(
                at -> number.applyAsDouble(weighting.apply(at)),
                Ici.ITERATIONS,
                Ici.KAPPA,
                Ici.EPSILON,
                Ici.ASSELIN,
                Ici.WILLIAMS));
        return scalars.get(scalars.size() - 1);
    }

    @Override
    public Scalar step() {
        return inverseStep;
    }

    @Override
    public List<Scalar> scalars() {
        return scalars;
    }

    @Override
    public Optional<Parameter> count() {
        return Optional.of(Ici.ITERATIONS);
    }

    @Override
    public Optional<Pencil> trace(Recorder r) {
        boolean fullyImplicit = Double.isInfinite(r.count());
        Bounded zero = r.constant(0);
        Bounded next = r.number(vNext);
        TracedMatrix inertia = inertia(r);
        TracedMatrix c = r.explicit();
        TracedMatrix implicit =
                inertia.plus(r.number(wNext).negate(), r.implicit()).plus(fullyImplicit ? next.negate() : zero, c);
        if (implicit.determinant().isZero()) return Optional.empty();

        // The terms in C, first with the defect of the first guess.
        Form[][] rest = residual(r, c, fullyImplicit ? zero : next);
        boolean iterates = r.count() > 1 && !fullyImplicit;
        if (iterates) {
            TracedMatrix feedback = c.times(implicit.adjugate())
                    .times(next.times(implicit.determinant().reciprocal()));
            Form[][] forcing = residual(r, c, zero);
            for (int iteration = 1; iteration < r.count(); iteration++) {
                Form[][] previous = rest;
                rest = r.forms((i, j) -> IntStream.range(0, r.size())
                        .mapToObj(k -> Form.constant(feedback.get(i, k))
                                .times(Form.term(A, inertia.get(k, j)).plus(previous[k][j])))
                        .reduce(forcing[i][j], Form::plus));
            }
        }
        Form[][] last = rest;
        TracedMatrix operator = iterates ? r.implicit() : r.actual();
        Form[][] matrix = r.forms((i, j) -> Form.term(A, inertia.get(i, j))
                .plus(last[i][j])
                .minus(Form.term(B, operator.get(i, j).plus(iterates ? average(r, last[i][j]) : zero))));
        return Optional.of(pencil(r, matrix, implicit));
    }

    private TracedMatrix inertia(Recorder r) {
        return r.scaled(r.number(inverseStep).isZero() ? r.constant(1).infinitesimal() : r.number(inverseStep));
    }

    /** The formula of v₊ T C, by which one iteration multiplies an error. */
    public Formula iteration() {
        return iteration;
    }

    /** Whether the first guess lies off the trajectory, and so is no sum of the other variables. */
    private boolean hasFixedGuess(Recorder r) {
        return !fromPast && !r.departure(1).equals(r.constant(1).value());
    }

    /** The terms of F in C, with {@code guessWeight} times the defect of the first guess added. */
    private Form[][] residual(Recorder r, TracedMatrix c, Bounded guessWeight) {
        Bounded ahead = r.number(extrapolation);
        Form guess = hasFixedGuess(r)
                ? Form.term(G, r.constant(1))
                : Form.term(A, Bounded.of(r.constant(1).minus(ahead).value())).plus(Form.term(Q, ahead));
        Form factor = Form.term(A, r.number(filterA))
                .plus(Form.term(Q, r.number(filterQ)))
                .plus(Form.constant(guessWeight).times(guess));
        return r.forms((i, j) -> factor.times(Form.constant(c.get(i, j))));
    }

    /**
     * What the iterations add to B in the coefficient of −b. It follows from the other coefficients, which spares iterating
     * it: X⁺ must have the implicit operator as its own.
     */
    private Bounded average(Recorder r, Form residual) {
        Bounded others = residual.values().stream().reduce(r.constant(0), Bounded::plus);
        Bounded weight = r.number(wNext);
        return weight.value().equals(r.constant(1).value()) ? others : others.times(weight.reciprocal());
    }

    /** Adds the variables. The time filter ties the three time levels together, as polynomials in μ = λ − 1. */
    private Pencil pencil(Recorder r, Form[][] matrix, TracedMatrix implicit) {
        Traced one = r.constant(1).value();
        Traced filter = r.value(asselin);
        Traced older = filter.times(r.value(williams));
        Traced newer = filter.times(one.minus(r.value(williams)));
        Traced steady = one.minus(filter);
        boolean weighsPast = fromPast || !r.value(wPast).isZero();
        boolean usesPast = weighsPast || !r.value(extrapolation).isZero();
        Polynomial unknown = usesPast
                ? Polynomial.of(steady, r.constant(2).value().minus(filter).minus(newer), one)
                : Polynomial.of(one, one);
        Polynomial now = usesPast ? Polynomial.of(steady, one.minus(newer)) : Polynomial.of(one);
        Polynomial past = usesPast
                ? Polynomial.of(steady, older)
                : Polynomial.of(r.constant(0).value());

        int steps = fromPast ? 2 : 1;
        Polynomial next = r.undiffused(unknown, steps);
        Polynomial near = now.times(r.departure(1));
        Polynomial far = past.times(r.departure(2));
        Polynomial trend = now.minus(past)
                .times(r.value(extrapolation))
                .times(r.value(upstream).isZero() ? one : r.departure(1));
        int zeros = usesPast && !weighsPast ? 1 : 0;
        List<Pencil.Variable> variables = List.of(
                new Pencil.Variable(next.minus(fromPast ? far : near), zeros),
                new Pencil.Variable(
                        next.times(r.value(wNext))
                                .plus(near.times(r.value(wNow)))
                                .plus(far.times(r.value(wPast))),
                        zeros),
                new Pencil.Variable(next.minus(near).minus(near.minus(far)), 0),
                new Pencil.Variable(next.minus(now).minus(trend), 0));
        return new Pencil(
                matrix, variables, new Pencil.Variable(unknown, 2 * zeros), implicit, implicit.determinant(), steps);
    }
}
