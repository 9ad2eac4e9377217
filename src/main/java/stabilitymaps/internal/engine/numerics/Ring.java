package stabilitymaps.internal.engine.numerics;

/** Addition and multiplication: all that a determinant needs. */
public interface Ring<T> {
    T plus(T other);

    T times(T other);

    T negate();

    /** True only for an exact zero. */
    boolean isZero();

    default T minus(Ring<T> other) {
        return plus(other.negate());
    }
}
