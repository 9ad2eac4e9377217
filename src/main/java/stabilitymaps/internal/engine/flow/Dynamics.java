package stabilitymaps.internal.engine.flow;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Entries;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Layered;
import stabilitymaps.internal.engine.system.ModalEquations;
import stabilitymaps.internal.engine.system.Operators;
import stabilitymaps.internal.engine.system.Physics;

/** A system as a model has it: with the derivatives of its grid, and with its implicit terms split off. */
public final class Dynamics {
    private static final int VERTICAL = Flow.SPLITTING.choices().indexOf("vertical");
    private static final int BACKWARD = Flow.SPLITTING.choices().indexOf("backward");

    private final Equations equations;
    private final boolean inHeight;

    /** Null unless a model's own diffusion acts. */
    private final Diffuser diffuser;

    /** The dynamics of a system. */
    public Dynamics(Equations equations) {
        this(equations, null);
    }

    /** The same with a model's own diffusion, in place of that of the parameters. */
    public Dynamics(Equations equations, Diffuser diffuser) {
        this.equations = equations;
        this.diffuser = diffuser;
        inHeight = Flow.hasHeight(equations);
    }

    public Equations equations() {
        return equations;
    }

    public boolean hasDiffuser() {
        return diffuser != null;
    }

    /** The point with the wavenumbers that the grid's differences give. */
    private Point onGrid(Point at) {
        if (at.get(Flow.GRID) == 0) return at;
        Point seen = at.with(Physics.K, staggered(at.get(Physics.K), Flow.spacing(at)));
        if (inHeight) seen.set(Physics.NU, staggered(at.get(Physics.NU), at.get(Flow.DZ)));
        return seen;
    }

    private static double staggered(double wavenumber, double spacing) {
        return Double.isNaN(spacing) ? wavenumber : 2 * Math.sin(wavenumber * spacing / 2) / spacing;
    }

    /** The point at which the reference operator is taken. */
    private Point ofReference(Point seen) {
        Point point = seen.get(Flow.SPLITTING) == VERTICAL ? seen.with(Physics.K, 0) : seen;
        if (!Flow.followsAir(seen) || equations.layered().isPresent()) return point;
        double air = Physics.airTemperature(seen);
        return point.with(Physics.TBAR, air).with(Physics.TREF, air);
    }

    /** The terms at a point; empty where the atmosphere cannot exist. */
    public Optional<Terms<?>> terms(Point at) {
        Point seen = onGrid(at);
        return equations
                .operators(seen, ofReference(seen))
                .map(operators -> at.get(Flow.WIND) == 0 ? terms(operators, at) : terms(operators.complex(), at));
    }

    private <M extends Matrix<M>> Terms<M> terms(Operators<M> operators, Point at) {
        int winds = equations.winds();
        M reference = operators.reference();
        if (at.get(Flow.SPLITTING) == BACKWARD) {
            reference = reference.diagonal(i -> i < winds ? 0 : 1).times(reference);
        }
        return new Terms<>(operators.actual(), reference, at.copy(), equations, losses(at));
    }

    /** For each variable, what a step of diffusion takes over what it leaves. */
    private IntToDoubleFunction losses(Point at) {
        if (diffuser == null) {
            double loss = Transport.diffusion(at);
            int diffused = Transport.diffusesAll(at) ? Integer.MAX_VALUE : equations.winds();
            return loss == 0 ? null : i -> i < diffused ? loss : 0;
        }
        double[] pressures = equations.layered().map(Layered::standardPressures).orElse(new double[0]);
        double[] losses = equations.fields().stream()
                .mapToDouble(variable -> at.get(Stepping.DT) * diffuser.rate(variable, pressures, at))
                .toArray();
        return i -> losses[i];
    }

    /** The same two operators as lists of entries, for a system of one mode. False where the atmosphere cannot exist. */
    public boolean evaluate(ModalEquations modal, Point at, Entries atRest, Entries reference) {
        Point seen = onGrid(at);
        if (!modal.evaluate(seen, ofReference(seen), atRest, reference)) return false;
        if (at.get(Flow.SPLITTING) == BACKWARD) reference.clearFirstRow();
        return true;
    }

    /** Whether a parameter can change those two operators. */
    public boolean dependsOn(Parameter p) {
        return equations.uses(p) || p.equals(Flow.DX) || p.equals(Flow.DZ);
    }
}
