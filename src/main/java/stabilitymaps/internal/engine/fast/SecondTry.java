package stabilitymaps.internal.engine.fast;

import java.util.function.Supplier;

/** A fast path that gives the lanes that one cannot vouch for to another, if there are enough of them to pay for it. */
final class SecondTry implements FastRoots {
    /** The reference path takes about as long as so many lanes. */
    private static final int LANES_A_FAILURE = 16;

    private final FastRoots first;
    private final Supplier<FastRoots> maker;
    private FastRoots second;

    SecondTry(FastRoots first, Supplier<FastRoots> maker) {
        this.first = first;
        this.maker = maker;
    }

    @Override
    public void solve(double[] gamma, double[][] roots, int count, boolean smooth) {
        first.solve(gamma, roots, count, smooth);
        int failures = 0;
        for (int lane = 0; lane < count; lane++) failures += Double.isNaN(gamma[lane]) ? 1 : 0;
        if (failures * LANES_A_FAILURE <= count) return;
        if (second == null) second = maker.get();
        double[] again = new double[gamma.length];
        double[][] rootsAgain = roots == null ? null : roots.clone();
        second.solve(again, rootsAgain, count, false);
        for (int lane = 0; lane < count; lane++) {
            if (!Double.isNaN(gamma[lane])) continue;
            gamma[lane] = again[lane];
            if (roots != null) roots[lane] = rootsAgain[lane];
        }
    }

    @Override
    public void reset() {
        first.reset();
        second = null;
    }
}
