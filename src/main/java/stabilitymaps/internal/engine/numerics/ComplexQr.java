package stabilitymaps.internal.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The eigenvalues of a large complex matrix, by the shifted QR algorithm. Like {@link RealQr} it works along rows. */
final class ComplexQr {
    private static final int MAX_SWEEPS = 400;

    private final double[][] re;
    private final double[][] im;
    private final int n;

    /** The real and imaginary part of each reflection's vector v, scaled so that the reflection is 1 − vv*. */
    private final List<double[][]> reflections = new ArrayList<>();

    /** Rotation k of a sweep is [[c, s], [−conj s, c]] with a real c, on indices k and k + 1. */
    private final double[] cos;

    private final double[] sinRe;
    private final double[] sinIm;

    private ComplexQr(double[][] re, double[][] im) {
        this.re = re;
        this.im = im;
        n = re.length;
        cos = new double[n];
        sinRe = new double[n];
        sinIm = new double[n];
    }

    /** The eigenvalues of a matrix, which is overwritten. They are NaN if the iteration fails. */
    static List<Complex> eigenvalues(double[][] re, double[][] im) {
        Hessenberg.balance(re, im);
        return reduced(re, im).iterate();
    }

    /** A matrix in Hessenberg form, which overwrites it. */
    static ComplexQr reduced(double[][] re, double[][] im) {
        ComplexQr qr = new ComplexQr(re, im);
        for (int k = 1; k < qr.n - 1; k++) qr.reflect(k);
        return qr;
    }

    /** Overwrites a vector of the Hessenberg form, with re and im interleaved, by that of the matrix itself. */
    double[] restored(double[] x) {
        for (int r = reflections.size() - 1; r >= 0; r--) {
            double[] vRe = reflections.get(r)[0];
            double[] vIm = reflections.get(r)[1];
            double a = 0;
            double b = 0;
            for (int i = 0; i < n; i++) {
                a += vRe[i] * x[2 * i] + vIm[i] * x[2 * i + 1];
                b += vRe[i] * x[2 * i + 1] - vIm[i] * x[2 * i];
            }
            for (int i = 0; i < n; i++) {
                x[2 * i] -= a * vRe[i] - b * vIm[i];
                x[2 * i + 1] -= a * vIm[i] + b * vRe[i];
            }
        }
        return x;
    }

    /** Clears column k − 1 below row k by the reflection 1 − 2vv*∕(v*v), from the left and from the right. */
    private void reflect(int k) {
        double[] vRe = new double[n];
        double[] vIm = new double[n];
        double norm = 0;
        for (int i = k; i < n; i++) {
            vRe[i] = re[i][k - 1];
            vIm[i] = im[i][k - 1];
            re[i][k - 1] = 0;
            im[i][k - 1] = 0;
            norm += vRe[i] * vRe[i] + vIm[i] * vIm[i];
        }
        if (norm < 1e-290) return;
        double length = Math.sqrt(norm);
        double head = Math.hypot(vRe[k], vIm[k]);
        re[k][k - 1] = head < 1e-300 ? -length : -length * (vRe[k] / head);
        im[k][k - 1] = head < 1e-300 ? 0 : -length * (vIm[k] / head);
        vRe[k] -= re[k][k - 1];
        vIm[k] -= im[k][k - 1];
        double factor = -1 / (length * (length + head));
        reflections.add(Stream.of(vRe, vIm)
                .map(v -> Arrays.stream(v).map(x -> x * Math.sqrt(-factor)).toArray())
                .toArray(double[][]::new));
        double[] sumRe = new double[n];
        double[] sumIm = new double[n];
        for (int i = k; i < n; i++) addMultiple(sumRe, sumIm, vRe[i], -vIm[i], re[i], im[i], k);
        double[] barIm = Arrays.stream(vIm).map(x -> -x).toArray();
        for (int i = 0; i < n; i++) {
            if (i >= k) addMultiple(re[i], im[i], factor * vRe[i], factor * vIm[i], sumRe, sumIm, k);
            double x = Hessenberg.dot(re[i], vRe, k) - Hessenberg.dot(im[i], vIm, k);
            double y = Hessenberg.dot(re[i], vIm, k) + Hessenberg.dot(im[i], vRe, k);
            addMultiple(re[i], im[i], factor * x, factor * y, vRe, barIm, k);
        }
    }

    /** y += (a + ib)·x, from an index on. */
    private void addMultiple(double[] yRe, double[] yIm, double a, double b, double[] xRe, double[] xIm, int from) {
        for (int j = from; j < n; j++) yRe[j] += a * xRe[j] - b * xIm[j];
        for (int j = from; j < n; j++) yIm[j] += a * xIm[j] + b * xRe[j];
    }

    private double size(int i, int j) {
        return Math.abs(re[i][j]) + Math.abs(im[i][j]);
    }

    private Complex entry(int i, int j) {
        return new Complex(re[i][j], im[i][j]);
    }

    private List<Complex> iterate() {
        List<Complex> values = new ArrayList<>();
        int sweeps = 0;
        for (int last = n - 1; last >= 0; ) {
            int first = last;
            while (first > 0 && !isNegligible(first, sweeps)) first--;
            if (first > 0) {
                re[first][first - 1] = 0;
                im[first][first - 1] = 0;
            }
            if (first == last) {
                values.add(entry(last, last));
                last--;
                sweeps = 0;
            } else if (++sweeps > MAX_SWEEPS) {
                return List.of(Complex.NaN);
            } else {
                sweep(first, last, shift(last, sweeps));
            }
        }
        return values;
    }

    /** A cluster that is all rounding error never converges, so the test relaxes as sweeps go by. */
    private boolean isNegligible(int i, int sweeps) {
        double nearby = size(i - 1, i - 1) + size(i, i) + (i > 1 ? size(i - 1, i - 2) : 0);
        return size(i, i - 1) <= 0x1p-53 * (1 + sweeps * sweeps / 16) * nearby;
    }

    /** Wilkinson's shift; every tenth is off in a new direction, which breaks a cycle. */
    private Complex shift(int last, int sweeps) {
        Complex corner = entry(last, last);
        if (sweeps % 10 == 0) {
            return corner.add(new Complex(0, 0.24 * sweeps).exp().multiply(size(last, last - 1)));
        }
        Complex half = entry(last - 1, last - 1).subtract(corner).divide(2);
        Complex product = entry(last, last - 1).multiply(entry(last - 1, last));
        Complex root = half.multiply(half).add(product).sqrt();
        Complex larger = half.add(root).abs() >= half.subtract(root).abs() ? half.add(root) : half.subtract(root);
        return larger.abs() == 0 ? corner : corner.subtract(product.divide(larger));
    }

    /** H − σ = QR by rotations of rows; then each row takes all its column rotations at once, for RQ + σ. */
    private void sweep(int first, int last, Complex shift) {
        addToDiagonal(first, last, shift.negate());
        for (int k = first; k < last; k++) {
            rotation(k);
            rotateRows(k, last + 1);
            re[k + 1][k] = 0;
            im[k + 1][k] = 0;
        }
        int row = first;
        for (; row < last; row += 2) {
            rotateAlong(re[row], im[row], Math.max(first, row - 1), row);
            rotateTwoAlong(row, last);
        }
        if (row == last) rotateAlong(re[row], im[row], last - 1, last);
        addToDiagonal(first, last, shift);
    }

    private void addToDiagonal(int first, int last, Complex z) {
        for (int i = first; i <= last; i++) {
            re[i][i] += z.getReal();
            im[i][i] += z.getImaginary();
        }
    }

    /** Sets rotation k to clear the entry below the diagonal. */
    private void rotation(int k) {
        double top = modulus(re[k][k], im[k][k]);
        double length = modulus(top, modulus(re[k + 1][k], im[k + 1][k]));
        double x = top < 1e-300 ? 1 : re[k][k] / top;
        double y = top < 1e-300 ? 0 : im[k][k] / top;
        boolean nothing = length < 1e-290;
        cos[k] = nothing ? 1 : top / length;
        sinRe[k] = nothing ? 0 : (x * re[k + 1][k] + y * im[k + 1][k]) / length;
        sinIm[k] = nothing ? 0 : (y * re[k + 1][k] - x * im[k + 1][k]) / length;
    }

    private static double modulus(double x, double y) {
        double squares = x * x + y * y;
        return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : Math.hypot(x, y);
    }

    private void rotateRows(int k, int end) {
        double c = cos[k];
        double s = sinRe[k];
        double t = sinIm[k];
        double[] aRe = re[k];
        double[] aIm = im[k];
        double[] bRe = re[k + 1];
        double[] bIm = im[k + 1];
        for (int j = k; j < end; j++) {
            double p = aRe[j];
            double q = aIm[j];
            double u = bRe[j];
            double v = bIm[j];
            aRe[j] = c * p + s * u - t * v;
            aIm[j] = c * q + s * v + t * u;
            bRe[j] = c * u - s * p - t * q;
            bIm[j] = c * v - s * q + t * p;
        }
    }

    /** Applies the adjoints of rotations {@code from} to {@code to} − 1 to the columns of one row. */
    private void rotateAlong(double[] rowRe, double[] rowIm, int from, int to) {
        double p = rowRe[from];
        double q = rowIm[from];
        for (int k = from; k < to; k++) {
            double c = cos[k];
            double s = sinRe[k];
            double t = sinIm[k];
            double u = rowRe[k + 1];
            double v = rowIm[k + 1];
            rowRe[k] = c * p + (s * u + t * v);
            rowIm[k] = c * q + (s * v - t * u);
            double next = Math.fma(t, q, Math.fma(-s, p, c * u));
            q = Math.fma(-s, q, Math.fma(-t, p, c * v));
            p = next;
        }
        rowRe[to] = p;
        rowIm[to] = q;
    }

    /** The same from its diagonal on for one row, and for the next beside it: each hides the other's latency. */
    private void rotateTwoAlong(int row, int to) {
        double[] aRe = re[row];
        double[] aIm = im[row];
        double[] bRe = re[row + 1];
        double[] bIm = im[row + 1];
        double ap = aRe[row];
        double aq = aIm[row];
        double bp = bRe[row];
        double bq = bIm[row];
        for (int k = row; k < to; k++) {
            double c = cos[k];
            double s = sinRe[k];
            double t = sinIm[k];
            double au = aRe[k + 1];
            double av = aIm[k + 1];
            aRe[k] = Math.fma(c, ap, Math.fma(s, au, t * av));
            aIm[k] = Math.fma(c, aq, Math.fma(s, av, -t * au));
            double aNext = Math.fma(t, aq, Math.fma(-s, ap, c * au));
            aq = Math.fma(-s, aq, Math.fma(-t, ap, c * av));
            ap = aNext;
            double bu = bRe[k + 1];
            double bv = bIm[k + 1];
            bRe[k] = Math.fma(c, bp, Math.fma(s, bu, t * bv));
            bIm[k] = Math.fma(c, bq, Math.fma(s, bv, -t * bu));
            double bNext = Math.fma(t, bq, Math.fma(-s, bp, c * bu));
            bq = Math.fma(-s, bq, Math.fma(-t, bp, c * bv));
            bp = bNext;
        }
        aRe[to] = ap;
        aIm[to] = aq;
        bRe[to] = bp;
        bIm[to] = bq;
    }
}
