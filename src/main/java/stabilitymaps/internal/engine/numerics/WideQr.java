package stabilitymaps.internal.engine.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Eigenvalues by the shifted QR algorithm in double-double precision, which leaves 16 digits to a defective pair. */
final class WideQr {
    private static final double NEGLIGIBLE = 1e-30;
    private static final int MAX_SWEEPS = 600;

    /** The unitary matrix [[conj c, conj s], [−s, c]]. */
    private record Rotation(Wide c, Wide s, Wide cBar, Wide sBar, Wide minusS, Wide minusSBar) {
        Rotation(Wide c, Wide s) {
            this(c, s, c.conjugate(), s.conjugate(), s.negate(), s.conjugate().negate());
        }

        /** The rotation that takes (f, g) to (r, 0). */
        static Rotation zeroing(Wide f, Wide g) {
            if (g.isZero()) return new Rotation(Wide.ONE, Wide.ZERO);
            double scale = Wide.unitScale(f.size() + g.size());
            Wide x = f.times(scale);
            Wide y = g.times(scale);
            Wide factor = Wide.dot(x, x.conjugate(), y, y.conjugate()).inverseRoot();
            return new Rotation(x.times(factor), y.times(factor));
        }
    }

    private final Wide[][] h;
    private final int n;

    private WideQr(Wide[][] matrix) {
        h = matrix;
        n = matrix.length;
    }

    /** The eigenvalues of an irreducible matrix, which is overwritten. They are NaN if the iteration fails. */
    static List<Complex> eigenvalues(Wide[][] matrix) {
        if (matrix.length == 1) return List.of(matrix[0][0].rounded());
        WideQr qr = new WideQr(matrix);
        qr.balance();
        qr.reduceToHessenberg();
        return qr.iterate();
    }

    /** Evens out rows and columns by powers of two: the variables have very different units. */
    private void balance() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < n; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < n; j++) {
                    if (j == i) continue;
                    row += h[i][j].size();
                    column += h[j][i].size();
                }
                double factor = Eigenvectors.balancingFactor(row, column);
                if (factor == 1) continue;
                changed = true;
                for (int j = 0; j < n; j++) {
                    if (j == i) continue;
                    h[i][j] = h[i][j].times(1 / factor);
                    h[j][i] = h[j][i].times(factor);
                }
            }
        }
    }

    private void reduceToHessenberg() {
        for (int column = 0; column < n - 2; column++) {
            for (int row = n - 2; row > column; row--) {
                if (h[row + 1][column].isZero()) continue;
                Rotation g = Rotation.zeroing(h[row][column], h[row + 1][column]);
                rotateRows(g, row, column, n - 1);
                h[row + 1][column] = Wide.ZERO;
                rotateColumns(g, row, 0, n - 1);
            }
        }
    }

    private List<Complex> iterate() {
        double norm = 0;
        for (Wide[] row : h) {
            for (Wide z : row) norm = Math.max(norm, z.size());
        }
        List<Complex> values = new ArrayList<>();
        int sweeps = 0;
        for (int last = n - 1; last >= 0; ) {
            int first = last;
            while (first > 0 && h[first][first - 1].size() > NEGLIGIBLE * norm) first--;
            if (first == last) {
                values.add(h[last][last].rounded());
                last--;
                sweeps = 0;
            } else if (++sweeps > MAX_SWEEPS) {
                return List.of(Complex.NaN);
            } else {
                sweep(first, last, h[last][last].plus(shiftOffset(last, sweeps)));
            }
        }
        return values;
    }

    /** Wilkinson's shift less the last diagonal entry. As an offset it resolves clusters in double precision. */
    private Wide shiftOffset(int last, int sweeps) {
        Wide below = h[last][last - 1];
        if (sweeps % 12 == 0) return Wide.of(0.75 * below.size(), 0.4 * below.size()); // breaks a cycle
        Wide gap = h[last - 1][last - 1].minus(h[last][last]).times(0.5);
        double scale = Wide.unitScale(gap.size() + below.size() + h[last - 1][last].size());
        Wide half = gap.times(scale);
        Wide product = below.times(scale).times(h[last - 1][last].times(scale));
        if (product.isZero()) return Wide.ZERO;
        Complex root = half.times(half).plus(product).rounded().sqrt();
        boolean aligned = root.getReal() * half.re() + root.getImaginary() * half.im() >= 0;
        Complex offset = product.rounded().divide(half.rounded().add(aligned ? root : root.negate()));
        return Wide.of(-offset.getReal() / scale, -offset.getImaginary() / scale);
    }

    /** One implicit QR step on rows and columns {@code first} to {@code last}. */
    private void sweep(int first, int last, Wide shift) {
        for (int i = first; i < last; i++) {
            Rotation g = i == first
                    ? Rotation.zeroing(h[i][i].minus(shift), h[i + 1][i])
                    : Rotation.zeroing(h[i][i - 1], h[i + 1][i - 1]);
            rotateRows(g, i, Math.max(first, i - 1), last);
            if (i > first) h[i + 1][i - 1] = Wide.ZERO;
            rotateColumns(g, i, first, Math.min(last, i + 2));
        }
    }

    private void rotateRows(Rotation g, int row, int from, int to) {
        for (int j = from; j <= to; j++) {
            Wide upper = h[row][j];
            Wide lower = h[row + 1][j];
            h[row][j] = Wide.dot(g.cBar, upper, g.sBar, lower);
            h[row + 1][j] = Wide.dot(g.c, lower, g.minusS, upper);
        }
    }

    private void rotateColumns(Rotation g, int column, int from, int to) {
        for (int i = from; i <= to; i++) {
            Wide left = h[i][column];
            Wide right = h[i][column + 1];
            h[i][column] = Wide.dot(g.c, left, g.s, right);
            h[i][column + 1] = Wide.dot(g.cBar, right, g.minusSBar, left);
        }
    }
}
