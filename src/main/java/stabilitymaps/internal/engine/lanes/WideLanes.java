package stabilitymaps.internal.engine.lanes;

import java.util.Arrays;

/** A real number for each lane in double-double precision. Each loop is short enough to be vectorised. */
public record WideLanes(double[] high, double[] low) {
    /** Arrays from a pool. */
    public static WideLanes of(Pool pool) {
        return new WideLanes(pool.take(), pool.take());
    }

    public void clear(int n) {
        Arrays.fill(high, 0, n, 0);
        Arrays.fill(low, 0, n, 0);
    }

    void set(int n, WideLanes x) {
        System.arraycopy(x.high, 0, high, 0, n);
        System.arraycopy(x.low, 0, low, 0, n);
    }

    /** Adds ±a·b. The sum needs {@link #normalise} before it is a factor itself. {@code work} is overwritten. */
    public void addProduct(int n, boolean negative, WideLanes a, WideLanes b, double[] work) {
        if (negative) {
            negatedProduct(n, work, a.high, b.high);
            subtractRest(n, low, work, a.high, a.low, b.high, b.low);
        } else {
            Kernel.PRODUCT.run(n, work, a.high, b.high, null, null, null);
            addRest(n, low, work, a.high, a.low, b.high, b.low);
        }
        add(n, high, low, work);
    }

    /** Adds ±a, likewise. */
    public void add(int n, boolean negative, WideLanes a, double[] work) {
        double sign = negative ? -1 : 1;
        scale(n, work, sign, a.high);
        addMultiple(n, low, sign, a.low);
        add(n, high, low, work);
    }

    private static void negatedProduct(int n, double[] to, double[] a, double[] b) {
        for (int i = 0; i < n; i++) to[i] = -a[i] * b[i];
    }

    private static void scale(int n, double[] to, double factor, double[] a) {
        for (int i = 0; i < n; i++) to[i] = factor * a[i];
    }

    private static void addMultiple(int n, double[] to, double factor, double[] a) {
        for (int i = 0; i < n; i++) to[i] += factor * a[i];
    }

    /** Adds what the rounded product p lacks of a·b. */
    private static void addRest(int n, double[] to, double[] p, double[] a, double[] aLow, double[] b, double[] bLow) {
        for (int i = 0; i < n; i++) to[i] += Math.fma(a[i], b[i], -p[i]) + a[i] * bLow[i] + aLow[i] * b[i];
    }

    private static void subtractRest(
            int n, double[] to, double[] p, double[] a, double[] aLow, double[] b, double[] bLow) {
        for (int i = 0; i < n; i++) to[i] -= Math.fma(a[i], b[i], p[i]) + a[i] * bLow[i] + aLow[i] * b[i];
    }

    /** Knuth's sum, which keeps what rounding loses. */
    private static void add(int n, double[] high, double[] low, double[] x) {
        for (int i = 0; i < n; i++) {
            double before = high[i];
            double term = x[i];
            double sum = before + term;
            double taken = sum - before;
            high[i] = sum;
            low[i] += before - (sum - taken) + (term - taken);
        }
    }

    /** Makes the high part the rounded value. */
    public void normalise(int n) {
        normalise(n, high, low);
    }

    private static void normalise(int n, double[] high, double[] low) {
        for (int i = 0; i < n; i++) {
            double before = high[i];
            double term = low[i];
            double sum = before + term;
            double taken = sum - before;
            high[i] = sum;
            low[i] = before - (sum - taken) + (term - taken);
        }
    }

    void invert(int n) {
        for (int i = 0; i < n; i++) {
            double guess = 1 / high[i];
            low[i] = guess * (Math.fma(-guess, high[i], 1) - guess * low[i]);
            high[i] = guess;
        }
    }
}
