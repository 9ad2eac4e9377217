package stabilitymaps.internal.engine.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stabilitymaps.internal.engine.fast.Bounded;
import stabilitymaps.internal.engine.fast.Form;
import stabilitymaps.internal.engine.fast.Formula;
import stabilitymaps.internal.engine.fast.Pencil;
import stabilitymaps.internal.engine.fast.Polynomial;
import stabilitymaps.internal.engine.fast.Recorder;
import stabilitymaps.internal.engine.fast.Scalar;
import stabilitymaps.internal.engine.fast.TracedMatrix;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Terms;
import stabilitymaps.internal.engine.numerics.Algebra;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;

/**
 * A scheme that needs X⁰ alone. It says once what a step adds to X⁰, and that serves the reference path and the fast one.
 *
 * <p>With X⁺ = (1 + N) X⁰, and a number c near which the roots of fast waves gather, its pencil is
 *
 * <pre>(1 − c + N)·a − N·b,     a = λ − 1,     b = λ − c</pre>
 *
 * Where there is no such number, it is a − N·b with b = 1.
 */
public abstract class OneStep implements Scheme, Formula {
    private static final Scalar STEP = Scalar.real(at -> at.get(Stepping.DT), Stepping.DT);

    /**
     * The operators, each times Δt.
     *
     * @param atRest A without advection
     * @param advection the rest of A
     * @param implicit B
     * @param explicit A − B
     * @param wind the matrix, without Δt, that keeps the horizontal wind and clears the other variables
     * @param number one of the scheme's {@link Formula#scalars} times the identity
     * @param count the value of its {@link Formula#count}
     */
    public record Operands<M>(
            M atRest, M advection, M implicit, M explicit, M wind, Function<Scalar, M> number, int count) {}

    private final Formula ungathered = new Formula() {
        @Override
        public Scalar step() {
            return STEP;
        }

        @Override
        public List<Scalar> scalars() {
            return OneStep.this.scalars();
        }

        @Override
        public Optional<Parameter> count() {
            return OneStep.this.count();
        }

        @Override
        public boolean isReference() {
            return true;
        }

        @Override
        public Optional<Pencil> trace(Recorder r) {
            return OneStep.this.trace(r, false);
        }
    };

    /** N; empty at a pole. */
    protected abstract <M extends Algebra<M>> Optional<M> increment(Operands<M> operands);

    /** The number c, or ∞. It changes only how many points the fast path can vouch for. */
    protected abstract double stiffRoot();

    @Override
    public <M extends Matrix<M>> Step<M> step(Point at, Terms<M> terms) {
        double dt = at.get(Stepping.DT);
        M one = terms.atRest().identity();
        M implicit = terms.reference().times(at.get(Stepping.BETA)).times(dt);
        M actual = terms.actual().times(dt);
        Operands<M> operands = new Operands<>(
                terms.atRest().times(dt),
                terms.advection().times(dt),
                implicit,
                actual.plus(-1, implicit),
                terms.wind(),
                scalar -> one.times(scalar.value().apply(terms.system(), at)),
                count().map(at::get).orElse(0.0).intValue());
        Optional<M> increment = Step.guarded(at, List.of(actual, implicit), () -> increment(operands));
        return Step.of(increment.map((M change) -> terms.diffused(one.plus(1, change), 1)));
    }

    @Override
    public Optional<Formula> formula() {
        return Optional.of(this);
    }

    @Override
    public boolean isReference() {
        return true;
    }

    @Override
    public Scalar step() {
        return STEP;
    }

    @Override
    public Optional<Formula> forLargeRoots() {
        return Optional.of(ungathered);
    }

    @Override
    public Optional<Pencil> trace(Recorder r) {
        return trace(r, Double.isFinite(stiffRoot()));
    }

    private Optional<Pencil> trace(Recorder r, boolean stiff) {
        Bounded dt = r.number(STEP);
        Operands<TracedMatrix> operands = new Operands<>(
                r.atRest().times(dt),
                r.advection().times(dt),
                r.implicit().times(dt),
                r.explicit().times(dt),
                r.wind(),
                scalar -> r.scaled(r.number(scalar)),
                (int) r.count());
        return increment(operands).map(increment -> pencil(r, increment, stiff));
    }

    private Pencil pencil(Recorder r, TracedMatrix increment, boolean stiff) {
        // Where some waves are explicit, their roots run off instead of gathering.
        boolean gathers = stiff && !r.implicit().determinant().isZero();
        double lead = gathers ? 1 - stiffRoot() : 1;
        TracedMatrix next = r.scaled(r.constant(lead));
        TracedMatrix shifted = next.plus(gathers ? 1 : 0, increment);
        Polynomial unknown = Polynomial.power(r, 1);
        Polynomial undiffused = r.undiffused(unknown, 1);
        Polynomial b = gathers ? undiffused.minus(Polynomial.inLambda(r, stiffRoot())) : Polynomial.inLambda(r, 0, 1);
        return new Pencil(
                r.forms((i, j) -> Form.term(0, shifted.get(i, j)).minus(Form.term(1, increment.get(i, j)))),
                List.of(new Pencil.Variable(undiffused.minus(Polynomial.inLambda(r, 1)), 0), new Pencil.Variable(b, 0)),
                new Pencil.Variable(unknown, 1),
                next,
                r.constant(Math.pow(lead, r.size())),
                1);
    }
}
