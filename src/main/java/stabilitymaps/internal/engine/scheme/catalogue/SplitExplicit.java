package stabilitymaps.internal.engine.scheme.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.fast.Scalar;
import stabilitymaps.internal.engine.flow.Features;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.numerics.Algebra;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.About;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.OneStep;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.ici.Ici;

/**
 * Three Runge–Kutta stages for advection, each of which restarts from Xⁿ and takes short steps τ for the waves. With u
 * the horizontal wind, Y the other variables, S the advection of the stage before, and A at rest:
 *
 * <pre>
 * u⁺ = u + τ (Sᵤ + Aᵤ X*)
 * Y⁺ = Y + τ (S_Y + A_Yu u⁺ + A_YY (½(1 + ε) Y⁺ + ½(1 − ε) Y))
 * </pre>
 *
 * WRF damps divergence by X* = X + divdamp·(X − X of the substep before). MPAS has X* = X, and then adds
 * divdamp·Δx²/(c²τ)·Aᵤ (X⁺ − X) to u⁺.
 */
public final class SplitExplicit extends OneStep {
    public static final Parameter SUBSTEPS = Parameter.number(
                    "substeps",
                    "Acoustic substeps",
                    Domain.evens(2, 100),
                    "short steps in one Δt of a split-explicit scheme")
            .written("nₛ", "")
            .byDefault(4)
            .along(2, 8, false)
            .stated()
            .yielding();

    public static final Parameter DIVDAMP = Parameter.number(
                    "divdamp",
                    "Divergence damping",
                    Domain.between(0, 1),
                    "divergence damping of a split-explicit scheme")
            .byDefault(0)
            .along(0, 0.3, false)
            .yielding();

    private static final Scalar IMPLICIT_WEIGHT = Scalar.real(at -> (1 + at.get(Ici.EPSILON)) / 2, Ici.EPSILON);
    private static final Scalar DAMPING = Scalar.real(at -> at.get(DIVDAMP), DIVDAMP);

    /** divdamp·Δx²/(cΔt)². */
    private static final Scalar GRID_DAMPING = new Scalar(
            (system, at) -> new Complex(
                    at.get(DIVDAMP) == 0
                            ? 0
                            : at.get(DIVDAMP)
                                    * Math.pow(at.get(Flow.DX) / at.get(Stepping.DT), 2)
                                    / system.squaredSoundSpeed().orElseThrow().applyAsDouble(at)),
            p -> true);

    private final String name;
    private final About about;
    private final boolean thirdOrder;
    private final boolean dampsAfter;

    private SplitExplicit(
            String name, String title, String source, String user, boolean thirdOrder, boolean dampsAfter) {
        this.name = name;
        about = new About(title, 1, source, List.of(user));
        this.thirdOrder = thirdOrder;
        this.dampsAfter = dampsAfter;
    }

    /** The forms that WRF and MPAS have. */
    static List<Scheme> all() {
        return List.of(
                new SplitExplicit("wrf", "WRF's RK3", "Wicker & Skamarock 2002", "WRF", true, false),
                new SplitExplicit("mpas", "MPAS's RK2", "Klemp, Skamarock & Ha 2018", "MPAS (default)", false, true),
                new SplitExplicit(
                        "mpas-rk3",
                        "MPAS's RK3",
                        "Klemp, Skamarock & Ha 2018",
                        "MPAS (config_time_integration_order = 3)",
                        true,
                        true));
    }

    /** The substeps of each stage. */
    private int[] stages(int substeps) {
        return new int[] {thirdOrder ? 1 : substeps / 2, substeps / 2, substeps};
    }

    @Override
    protected <M extends Algebra<M>> Optional<M> increment(Operands<M> operands) {
        M a = operands.atRest();
        M one = a.identity();
        M wind = operands.wind();
        M rest = one.plus(-1, wind);
        M push = wind.times(a);
        M vertical =
                operands.number().apply(IMPLICIT_WEIGHT).times(rest.times(a).times(rest));
        M damping = operands.number().apply(scalars().get(1)).times(push);
        M change = one.times(0);
        int[] substeps = stages(operands.count());
        for (int stage = 0; stage < substeps.length; stage++) {
            // τ/Δt
            double share = thirdOrder && stage == 0 ? 1.0 / 3 : 1.0 / operands.count();
            Optional<M> solver = one.plus(-share, vertical).inverse();
            if (solver.isEmpty()) return Optional.empty();
            M held = a.plus(1, operands.advection().times(one.plus(1, change)));
            change = one.times(0);
            M step = change;
            for (int n = 0; n < substeps[stage]; n++) {
                M forward = wind.times(held.plus(1, a.times(change)))
                        .plus(dampsAfter ? 0 : 1, damping.times(step))
                        .times(share);
                M backward = solver.get()
                        .times(rest.times(held.plus(1, a.times(change.plus(1, forward))))
                                .times(share));
                step = forward.plus(1, backward);
                change = change.plus(1, step).plus(dampsAfter ? 1 / share : 0, damping.times(step));
            }
        }
        return Optional.of(change);
    }

    @Override
    public void requireFit(Features features) {
        Optional<ToDoubleFunction<Point>> sound = features.system().squaredSoundSpeed();
        if (sound.isEmpty()) {
            throw Schemes.SCHEME.refuse(
                    name,
                    "is not allowed with system " + features.system().name()
                            + ": a split-explicit step is for sound waves in a height coordinate, as in euler-height, boussinesq and acoustic-2d");
        }
        if (needingSpacing(features).isPresent() && sound.get().applyAsDouble(features.at()) == 0) {
            throw DIVDAMP.refuse(
                    Numbers.format(features.at().get(DIVDAMP)), "is not allowed without sound: MPAS divides it by c²");
        }
    }

    @Override
    public Optional<Parameter> needingSpacing(Features features) {
        return Optional.of(DIVDAMP)
                .filter(p -> dampsAfter
                        && (features.at().get(p) != 0 || features.varied().contains(p)));
    }

    @Override
    protected double stiffRoot() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Scalar> scalars() {
        return List.of(IMPLICIT_WEIGHT, dampsAfter ? GRID_DAMPING : DAMPING);
    }

    @Override
    public Optional<Parameter> count() {
        return Optional.of(SUBSTEPS);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public About about() {
        return about;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Stepping.DT, Ici.EPSILON, SUBSTEPS, DIVDAMP);
    }

    @Override
    public Cost cost(Point at) {
        return new Cost(IntStream.of(stages((int) at.get(SUBSTEPS))).sum(), 3);
    }

    /** Each substep turns a root as one step of another scheme does, and faster near its limit. */
    @Override
    public double pace(Point at) {
        return 1.5 * at.get(SUBSTEPS);
    }

    @Override
    public Family family() {
        return Family.SPLIT_EXPLICIT;
    }
}
