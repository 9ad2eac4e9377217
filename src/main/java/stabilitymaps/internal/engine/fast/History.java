package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import stabilitymaps.internal.engine.lanes.Pool;

/** The roots that each lane had in the last few batches, from which the next ones are predicted. */
final class History {
    private static final int DEPTH = 4;
    /** Extrapolation of equally spaced values, by how many are known. */
    private static final double[][] WEIGHTS = {{1, 0, 0, 0}, {1, 0, 0, 0}, {2, -1, 0, 0}, {3, -3, 1, 0}, {4, -6, 4, -1}
    };

    /** By age, newest first; then by part of a root; then by lane. */
    private final double[][][] past;

    private final double[][] weights;
    private final int[] known;

    /** A history that starts with estimates spread round the unit circle. */
    History(int roots, Pool pool) {
        int lanes = pool.lanes();
        past = new double[DEPTH][][];
        Arrays.setAll(past, age -> pool.take(2 * roots));
        weights = pool.take(DEPTH);
        known = new int[lanes];
        reset();
    }

    void reset() {
        for (double[][] roots : past) {
            for (int part = 0; part < roots.length; part++) Arrays.fill(roots[part], coldStart(part, roots.length / 2));
        }
        for (int lane = 0; lane < known.length; lane++) setKnown(lane, 0);
    }

    /** A part of a starting value of μ = λ − 1. The values have no symmetry, which the iteration could not break. */
    static double coldStart(int part, int roots) {
        double angle = 2 * Math.PI * (part / 2) / roots + 0.4;
        double radius = 1.1 + 0.02 * (part / 2);
        return part % 2 == 0 ? radius * Math.cos(angle) - 1 : radius * Math.sin(angle);
    }

    /** Writes the predicted roots into {@code arrays} from index {@code first} on. */
    void predict(double[][] arrays, int first) {
        for (int part = 0; part < past[0].length; part++) {
            double[] to = arrays[first + part];
            System.arraycopy(past[0][part], 0, to, 0, to.length);
            for (int age = 1; age < DEPTH; age++) addDifference(to, weights[age], past[age][part], past[0][part]);
        }
    }

    private static void addDifference(double[] to, double[] weight, double[] old, double[] newest) {
        for (int i = 0; i < to.length; i++) to[i] += weight[i] * (old[i] - newest[i]);
    }

    /** The arrays into which the caller writes the roots of this batch. */
    double[][] advance() {
        double[][] oldest = past[DEPTH - 1];
        System.arraycopy(past, 0, past, 1, DEPTH - 1);
        past[0] = oldest;
        return oldest;
    }

    /** Notes whether a lane's new roots continue its old ones. Roots that were hard to find may have swapped places. */
    void record(int lane, boolean continuous) {
        if (!continuous) {
            setKnown(lane, 1);
        } else if (known[lane] < DEPTH) {
            setKnown(lane, known[lane] + 1);
        }
    }

    private void setKnown(int lane, int count) {
        if (known[lane] == count) return;
        known[lane] = count;
        for (int age = 1; age < DEPTH; age++) weights[age][lane] = WEIGHTS[count][age];
    }
}
