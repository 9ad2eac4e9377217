package stabilitymaps.internal.engine.scheme.ici.fast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.lanes.Program;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.numerics.Minors;

/**
 * The characteristic polynomial of a scheme as a form in a, b and q. With C = A − B and T = (1/h − w₊B)⁻¹, the
 * defect of the n-th iterate is Eₙ X, and the roots are those of det E_N:
 *
 * <pre>F = a/h − b A + (b − v·X) C     E₁ = F + v₊ (X⁺ − guess) C     Eₙ = F + v₊ C T Eₙ₋₁</pre>
 *
 * @param program computes the real part, imaginary part and error scale of each monomial's coefficient
 * @param monomials what is left when the common factors are taken out; the polynomial is then monic in λ
 * @param commonA how often a was a common factor; λ = 1 is then a root
 * @param commonB how often b was one; its zeros are then roots
 */
record Characteristic(Program program, List<Form.Monomial> monomials, int commonA, int commonB) {
    /** The polynomial of a shape; empty if Δt = ∞ and the leading terms do not give a limit. */
    static Optional<Characteristic> of(Shape shape) {
        return new Tracer(shape).trace();
    }

    /** Records the formulas for one shape. */
    private static final class Tracer {
        private final Shape shape;
        private final int n;
        private final Tape tape = new Tape();
        private final Bounded one = real(Tape.ONE);
        private final Bounded zero = real(Tape.ZERO);

        Tracer(Shape shape) {
            this.shape = shape;
            n = shape.size();
        }

        private Bounded real(int value) {
            return Bounded.of(Traced.real(tape, value));
        }

        private Bounded scalar(Scalar scalar) {
            return real(shape.read(tape, scalar));
        }

        private Bounded entry(int matrix, int row, int column) {
            int input = Shape.input(n, matrix, row * n + column);
            return Bounded.of(new Traced(tape, shape.read(tape, input), shape.read(tape, input + 1)));
        }

        /** An entry of the identity over h. */
        private Bounded inertia(int row, int column) {
            Bounded inverseStep = scalar(Scalar.INVERSE_STEP);
            if (row != column) return zero;
            return inverseStep.isZero() ? new Bounded(one.value(), Tape.ONE, true, 1) : inverseStep;
        }

        private Form[][] matrix(BiFunction<Integer, Integer, Form> entry) {
            Form[][] matrix = new Form[n][n];
            for (int i = 0; i < n * n; i++) matrix[i / n][i % n] = entry.apply(i / n, i % n);
            return matrix;
        }

        /** The terms of F in C, with {@code guessWeight} times the defect of the first guess added. */
        private Form[][] residual(Bounded guessWeight) {
            Form factor = Form.term(1, 0, 0, scalar(Scalar.FILTER_A).plus(guessWeight.times(scalar(Scalar.GUESS_A))))
                    .plus(Form.term(0, 0, 1, scalar(Scalar.FILTER_Q).plus(guessWeight.times(scalar(Scalar.GUESS_Q)))));
            return matrix((i, j) -> factor.times(Form.constant(entry(Shape.C, i, j))));
        }

        /** An entry of a/h plus a residual. */
        private Form withInertia(Form[][] residual, int i, int j) {
            return Form.term(1, 0, 0, inertia(i, j)).plus(residual[i][j]);
        }

        /**
         * The coefficient of b. It is −A in the first iteration. Later it follows from the other two, which spares
         * iterating it: the highest power of λ must have the implicit operator as its coefficient.
         */
        private Bounded average(Form residual, int i, int j) {
            if (shape.iterations() <= 1) return entry(Shape.A, i, j).negate();
            Bounded others = residual.terms().values().stream().reduce(zero, Bounded::plus);
            Bounded weight = scalar(Scalar.W_NEXT);
            return entry(Shape.B, i, j)
                    .plus(weight.equals(one) ? others : others.times(weight.reciprocal()))
                    .negate();
        }

        Optional<Characteristic> trace() {
            Bounded next = scalar(Scalar.V_NEXT);
            boolean fullyImplicit = shape.iterations() == 0;
            Minors<Bounded> implicit = new Minors<>(
                    n,
                    (i, j) -> inertia(i, j)
                            .minus(scalar(Scalar.W_NEXT).times(entry(Shape.B, i, j)))
                            .minus(fullyImplicit ? next.times(entry(Shape.C, i, j)) : zero),
                    one);
            Bounded leading = implicit.determinant();
            if (leading.isZero()) return Optional.empty();

            Form[][] first = residual(fullyImplicit ? zero : next);
            Form[][] rest = shape.iterations() > 1 ? iterate(first, implicit, next.times(leading.reciprocal())) : first;
            Form[][] last =
                    matrix((i, j) -> withInertia(rest, i, j).plus(Form.term(0, 1, 0, average(rest[i][j], i, j))));
            Map<Form.Monomial, Bounded> terms =
                    new LinkedHashMap<>(new Minors<>(n, (i, j) -> last[i][j], Form.constant(one))
                            .determinant()
                            .terms());
            terms.values().removeIf(term -> term.order() > leading.order());
            if (terms.isEmpty() || terms.values().stream().anyMatch(term -> term.order() < leading.order())) {
                return Optional.empty();
            }
            return Optional.of(compile(terms, leading.value()));
        }

        private Form[][] iterate(Form[][] first, Minors<Bounded> implicit, Bounded factor) {
            Form[][] feedback = matrix((i, j) -> {
                Bounded sum = zero;
                for (int k = 0; k < n; k++) sum = sum.plus(entry(Shape.C, i, k).times(implicit.adjugate(k, j)));
                return Form.constant(sum.times(factor));
            });
            Form[][] forcing = residual(zero);
            Form[][] defect = first;
            for (int iteration = 1; iteration < shape.iterations(); iteration++) {
                Form[][] previous = defect;
                defect = matrix((i, j) -> {
                    Form sum = forcing[i][j];
                    for (int k = 0; k < n; k++) sum = sum.plus(feedback[i][k].times(withInertia(previous, k, j)));
                    return sum;
                });
            }
            return defect;
        }

        private Characteristic compile(Map<Form.Monomial, Bounded> terms, Traced leading) {
            int commonA =
                    terms.keySet().stream().mapToInt(Form.Monomial::a).min().orElseThrow();
            int commonB =
                    terms.keySet().stream().mapToInt(Form.Monomial::b).min().orElseThrow();
            Traced monic = leading.reciprocal();
            for (int i = 0; i < commonB; i++) monic = monic.times(shape.read(tape, Scalar.W_NEXT));
            List<Form.Monomial> monomials = new ArrayList<>();
            IntStream.Builder outputs = IntStream.builder();
            for (Map.Entry<Form.Monomial, Bounded> term : terms.entrySet()) {
                monomials.add(term.getKey().times(new Form.Monomial(-commonA, -commonB, 0)));
                Traced value = term.getValue().value().times(monic);
                outputs.add(value.re())
                        .add(value.im())
                        .add(tape.times(term.getValue().scale(), monic.modulus()));
            }
            return new Characteristic(tape.compile(outputs.build().toArray()), monomials, commonA, commonB);
        }
    }
}
