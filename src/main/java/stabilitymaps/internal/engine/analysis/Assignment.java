package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;

/**
 * Gives each exact mode the root that is most like it: in polarisation, and in lying near the root that the centred
 * scheme would give it. The roots that are left are computational. It can be used again for another point.
 */
final class Assignment {
    /** Two roots are ambiguous if to exchange their names would add less than this to their misfits. */
    private static final double AMBIGUOUS = 0.05;

    /** A root that is closer to zero has nothing at the present time level, and so is like no mode. */
    static final double ZERO = 1e-7;

    private final double[][] misfit;
    private final int[] modeOf;
    private final int[] rootOf;

    Assignment(int modes, int roots) {
        misfit = new double[modes][roots];
        modeOf = new int[roots];
        rootOf = new int[modes];
    }

    /** Notes how well a root fits a mode, given the square of the cosine between their vectors, and the root's distance from its place. */
    void fit(int mode, int root, double likeness, double distance) {
        misfit[mode][root] = (likeness > 0 ? 1 - likeness : 1) + distance / (2 + distance);
    }

    /** The best fit is settled first. */
    void assign() {
        Arrays.fill(modeOf, -1);
        for (int m = 0; m < rootOf.length; m++) rootOf[m] = best(m);
        boolean distinct = true;
        for (int m = 0; m < rootOf.length; m++) {
            distinct &= modeOf[rootOf[m]] < 0;
            modeOf[rootOf[m]] = m;
        }
        if (distinct) return;
        Arrays.fill(modeOf, -1);
        for (int count = 0; count < rootOf.length; count++) {
            int next = -1;
            for (int m = 0; m < rootOf.length; m++) {
                if (modeOf[rootOf[m]] == m) continue;
                if (modeOf[rootOf[m]] >= 0) rootOf[m] = best(m);
                if (next < 0 || misfit[m][rootOf[m]] < misfit[next][rootOf[next]]) next = m;
            }
            modeOf[rootOf[next]] = next;
        }
    }

    /** The best of the roots that are free. */
    private int best(int mode) {
        double[] row = misfit[mode];
        int best = -1;
        for (int r = 0; r < row.length; r++) {
            if (modeOf[r] < 0 && (best < 0 || row[r] < row[best])) best = r;
        }
        return best;
    }

    /** The mode of a root; −1 if it is computational. */
    int modeOf(int root) {
        return modeOf[root];
    }

    int rootOf(int mode) {
        return rootOf[mode];
    }

    /** Whether two roots would fit nearly as well with their names exchanged. */
    boolean couldSwap(int r, int other) {
        int m = modeOf[r];
        int n = modeOf[other];
        return m != n
                && (m < 0 ? 0 : misfit[m][other] - misfit[m][r]) + (n < 0 ? 0 : misfit[n][r] - misfit[n][other])
                        < AMBIGUOUS;
    }

    boolean hasRoots(int count) {
        return modeOf.length == count;
    }
}
