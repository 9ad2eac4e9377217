package stabilitymaps.internal.analysis;

import java.util.List;

/** A search for a maximum that asks for one value at a time, so that many can share each batch of the fast path. */
interface Search {
    boolean isDone();

    /** A coordinate of the point whose value is wanted. */
    double trial(int dimension);

    /** Takes the value at the trial point, and chooses the next. {@code record} is the highest found by any search. */
    void accept(double value, double record);

    /** The searches that its result calls for. */
    default List<Search> sequels() {
        return List.of();
    }
}
