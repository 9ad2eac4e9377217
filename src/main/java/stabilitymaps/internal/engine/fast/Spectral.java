package stabilitymaps.internal.engine.fast;

import java.util.List;
import java.util.Optional;

/** Formulas whose roots are the eigenvalues of one matrix, and not those of a step. */
public abstract class Spectral implements Formula {
    /** A time in s that makes the frequencies of most waves large beside 1, so that their errors are relative ones. */
    public static final double SCALE = 1024;

    /** The eigenvalues of A at rest, times {@link #SCALE}. */
    public static final Formula EXACT = new Spectral() {
        private final Scalar scale = Scalar.real(at -> SCALE);

        @Override
        public Scalar step() {
            return scale;
        }

        @Override
        public List<Scalar> scalars() {
            return List.of();
        }

        @Override
        public Optional<Pencil> trace(Recorder r) {
            return pencil(r, r.scaled(r.constant(1)), r.atRest().times(SCALE));
        }
    };

    /** The pencil λ·M − N, whose roots are the eigenvalues of M⁻¹N; empty if M is singular by its zeros. */
    protected static Optional<Pencil> pencil(Recorder r, TracedMatrix m, TracedMatrix n) {
        Pencil.Variable lambda = new Pencil.Variable(Polynomial.power(r, 1), 1);
        return Optional.of(m.determinant())
                .filter(determinant -> !determinant.isZero())
                .map(determinant -> new Pencil(
                        r.forms((i, j) -> Form.term(0, m.get(i, j)).minus(Form.term(1, n.get(i, j)))),
                        List.of(lambda, new Pencil.Variable(Polynomial.inLambda(r, 0, 1), 0)),
                        lambda,
                        m,
                        determinant,
                        0));
    }
}
