package stabilitymaps.internal.engine.map;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Solver;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;

/**
 * Computes a map tile by tile. A tile is a row of lanes that marches up the map, so that each pixel can start
 * from the one below it. The tiles do not depend on {@code threads}, and so neither do the pixels.
 */
final class Sweep {
    private static final int QUICK_LANES = 256, QUICK_ROWS = 4096;
    private static final int SLOW_LANES = 256, TINY_LANES = 4;

    private final MapPlan plan;
    private final Monitor monitor;
    private final double[][] samples;
    private final int width;
    private final int height;
    private final int lanes;
    private final int rows;
    private final int segments;
    /** A strand is a column of one segment of rows of one slice; a tile has a lane for each of some strands. */
    private final int strands;

    private final double[] values;
    private final double[][] reached;
    private final Map<Thread, Bench> benches = new ConcurrentHashMap<>();
    private final AtomicLong done = new AtomicLong();

    Sweep(MapPlan plan, Monitor monitor) {
        this.plan = plan;
        this.monitor = monitor;
        samples = plan.axes().stream().map(Axis::values).toArray(double[][]::new);
        width = samples[0].length;
        height = samples.length > 1 ? samples[1].length : 1;
        values = new double[(int) plan.pixels()];
        reached = new double[plan.measure().searched().size()][values.length];
        boolean quick = plan.measure().marches();
        // Each segment pays for a cold start, so a map is cut up only to fill the lanes and the cores.
        int toFill = divideUp(QUICK_LANES * Runtime.getRuntime().availableProcessors(), width);
        int wanted = Math.max(divideUp(height, QUICK_ROWS), Math.min(divideUp(height, 16), toFill));
        rows = quick ? divideUp(height, wanted) : 1;
        segments = divideUp(height, rows);
        strands = width * segments;
        int most = quick
                ? QUICK_LANES
                : !plan.measure().problem().equations().isCostly()
                        ? Math.min(SLOW_LANES, divideUp(strands, 8))
                        : TINY_LANES;
        lanes = divideUp(strands, divideUp(strands, most));
    }

    private static int divideUp(int a, int b) {
        return (a + b - 1) / b;
    }

    MapData run() {
        int perSlice = divideUp(strands, lanes);
        int tiles = perSlice * (samples.length > 2 ? samples[2].length : 1);
        Workers.run(
                tiles,
                plan.threads(),
                monitor,
                (tile, worker) -> compute(tile / perSlice, tile % perSlice * lanes, worker));
        Map<String, double[]> worst = new LinkedHashMap<>();
        for (int b = 0; b < reached.length; b++) {
            worst.put(plan.measure().searched().get(b).parameter().name(), reached[b]);
        }
        return new MapData(plan.options(), plan.axes(), plan.measure().problem().varied(), values, worst);
    }

    /** A batch and its solver. */
    private record Bench(int slice, Batch batch, Solver solver) {}

    /** A thread keeps its last one if it fits: making a quick solver's arrays costs as much as many rows. */
    private Bench bench(int slice, int count, Monitor worker) {
        Bench last = benches.get(Thread.currentThread());
        if (last != null
                && last.slice == slice
                && last.batch.size() == count
                && plan.measure().marches()) {
            last.solver.reset();
            return last;
        }
        List<Parameter> varied = plan.measure().problem().varied();
        Point base = plan.measure().problem().point();
        if (varied.size() > 2) base.set(varied.get(2), samples[2][slice]);
        Batch batch = new Batch(base, varied.subList(0, Math.min(2, varied.size())), count);
        if (varied.size() > 1) batch.marching(varied.get(1), rows);
        Bench bench = new Bench(slice, batch, plan.measure().solver(batch, worker));
        benches.put(Thread.currentThread(), bench);
        return bench;
    }

    private void compute(int slice, int firstStrand, Monitor worker) {
        int count = Math.min(lanes, strands - firstStrand);
        List<Parameter> varied = plan.measure().problem().varied();
        Bench bench = bench(slice, count, worker);
        Batch batch = bench.batch;
        int[] column = new int[count];
        int[] firstRow = new int[count];
        // Where pixels are taken one by one, those that share their matrices come together.
        boolean upward = rows == 1 && varied.size() > 1 && Schemes.parameters().contains(varied.get(1));
        Arrays.setAll(column, lane -> upward ? (firstStrand + lane) / height : (firstStrand + lane) % width);
        Arrays.setAll(firstRow, lane -> upward ? (firstStrand + lane) % height : (firstStrand + lane) / width * rows);
        Arrays.setAll(batch.lanes(varied.get(0)), lane -> samples[0][column[lane]]);
        double[] y = varied.size() > 1 ? batch.lanes(varied.get(1)) : null;

        double[] result = new double[count];
        for (int step = 0; step < rows; step++) {
            if (y != null) setRow(y, firstRow, step);
            bench.solver.solve(result, true);
            store(bench, result, column, firstRow, step);
            monitor.progress(Math.min(1, (double) done.addAndGet(count) / values.length));
        }
    }

    /** The last segment may be short; its lanes then repeat the top row. */
    private void setRow(double[] y, int[] firstRow, int step) {
        for (int lane = 0; lane < y.length; lane++) y[lane] = samples[1][Math.min(height - 1, firstRow[lane] + step)];
    }

    private void store(Bench bench, double[] result, int[] column, int[] firstRow, int step) {
        for (int lane = 0; lane < result.length && firstRow[lane] + step < height; lane++) {
            int pixel = (bench.slice * height + firstRow[lane] + step) * width + column[lane];
            values[pixel] = result[lane];
            for (int b = 0; b < reached.length; b++) reached[b][pixel] = bench.solver.reachedAt(b, lane);
        }
    }
}
