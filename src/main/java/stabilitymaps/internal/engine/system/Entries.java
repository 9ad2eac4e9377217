package stabilitymaps.internal.engine.system;

import java.util.Arrays;
import stabilitymaps.api.Operator;
import stabilitymaps.internal.engine.numerics.Wide;
import stabilitymaps.internal.engine.numerics.WideMatrix;

/** The entries that a system set in one operator, as a list that is reused from point to point. */
public final class Entries implements Operator {
    private final int size;
    private int[] index;
    private double[] reals;
    private double[] imaginaries;
    private int count;

    /** Room for an operator with so many rows. */
    public Entries(int size) {
        this.size = size;
        index = new int[size * size];
        reals = new double[index.length];
        imaginaries = new double[index.length];
    }

    @Override
    public void set(int row, int column, double real, double imaginary) {
        int at = count++;
        if (at == index.length || (row | column) < 0 || Math.max(row, column) >= size) makeRoom(row, column);
        index[at] = row * size + column;
        reals[at] = real;
        imaginaries[at] = imaginary;
    }

    /** The rare cases, kept apart so that the usual one is short enough to inline many times over. */
    private void makeRoom(int row, int column) {
        if ((row | column) < 0 || Math.max(row, column) >= size) {
            throw new IndexOutOfBoundsException(
                    "entry (" + row + ", " + column + ") is outside the " + size + "×" + size + " matrix");
        }
        index = Arrays.copyOf(index, 2 * count);
        reals = Arrays.copyOf(reals, 2 * count);
        imaginaries = Arrays.copyOf(imaginaries, 2 * count);
    }

    /** Sets the first row to zero. */
    public void clearFirstRow() {
        for (int i = 0; i < count; i++) {
            if (index[i] >= size) continue;
            reals[i] = 0;
            imaginaries[i] = 0;
        }
    }

    void clear() {
        count = 0;
    }

    boolean isFinite() {
        double sum = 0;
        for (int i = 0; i < count; i++) sum += reals[i] + imaginaries[i];
        return Double.isFinite(sum);
    }

    public int count() {
        return count;
    }

    /** The place of the i-th entry that was set, row by row. */
    public int index(int i) {
        return index[i];
    }

    public double real(int i) {
        return reals[i];
    }

    public double imaginary(int i) {
        return imaginaries[i];
    }

    WideMatrix toMatrix() {
        Wide[] dense = new Wide[size * size];
        Arrays.fill(dense, Wide.ZERO);
        for (int i = 0; i < count; i++) dense[index[i]] = Wide.of(real(i), imaginary(i));
        return new WideMatrix(size, dense);
    }
}
