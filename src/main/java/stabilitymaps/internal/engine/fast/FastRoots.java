package stabilitymaps.internal.engine.fast;

import java.util.Optional;

/** A quick way to the roots of the successive contents of a batch. One thread uses it. */
public interface FastRoots {
    /**
     * Writes Γ of the first {@code count} lanes, or NaN where the reference path must decide.
     *
     * @param roots null; or for each lane null or the roots to start from, re and im interleaved, which are replaced by its own
     * @param smooth whether this call and the last few are equally spaced along a line; it changes only the speed
     */
    void solve(double[] gamma, double[][] roots, int count, boolean smooth);

    /** What compares the eigenvectors of the last batch with others, if anything can. */
    default Optional<Likeness> likeness() {
        return Optional.empty();
    }

    /** Forgets the roots of earlier batches. */
    void reset();
}
