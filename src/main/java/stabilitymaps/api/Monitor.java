package stabilitymaps.api;

/** Follows a computation. It is called from several threads. */
public interface Monitor {
    /** Reports the share of the work that is done, from 0 to 1. */
    default void progress(double fraction) {}

    /** Polled often; true ends the computation with a {@link java.util.concurrent.CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    /** Passes on a warning or an assumption that the user should read. */
    default void note(String message) {
        System.err.println("note: " + message);
    }
}
