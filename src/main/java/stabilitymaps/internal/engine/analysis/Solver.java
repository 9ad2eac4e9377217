package stabilitymaps.internal.engine.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;

/** Computes one number for each lane of a batch, again and again as the caller changes the batch. One thread uses it. */
public interface Solver {
    /**
     * Writes the values of the batch as it is now.
     *
     * @param smooth whether this call and the last few are equally spaced along a line; it changes only the speed
     */
    void solve(double[] values, boolean smooth);

    /** Forgets earlier batches, so that what follows is as from a new solver. Only a quick measure's solver does so. */
    default void reset() {}

    /** After a worst-case solve, the value of a searched parameter at which a lane's result is reached. */
    default double reachedAt(int band, int lane) {
        throw new IllegalStateException("nothing was searched");
    }

    /** After a solve, whether a lane's search ran out of effort. Its value is then a lower bound, or NaN. */
    default boolean gaveUp(int lane) {
        return false;
    }

    /** Throws if the user has cancelled or the thread is interrupted. */
    static void poll(Monitor monitor) {
        if (monitor.cancelled() || Thread.currentThread().isInterrupted()) throw new CancellationException("cancelled");
    }

    /** A solver that takes the lanes one by one. */
    static Solver pointwise(Batch batch, ToDoubleFunction<Point> function, Monitor monitor) {
        return (values, smooth) -> {
            for (int lane = 0; lane < batch.size(); lane++) {
                poll(monitor);
                values[lane] = function.applyAsDouble(batch.at(lane));
            }
        };
    }
}
