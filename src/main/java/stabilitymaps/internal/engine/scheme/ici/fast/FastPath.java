package stabilitymaps.internal.engine.scheme.ici.fast;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.FastRoots;
import stabilitymaps.internal.engine.scheme.ici.Weighting;
import stabilitymaps.internal.engine.system.ModalEquations;

/** Γ of the successive contents of a batch, for any modal system. One thread uses it. */
public final class FastPath implements FastRoots {
    private static final int CACHED_SHAPES = 64;
    private static final Map<Key, Optional<Weierstrass>> COMPILED = new ConcurrentHashMap<>();

    /** What a program is compiled for. */
    private record Key(Shape shape, boolean allRoots) {}

    private final Pool pool;
    private final Inputs inputs;
    private final int lanes;
    private final double accuracy;
    private final boolean allRoots;
    private Shape shape;
    private RootTracker tracker;

    /** A path whose results are within {@code accuracy}·max(1, Γ): Γ alone, or {@code allRoots}. */
    public FastPath(
            ModalEquations equations,
            Function<Point, Weighting> scheme,
            Batch batch,
            double accuracy,
            boolean allRoots) {
        this.allRoots = allRoots;
        lanes = batch.size();
        this.accuracy = accuracy;
        pool = new Pool(lanes);
        inputs = new Inputs(equations, scheme, batch, pool);
    }

    /** All lanes have the same number of iterations. */
    @Override
    public void solve(double[] gamma, double[][] roots, int count, boolean smooth) {
        Shape next = inputs.load();
        if (!next.equals(shape)) {
            shape = next;
            if (COMPILED.size() > CACHED_SHAPES) COMPILED.clear();
            tracker = COMPILED.computeIfAbsent(
                            new Key(shape, allRoots),
                            key -> Characteristic.of(key.shape).map(p -> new Weierstrass(key.shape, p, key.allRoots)))
                    .map(step -> new RootTracker(step, inputs, pool))
                    .orElse(null);
        }
        if (tracker != null) tracker.solve(gamma, roots, count, accuracy, smooth);
        double[] doubleZero = inputs.arrays()[Scalar.B_DOUBLE.ordinal()];
        for (int lane = 0; lane < count; lane++) {
            boolean fragile = Math.abs(gamma[lane] - doubleZero[lane]) < 1e-3;
            if (tracker == null || fragile || inputs.isUndefined(lane)) gamma[lane] = Double.NaN;
        }
    }

    @Override
    public void reset() {
        if (tracker != null) tracker.reset();
    }
}
