package stabilitymaps.internal.engine.analysis;

import java.util.concurrent.CancellationException;
import stabilitymaps.api.Monitor;

/** Computes one number for each lane of a batch, again and again as the caller changes the batch. One thread uses it. */
public interface Solver {
    /**
     * Writes the values of the batch as it is now.
     *
     * @param smooth whether this call and the last few are equally spaced along a line; it changes only the speed
     */
    void solve(double[] values, boolean smooth);

    /** Forgets earlier batches, so that what follows is as from a new solver. Only one that marches does so. */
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
}
