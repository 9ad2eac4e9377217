package stabilitymaps.internal.engine.numerics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Determinants by expansion in minors. Unlike elimination this does not depend on the scaling of rows and
 * columns, keeps exact zeros exact and takes no branches on values. It costs n·2ⁿ products.
 */
public final class Minors<T extends Ring<T>> {
    private final BiFunction<Integer, Integer, T> entry;
    private final int all;
    private final T one;
    private final Map<Integer, T> known = new HashMap<>();

    /** The minors of the matrix of the given size whose entries are a function of row and column. */
    public Minors(int size, BiFunction<Integer, Integer, T> entry, T one) {
        this.entry = entry;
        this.all = (1 << size) - 1;
        this.one = one;
    }

    public T determinant() {
        return minor(all, all);
    }

    /** An entry of the inverse, times the determinant. */
    public T adjugate(int row, int column) {
        T minor = minor(all & ~(1 << column), all & ~(1 << row));
        return (row + column) % 2 == 0 ? minor : minor.negate();
    }

    private T minor(int rows, int columns) {
        if (rows == 0) return one;
        int row = Integer.numberOfTrailingZeros(rows);
        if (rows == 1 << row) return entry.apply(row, Integer.numberOfTrailingZeros(columns));
        int key = rows * (all + 1) + columns;
        T sum = known.get(key);
        if (sum != null) return sum;
        boolean odd = false;
        for (int rest = columns; rest != 0; rest &= rest - 1, odd = !odd) {
            int column = Integer.numberOfTrailingZeros(rest);
            T term = entry.apply(row, column);
            if (!term.isZero()) {
                term = (odd ? term.negate() : term).times(minor(rows & rows - 1, columns & ~(1 << column)));
            }
            sum = sum == null ? term : sum.plus(term);
        }
        known.put(key, sum);
        return sum;
    }
}
