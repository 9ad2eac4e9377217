package stabilitymaps.internal.system;

import java.util.Arrays;
import stabilitymaps.api.Operator;
import stabilitymaps.internal.numerics.Wide;
import stabilitymaps.internal.numerics.WideMatrix;

/** The entries that a system set in one operator, as a list that is reused from point to point. */
public final class Entries implements Operator {
    private final int size;
    private int[] index;
    private double[] values;
    private int count;
    private double poison;

    /** Room for an operator with so many rows. */
    public Entries(int size) {
        this.size = size;
        index = new int[size * size];
        values = new double[2 * index.length];
    }

    @Override
    public void set(int row, int column, double real, double imaginary) {
        if (row < 0 || row >= size || column < 0 || column >= size) throw outside(row, column);
        if (count == index.length) grow();
        index[count] = row * size + column;
        values[2 * count] = real;
        values[2 * count++ + 1] = imaginary;
        poison += 0 * real + 0 * imaginary;
    }

    private IndexOutOfBoundsException outside(int row, int column) {
        return new IndexOutOfBoundsException(
                "entry (" + row + ", " + column + ") is outside the " + size + "×" + size + " matrix");
    }

    private void grow() {
        index = Arrays.copyOf(index, 2 * count);
        values = Arrays.copyOf(values, 4 * count);
    }

    void clear() {
        count = 0;
        poison = 0;
    }

    boolean isFinite() {
        return poison == 0;
    }

    public int count() {
        return count;
    }

    /** The place of the i-th entry that was set, row by row. */
    public int index(int i) {
        return index[i];
    }

    public double real(int i) {
        return values[2 * i];
    }

    public double imaginary(int i) {
        return values[2 * i + 1];
    }

    WideMatrix toMatrix() {
        Wide[] dense = new Wide[size * size];
        Arrays.fill(dense, Wide.ZERO);
        for (int i = 0; i < count; i++) dense[index[i]] = Wide.of(real(i), imaginary(i));
        return new WideMatrix(size, dense);
    }
}
