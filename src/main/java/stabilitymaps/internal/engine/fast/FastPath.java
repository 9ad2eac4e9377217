package stabilitymaps.internal.engine.fast;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import stabilitymaps.internal.engine.flow.Dynamics;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.parameter.Batch;

/** Γ of the successive contents of a batch, for any modal system. One thread uses it. */
public final class FastPath implements FastRoots {
    /** Determinants of larger systems take more operations than they save. */
    private static final int MAX_VARIABLES = 6;

    private static final int CACHED_SHAPES = 64;
    private static final Map<Key, Optional<Weierstrass>> COMPILED = new ConcurrentHashMap<>();

    /** What a program is compiled for. */
    private record Key(Shape shape, Wanted wanted) {}

    private final Pool pool;
    private final Inputs inputs;
    private final int lanes;
    private final double accuracy;
    private final Wanted wanted;
    private Shape shape;
    private RootTracker tracker;
    private Likeness likeness;

    /** Whether it can take a system. */
    public static boolean takes(Dynamics dynamics) {
        return !dynamics.hasDiffuser()
                && dynamics.equations()
                        .modal()
                        .filter(modal -> modal.variables().size() <= MAX_VARIABLES)
                        .isPresent();
    }

    /** A path whose results are within {@code accuracy}·max(1, Γ): for the roots that are wanted. */
    public static FastRoots of(Dynamics dynamics, Formula formula, Batch batch, double accuracy, Wanted wanted) {
        FastRoots first = single(dynamics, formula, batch, accuracy, wanted);
        return formula.forLargeRoots()
                .filter(other -> wanted != Wanted.ALL)
                .<FastRoots>map(other -> new SecondTry(first, () -> single(dynamics, other, batch, accuracy, wanted)))
                .orElse(first);
    }

    private static FastRoots single(Dynamics dynamics, Formula formula, Batch batch, double accuracy, Wanted wanted) {
        Function<Batch, FastRoots> path = lanes -> new FastPath(dynamics, formula, lanes, accuracy, wanted);
        return formula.count()
                .filter(batch.varied()::contains)
                .<FastRoots>map(p -> new ByCount(batch, p, path))
                .orElseGet(() -> path.apply(batch));
    }

    private FastPath(Dynamics dynamics, Formula formula, Batch batch, double accuracy, Wanted wanted) {
        this.wanted = wanted;
        lanes = batch.size();
        this.accuracy = accuracy;
        pool = new Pool(lanes);
        inputs = new Inputs(dynamics, formula, batch, pool);
    }

    /** All lanes have the same count. */
    @Override
    public void solve(double[] gamma, double[][] roots, int count, boolean smooth) {
        Shape next = inputs.load();
        if (!next.equals(shape)) {
            shape = next;
            likeness = null;
            if (COMPILED.size() > CACHED_SHAPES) COMPILED.clear();
            tracker = COMPILED.computeIfAbsent(
                            new Key(shape, wanted),
                            key -> Characteristic.of(key.shape).map(p -> new Weierstrass(p, key.wanted)))
                    .map(step -> new RootTracker(step, inputs, pool))
                    .orElse(null);
        }
        if (tracker != null) tracker.solve(gamma, roots, count, accuracy, smooth);
        for (int lane = 0; lane < count; lane++) {
            if (tracker == null || inputs.isUndefined(lane)) gamma[lane] = Double.NaN;
        }
    }

    @Override
    public Optional<Likeness> likeness() {
        // At Δt = ∞ the pencil's entries are of different orders.
        if (likeness == null && tracker != null && shape.pattern().charAt(0) != '0') {
            likeness = new Likeness(tracker.polynomial(), inputs, pool);
        }
        return Optional.ofNullable(likeness);
    }

    @Override
    public void reset() {
        if (tracker != null) tracker.reset();
    }
}
