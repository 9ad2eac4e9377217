package stabilitymaps.internal.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A large real matrix in double precision. Products and the inverse skip zeros, of which ours have whole blocks. */
public final class RealMatrix implements Matrix<RealMatrix> {
    private final double[][] rows;
    private final int n;

    /** The matrix with these rows, which it takes over. */
    public RealMatrix(double[][] rows) {
        this.rows = rows;
        n = rows.length;
    }

    /** y += factor·x, between two indices. */
    static void addMultiple(double[] y, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) y[i] += factor * x[i];
    }

    /** y += a·x + b·z, from an index on. */
    static void addTwo(double[] y, double a, double[] x, double b, double[] z, int from) {
        for (int i = from; i < y.length; i++) y[i] += a * x[i] + b * z[i];
    }

    /** Adds some rows to y from an index on, each times its factor. Four at a time spare most loads and stores of y. */
    static void addRows(double[] y, double[] factors, double[][] rows, int first, int end, int from) {
        int k = first;
        for (; k + 3 < end; k += 4) {
            if (factors[k] != 0 || factors[k + 1] != 0 || factors[k + 2] != 0 || factors[k + 3] != 0) {
                addFour(y, factors, rows, k, from);
            }
        }
        for (; k < end; k++) addMultiple(y, factors[k], rows[k], from, y.length);
    }

    private static void addFour(double[] y, double[] factors, double[][] rows, int k, int from) {
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        for (int i = from; i < y.length; i++) y[i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
    }

    private boolean isDiagonal() {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (rows[i][j] != 0 && i != j) return false;
            }
        }
        return true;
    }

    double[][] copy() {
        return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public RealMatrix identity() {
        return diagonal(i -> 1);
    }

    @Override
    public RealMatrix diagonal(IntToDoubleFunction entry) {
        double[][] diagonal = new double[n][n];
        for (int i = 0; i < n; i++) diagonal[i][i] = entry.applyAsDouble(i);
        return new RealMatrix(diagonal);
    }

    @Override
    public RealMatrix times(Complex factor) {
        if (factor.getImaginary() != 0) throw new IllegalArgumentException("a real matrix cannot take " + factor);
        return times(factor.getReal());
    }

    @Override
    public RealMatrix plus(double factor, RealMatrix other) {
        if (factor == 0) return this;
        double[][] sum = copy();
        for (int i = 0; i < n; i++) addMultiple(sum[i], factor, other.rows[i], 0, n);
        return new RealMatrix(sum);
    }

    @Override
    public RealMatrix times(double factor) {
        if (factor == 1) return this;
        double[][] product = new double[n][n];
        for (int i = 0; i < n; i++) addMultiple(product[i], factor, rows[i], 0, n);
        return new RealMatrix(product);
    }

    @Override
    public RealMatrix times(RealMatrix other) {
        double[][] product = new double[n][n];
        if (other.isDiagonal()) {
            double[] factors =
                    IntStream.range(0, n).mapToDouble(j -> other.rows[j][j]).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) product[i][j] = rows[i][j] * factors[j];
            }
            return new RealMatrix(product);
        }
        // A slab of the other matrix stays in the cache while all rows pass it.
        for (int k = 0; k < n; k += 16) {
            for (int i = 0; i < n; i++) addRows(product[i], rows[i], other.rows, k, Math.min(n, k + 16), 0);
        }
        return new RealMatrix(product);
    }

    /** Gauss–Jordan elimination. A column's operators are singular through their zeros, so a zero pivot shows it. */
    @Override
    public Optional<RealMatrix> inverse() {
        double[][] left = copy();
        double[][] right = identity().rows;
        for (int k = 0; k < n; k++) {
            int pivot = k;
            for (int i = k; i < n; i++) {
                if (Math.abs(left[i][k]) > Math.abs(left[pivot][k])) pivot = i;
            }
            if (left[pivot][k] == 0) return Optional.empty();
            Collections.swap(Arrays.asList(left), k, pivot);
            Collections.swap(Arrays.asList(right), k, pivot);
            for (int i = 0; i < n; i++) {
                double factor = -left[i][k] / left[k][k];
                if (i == k || factor == 0) continue;
                addMultiple(left[i], factor, left[k], k + 1, n);
                addMultiple(right[i], factor, right[k], 0, n);
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) right[i][j] /= left[i][i];
        }
        return Optional.of(new RealMatrix(right));
    }

    @Override
    public RealMatrix blocks(List<RealMatrix> blocks) {
        int side = (int) Math.sqrt(blocks.size());
        double[][] all = new double[side * n][side * n];
        for (int b = 0; b < blocks.size(); b++) {
            for (int i = 0; i < n; i++) {
                System.arraycopy(blocks.get(b).rows[i], 0, all[b / side * n + i], b % side * n, n);
            }
        }
        return new RealMatrix(all);
    }

    /** The upper (0) or lower (1) quarter on the left. */
    RealMatrix leftQuarter(int which) {
        return new RealMatrix(Arrays.stream(rows, which * n / 2, (which + 1) * n / 2)
                .map(row -> Arrays.copyOf(row, n / 2))
                .toArray(double[][]::new));
    }

    /** Where a row or a column is zero off the diagonal, that entry is an eigenvalue, and the rest shrinks. */
    @Override
    public List<Complex> eigenvalues() {
        for (double[] row : rows) {
            for (double entry : row) {
                if (!Double.isFinite(entry)) return List.of(Complex.INF);
            }
        }
        List<Complex> values = new ArrayList<>();
        BitSet left = new BitSet();
        left.set(0, n);
        for (int before = -1; before != values.size(); ) {
            before = values.size();
            for (int i : left.stream().toArray()) {
                if (left.stream().anyMatch(j -> j != i && rows[i][j] != 0)
                        && left.stream().anyMatch(j -> j != i && rows[j][i] != 0)) {
                    continue;
                }
                left.clear(i);
                values.add(new Complex(rows[i][i]));
            }
        }
        int[] kept = left.stream().toArray();
        double[][] core = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < kept.length; j++) core[i][j] = rows[kept[i]][kept[j]];
        }
        values.addAll(RealQr.eigenvalues(Hessenberg.of(core)));
        return values;
    }

    @Override
    public double smallestEntry() {
        return Stream.of(rows)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(x -> x > 0)
                .reduce(1, Math::min);
    }

    @Override
    public double largestEntry() {
        double largest = 0;
        for (double[] row : rows) {
            for (double entry : row) largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    @Override
    public Complex[][] entries() {
        return Stream.of(rows)
                .map(row -> Arrays.stream(row).mapToObj(Complex::new).toArray(Complex[]::new))
                .toArray(Complex[][]::new);
    }
}
