package stabilitymaps.internal.engine.lanes;

import java.util.Arrays;

/**
 * Hands out lane arrays that start at the same offset within a cache line, which doubles the speed of the wide
 * vector loops. Java cannot ask for that, but arrays that are made back to back, each a whole number of lines long,
 * lie so. They may be a little longer than the number of lanes.
 */
public final class Pool {
    private static final int CHUNK = 320;
    /** In doubles: a cache line, and an array's header. */
    private static final int LINE = 8, HEADER = 2;

    private final int lanes;
    private double[][] chunk = new double[0][];
    private int used;

    /** A pool of arrays for so many lanes. */
    public Pool(int lanes) {
        this.lanes = lanes;
    }

    public int lanes() {
        return lanes;
    }

    /** A new array of zeros. */
    public double[] take() {
        if (used == chunk.length) {
            // An odd number of lines also spreads the arrays over the sets of the cache.
            int lines = (lanes + HEADER + LINE - 1) / LINE | 1;
            chunk = new double[chunk.length == 0 ? 2 * CHUNK : CHUNK][lines * LINE - HEADER];
            used = 0;
        }
        double[] array = chunk[used];
        chunk[used++] = null;
        return array;
    }

    /** Several new arrays. */
    public double[][] take(int count) {
        double[][] arrays = new double[count][];
        Arrays.setAll(arrays, i -> take());
        return arrays;
    }
}
