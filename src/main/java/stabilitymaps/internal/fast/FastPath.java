package stabilitymaps.internal.fast;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import stabilitymaps.internal.lanes.Pool;
import stabilitymaps.internal.parameter.Batch;
import stabilitymaps.internal.system.ModalEquations;

/** Γ of the successive contents of a batch, for any modal system and scheme. One thread uses it. */
public final class FastPath {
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

    /** A path whose results are within {@code accuracy}·max(1, Γ). */
    public FastPath(ModalEquations equations, Batch batch, double accuracy) {
        this(equations, batch, accuracy, false);
    }

    /** The same, which vouches for {@code allRoots} and not just for the largest. */
    public FastPath(ModalEquations equations, Batch batch, double accuracy, boolean allRoots) {
        this.allRoots = allRoots;
        lanes = batch.size();
        this.accuracy = accuracy;
        pool = new Pool(lanes);
        inputs = new Inputs(equations, batch, pool);
    }

    /**
     * Writes Γ of each lane, or NaN where the reference path must decide. All lanes have the same number of iterations.
     *
     * @param smooth whether this call and the last few are equally spaced along a line; it changes only the speed
     */
    public void solve(double[] gamma, boolean smooth) {
        solve(gamma, null, lanes, smooth);
    }

    /**
     * The same for the first {@code count} lanes.
     *
     * @param roots null; or for each lane null or the roots to start from, re and im interleaved, which are replaced by its own
     */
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

    /** Forgets the roots of earlier batches. */
    public void reset() {
        if (tracker != null) tracker.reset();
    }
}
