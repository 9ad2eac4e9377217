package stabilitymaps.internal.engine.scheme.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.fast.Scalar;
import stabilitymaps.internal.engine.numerics.Algebra;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.OneStep;

/**
 * An implicit–explicit Runge–Kutta scheme, with C = A − B and the explicit tableau marked by a tilde:
 *
 * <pre>Yᵢ = X + Δt Σⱼ (ãᵢⱼ C + aᵢⱼ B) Yⱼ          X⁺ = X + Δt Σⱼ (b̃ⱼ C + bⱼ B) Yⱼ</pre>
 */
public final class RungeKutta extends OneStep implements TableScheme {
    private final Nameplate nameplate;
    private final Tableau explicit;
    private final Tableau implicit;
    private final int stages;
    private double pace;

    /** The scheme of two tableaux, which are checked. */
    public RungeKutta(Nameplate nameplate, Tableau explicit, Tableau implicit) {
        this.nameplate = nameplate;
        this.explicit = explicit;
        this.implicit = implicit;
        stages = explicit.a().length;
        explicit.check("explicit", stages, false);
        implicit.check("implicit", stages, true);
    }

    @Override
    protected <M extends Algebra<M>> Optional<M> increment(Operands<M> operands) {
        M b = operands.implicit();
        M c = operands.explicit();
        M one = b.identity();
        Map<Double, Optional<M>> solvers = new HashMap<>();
        // Δt C Yⱼ and Δt B Yⱼ of the stages so far
        List<M> slow = new ArrayList<>();
        List<M> fast = new ArrayList<>();
        M change = one;
        for (int i = 0; i < stages; i++) {
            M known = sum(sum(one.times(0), explicit.a()[i], slow), implicit.a()[i], fast);
            double weight = implicit.a()[i][i];
            if (weight == 0) {
                change = known;
                fast.add(b.plus(1, b.times(change)));
            } else {
                // (1 − aᵢᵢ Δt B)(Yᵢ − X) = known + aᵢᵢ Δt B X
                Optional<M> solver =
                        solvers.computeIfAbsent(weight, w -> one.plus(-w, b).inverse());
                if (solver.isEmpty()) return Optional.empty();
                change = solver.get().times(known.plus(weight, b));
                // The same equation gives B Yᵢ. A product would cancel badly in a long step.
                fast.add(change.plus(-1, known).times(1 / weight));
            }
            slow.add(c.plus(1, c.times(change)));
        }
        // Most schemes end at or near their last stage.
        return Optional.of(sum(sum(change, beyondLastStage(explicit), slow), beyondLastStage(implicit), fast));
    }

    private static <M extends Algebra<M>> M sum(M start, double[] weights, List<M> terms) {
        M sum = start;
        for (int j = 0; j < terms.size(); j++) sum = sum.plus(weights[j], terms.get(j));
        return sum;
    }

    private double[] beyondLastStage(Tableau tableau) {
        return IntStream.range(0, stages)
                .mapToDouble(j -> tableau.b()[j] - tableau.a()[stages - 1][j])
                .toArray();
    }

    /** The root of a very fast implicit wave, or ∞ if that has no limit away from 1. */
    @Override
    protected double stiffRoot() {
        double z = -1e7;
        double[] y = new double[stages];
        for (int i = 0; i < stages; i++) {
            y[i] = (1 + z * Tableau.dot(implicit.a()[i], y)) / (1 - z * implicit.a()[i][i]);
        }
        double root = y[stages - 1] + z * Tableau.dot(beyondLastStage(implicit), y);
        return root > -1.5 && root < 0.7 ? Math.rint(1024 * root) / 1024 : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Scalar> scalars() {
        return List.of();
    }

    @Override
    public Nameplate nameplate() {
        return nameplate;
    }

    @Override
    public Accuracy accuracy() {
        return Accuracy.of(new Trees(explicit, implicit)::error);
    }

    @Override
    public double pace(Point at) {
        if (pace == 0) pace = Math.max(explicit.pace(), implicit.pace());
        return pace;
    }

    @Override
    public Family family() {
        return Family.RUNGE_KUTTA;
    }

    @Override
    public Cost cost(Point at) {
        return new Cost(
                IntStream.range(0, stages).filter(i -> implicit.a()[i][i] != 0).count(),
                IntStream.range(0, stages).filter(explicit::uses).count());
    }
}
