package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import stabilitymaps.internal.engine.numerics.Algebra;
import stabilitymaps.internal.engine.numerics.Minors;

/** A small matrix on a tape, with bounds on its rounding errors. Entries that are known to be zero cost nothing. */
public final class TracedMatrix implements Algebra<TracedMatrix> {
    private final Recorder recorder;
    private final int n;
    private final Bounded[] entries;
    private Minors<Bounded> minors;

    TracedMatrix(Recorder recorder, BiFunction<Integer, Integer, Bounded> entry) {
        this.recorder = recorder;
        n = recorder.size();
        entries = new Bounded[n * n];
        Arrays.setAll(entries, i -> entry.apply(i / n, i % n));
    }

    public Bounded get(int row, int column) {
        return entries[row * n + column];
    }

    @Override
    public TracedMatrix identity() {
        return recorder.scaled(recorder.constant(1));
    }

    @Override
    public TracedMatrix plus(double factor, TracedMatrix other) {
        return plus(recorder.constant(factor), other);
    }

    /** This plus a factor times another. */
    public TracedMatrix plus(Bounded factor, TracedMatrix other) {
        return new TracedMatrix(recorder, (i, j) -> get(i, j).plus(factor.times(other.get(i, j))));
    }

    @Override
    public TracedMatrix times(double factor) {
        return times(recorder.constant(factor));
    }

    public TracedMatrix times(Bounded factor) {
        return new TracedMatrix(recorder, (i, j) -> get(i, j).times(factor));
    }

    @Override
    public TracedMatrix times(TracedMatrix other) {
        return new TracedMatrix(recorder, (i, j) -> {
            Bounded sum = recorder.constant(0);
            for (int k = 0; k < n; k++) sum = sum.plus(get(i, k).times(other.get(k, j)));
            return sum;
        });
    }

    private Minors<Bounded> minors() {
        if (minors == null) minors = new Minors<>(n, this::get, recorder.constant(1));
        return minors;
    }

    public Bounded determinant() {
        return minors().determinant();
    }

    /** The inverse, times the determinant. */
    public TracedMatrix adjugate() {
        return new TracedMatrix(recorder, minors()::adjugate);
    }

    /** Where it is singular in some lanes only, their error bounds show it. */
    @Override
    public Optional<TracedMatrix> inverse() {
        Bounded determinant = determinant();
        return determinant.isZero() ? Optional.empty() : Optional.of(adjugate().times(determinant.reciprocal()));
    }
}
