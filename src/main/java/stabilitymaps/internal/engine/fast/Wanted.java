package stabilitymaps.internal.engine.fast;

/** Which roots a fast path must vouch for. */
public enum Wanted {
    /** The largest modulus alone. */
    LARGEST,
    /** All roots, each the more loosely the lower it lies. That is enough for a search. */
    UPPER,
    /** All roots. They start from those of the last batches, and overwrite the arrays that are given. */
    ALL
}
