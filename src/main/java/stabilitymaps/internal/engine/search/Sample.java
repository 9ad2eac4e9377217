package stabilitymaps.internal.engine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A point that a search asks about and, once it is answered, the roots there. Arrays interleave re and im. */
public final class Sample {
    /** The height of a root at zero. */
    private static final double LOWEST = -40;

    final double[] at;
    double[] roots;
    double[] sizes;
    double[] heights;
    /** Δt times the eigenvalues of A; null unless growth is relative to theirs. */
    double[] exact;
    /** The index of the exact mode that grows fastest; −1 if none grows. */
    int fastest = -1;
    /** The height that counts as no growth: ln of the exact growth, or zero. */
    double floor;
    /** The highest root's height above the floor. */
    double top;

    /** The roots come in conjugate pairs. */
    boolean conjugate;

    private double largest;

    Sample(double[] at, double[] nearbyRoots) {
        this.at = at;
        roots = nearbyRoots;
    }

    /** Its coordinate along a band. */
    public double coordinate(int band) {
        return at[band];
    }

    /** How far another sample is, in cells of a grid, along the band on which they differ most. */
    double cellsTo(Sample other, double[] spacing) {
        double cells = 0;
        for (int band = 0; band < at.length; band++) {
            cells = Math.max(cells, Math.abs(at[band] - other.at[band]) / spacing[band]);
        }
        return cells;
    }

    /** Before the answer: the roots of a point nearby, from which to start; or null. */
    public double[] hint() {
        return roots;
    }

    /**
     * Gives the answer. A NaN among the roots means that there is none.
     *
     * @param exponents Δt times the eigenvalues of A, by whose growth the roots are divided; or null
     */
    public void answer(double[] found, double[] exponents) {
        roots = found;
        exact = exponents;
        for (int j = 0; exact != null && j < exact.length / 2; j++) {
            if (exact[2 * j] > floor) fastest = j;
            floor = Math.max(floor, exact[2 * j]);
        }
        heights = new double[roots.length / 2];
        sizes = new double[heights.length];
        // Two sums that are odd in the imaginary parts do not both vanish by chance.
        double odd = 0;
        double otherOdd = 0;
        for (int i = 0; i < heights.length; i++) {
            sizes[i] = modulus(roots[2 * i], roots[2 * i + 1]);
            odd += roots[2 * i + 1] * sizes[i];
            otherOdd += roots[2 * i + 1] * (roots[2 * i] + roots[2 * i + 1] * roots[2 * i + 1]);
            largest = Math.max(largest, sizes[i]);
            heights[i] = height(sizes[i]);
        }
        conjugate = Math.abs(odd) + Math.abs(otherOdd) < 1e-11;
        top = largest == Double.POSITIVE_INFINITY ? largest : height(largest) - floor;
    }

    /** Most roots are next to the unit circle, where three terms of the series are exact. */
    private static double height(double modulus) {
        double x = modulus - 1;
        return Math.abs(x) < 1e-5 ? x * (1 - x * (0.5 - x / 3)) : Math.max(LOWEST, Math.log(modulus));
    }

    static double modulus(double re, double im) {
        double norm = re * re + im * im;
        return norm < Double.POSITIVE_INFINITY ? Math.sqrt(norm) : Math.hypot(re, im);
    }

    /** The largest modulus, over the exact growth. */
    public double value() {
        return floor == 0 || Double.isInfinite(largest) ? largest : largest * Math.exp(-floor);
    }

    /** Whether a root is the lower of a conjugate pair, and so has nothing to add to the upper. */
    boolean isMirrorImage(int root) {
        return conjugate && roots[2 * root + 1] < -1e-6;
    }

    /** A root's height above the floor. */
    double height(int root) {
        return heights[root] - floor;
    }

    /** Adds roots at zero, or drops the smallest: a step that stops using X⁻ somewhere has fewer roots there. */
    void resize(int count) {
        if (count == heights.length) return;
        double[] before = roots;
        int[] order = IntStream.range(0, heights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -heights[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] after = new double[2 * count];
        Arrays.setAll(after, i -> i / 2 < order.length ? before[2 * order[i / 2] + i % 2] : 0);
        answer(after, exact);
    }
}
