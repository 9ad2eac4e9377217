package stabilitymaps.internal.engine.scheme.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.fast.Form;
import stabilitymaps.internal.engine.fast.Formula;
import stabilitymaps.internal.engine.fast.Pencil;
import stabilitymaps.internal.engine.fast.Polynomial;
import stabilitymaps.internal.engine.fast.Recorder;
import stabilitymaps.internal.engine.fast.Scalar;
import stabilitymaps.internal.engine.fast.TracedMatrix;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Terms;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.Step;

/**
 * An implicit–explicit linear multistep scheme, with C = A − B and the newest time level first:
 *
 * <pre>Σⱼ αⱼ Xⁿ⁺¹⁻ʲ = Δt Σⱼ (β̃ⱼ C + βⱼ B) Xⁿ⁺¹⁻ʲ</pre>
 *
 * With the weights as polynomials in λ, its pencil is α/Δt − A·β − C·(β̃ − β).
 */
public final class Multistep implements TableScheme, Formula {
    /** The most time levels that a step starts from. */
    public static final int MAX_STEPS = 6;

    private static final Scalar INVERSE_STEP = Scalar.real(at -> 1 / at.get(Stepping.DT), Stepping.DT);

    private final Nameplate nameplate;
    private final double[] alpha;
    private final double[] explicit;
    private final double[] implicit;
    private final int steps;

    /** The scheme with these weights, which are checked. */
    public Multistep(Nameplate nameplate, double[] alpha, double[] explicit, double[] implicit) {
        this.nameplate = nameplate;
        this.alpha = alpha.clone();
        this.explicit = explicit.clone();
        this.implicit = implicit.clone();
        steps = alpha.length - 1;
        if (steps < 1 || steps > MAX_STEPS) {
            throw new InputException(
                    "alpha has " + alpha.length + " entries; 2 to " + (MAX_STEPS + 1) + " are allowed");
        }
        if (explicit.length != alpha.length || implicit.length != alpha.length) {
            throw new InputException(
                    "alpha, beta_explicit and beta_implicit have " + alpha.length + ", " + explicit.length + " and "
                            + implicit.length + " entries: each needs one for every time level, the new one first");
        }
        if (alpha[0] == 0) {
            throw new InputException("alpha starts with 0, but its first entry is the weight of the new time level");
        }
        if (explicit[0] != 0) {
            throw new InputException(
                    "beta_explicit is not explicit: its first entry, the weight of the new time level, must be 0");
        }
        Accuracy.requireSum("the entries of alpha", moment(alpha, 0), 0);
        if (Math.abs(moment(alpha, 1)) <= Accuracy.TOLERANCE * Math.abs(alpha[0])) {
            throw new InputException("the table is not consistent: alpha is no first difference in time");
        }
        Accuracy.requireSum("the entries of beta_explicit", moment(explicit, 0), moment(alpha, 1));
        Accuracy.requireSum("the entries of beta_implicit", moment(implicit, 0), moment(alpha, 1));
    }

    /** What weights make of tᵖ/p!, with t = 0 at the new level. */
    private static double moment(double[] weights, int power) {
        double factorial = IntStream.rangeClosed(1, power).reduce(1, (a, b) -> a * b);
        return IntStream.range(0, weights.length)
                        .mapToDouble(j -> weights[j] * Math.pow(-j, power))
                        .sum()
                / factorial;
    }

    @Override
    public <M extends Matrix<M>> Step<M> step(Point at, Terms<M> terms) {
        double dt = at.get(Stepping.DT);
        M b = terms.reference().times(at.get(Stepping.BETA)).times(dt);
        M c = terms.actual().times(dt).plus(-1, b);
        M one = b.identity();
        return Step.of(Step.guarded(at, List.of(b, c), one.times(alpha[0]).plus(-implicit[0], b)::inverse)
                .map((M solver) -> {
                    // T B comes from T (α₀ − β₀ Δt B) = 1: a product would cancel badly in a long step.
                    M tb = implicit[0] == 0
                            ? solver.times(b)
                            : solver.times(alpha[0]).plus(-1, one).times(1 / implicit[0]);
                    M tc = solver.times(c);
                    List<M> blocks = new ArrayList<>();
                    for (int j = 1; j <= steps; j++) {
                        blocks.add(terms.diffused(
                                solver.times(-alpha[j]).plus(implicit[j], tb).plus(explicit[j], tc), 1));
                    }
                    // Each older level takes the place of the next.
                    for (int i = 0; i < steps * (steps - 1); i++) blocks.add(one.times(i % (steps + 1) == 0 ? 1 : 0));
                    return one.blocks(blocks);
                }));
    }

    @Override
    public Optional<Formula> formula() {
        return Optional.of(this);
    }

    @Override
    public Scalar step() {
        return INVERSE_STEP;
    }

    @Override
    public List<Scalar> scalars() {
        return List.of();
    }

    @Override
    public Optional<Pencil> trace(Recorder r) {
        double[] difference = IntStream.rangeClosed(0, steps)
                .mapToDouble(j -> explicit[j] - implicit[j])
                .toArray();
        TracedMatrix inertia = r.scaled(r.number(INVERSE_STEP));
        TracedMatrix a = r.actual();
        TracedMatrix c = r.explicit();

        TracedMatrix next = inertia.times(alpha[0]).plus(-implicit[0], r.implicit());
        return Optional.of(new Pencil(
                r.forms((i, j) -> Form.term(0, inertia.get(i, j))
                        .minus(Form.term(1, a.get(i, j)))
                        .minus(Form.term(2, c.get(i, j)))),
                Stream.of(alpha, implicit, difference)
                        .map(weights -> variable(r, weights))
                        .toList(),
                new Pencil.Variable(Polynomial.power(r, steps), steps),
                next,
                next.determinant(),
                1));
    }

    private Pencil.Variable variable(Recorder r, double[] weights) {
        int zeros = 0;
        while (zeros < steps && weights[steps - zeros] == 0) zeros++;
        Polynomial newest =
                Polynomial.power(r, steps).times(r.constant(weights[0]).value());
        return new Pencil.Variable(
                Polynomial.inLambda(r, weights).plus(r.undiffused(newest, 1).minus(newest)), zeros);
    }

    @Override
    public Nameplate nameplate() {
        return nameplate;
    }

    @Override
    public Accuracy accuracy() {
        return Accuracy.of(order -> Stream.of(explicit, implicit)
                        .mapToDouble(beta -> Math.max(
                                Math.abs(moment(alpha, 0)), Math.abs(moment(alpha, order) - moment(beta, order - 1))))
                        .max()
                        .orElseThrow()
                / Math.max(1, Math.abs(moment(alpha, 1))));
    }

    @Override
    public Family family() {
        return Family.MULTISTEP;
    }

    @Override
    public Cost cost(Point at) {
        return new Cost(implicit[0] == 0 ? 0 : 1, 1);
    }
}
