package stabilitymaps.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import stabilitymaps.internal.parameter.Batch;
import stabilitymaps.internal.parameter.Parameter;

/**
 * For each lane, the largest value over some bands. A coarse grid finds the peaks, one lane at a time with the
 * samples as the inner batch; then all lanes' peaks are climbed together, and lines through each lane's summit are
 * scanned for peaks that the grid missed.
 */
final class WorstCase implements Solver {
    private static final int MAX_LANES = 1024;
    private static final int PEAKS = 6;

    /** A search that belongs to one lane. */
    private record Climb(int lane, Search search) {}

    private final Batch batch;
    private final List<Band> bands;
    private final boolean costly;
    private final Grid grid;
    private final Batch coarse;
    private final Solver coarseSolver;
    private final Batch fine;
    private final Solver fineSolver;
    private final List<Grid> lines;
    /** For each lane, the coordinates of its worst point. */
    private final double[][] reached;

    /** Where values are {@code costly}, and less exact, fewer peaks are climbed, and less far. */
    WorstCase(Batch batch, List<Band> bands, boolean costly, Function<Batch, Solver> oneMode) {
        this.batch = batch;
        this.bands = bands;
        this.costly = costly;
        grid = new Grid(bands);
        List<Parameter> searched = bands.stream().map(Band::parameter).toList();
        coarse = batch.select(new int[Math.min(grid.size(), MAX_LANES)], searched);
        coarseSolver = oneMode.apply(coarse);
        fine = batch.select(new int[costly ? 1 : Math.min(Math.max(8, batch.size()), 128)], searched);
        fineSolver = oneMode.apply(fine);
        lines = costly ? List.of() : bands.stream().map(LineScan::along).toList();
        reached = new double[batch.size()][];
    }

    @Override
    public double reachedAt(int band, int lane) {
        return reached[lane] == null ? Double.NaN : bands.get(band).value(reached[lane][band]);
    }

    @Override
    public void solve(double[] worst, boolean smooth) {
        Deque<Climb> climbs = new ArrayDeque<>();
        double[] sampled = new double[grid.size()];
        for (int lane = 0; lane < batch.size(); lane++) {
            sample(lane, sampled);
            int best = 0;
            for (int i = 0; i < sampled.length; i++) {
                // A mode that could not be computed is no reason to call the rest stable.
                if (sampled[i] > sampled[best] || Double.isNaN(sampled[i])) best = i;
            }
            worst[lane] = sampled[best];
            reached[lane] = Double.isNaN(worst[lane]) ? null : grid.coordinates(best);
            if (!Double.isFinite(worst[lane])) continue;
            for (int peak : costly ? grid.peaks(sampled, 2, 1e-9) : grid.peaks(sampled, PEAKS, 1e-11)) {
                climbs.add(new Climb(
                        lane,
                        new Simplex(grid.coordinates(peak), sampled[peak], grid.spacing(), costly ? 0.01 : 1e-9)));
            }
        }
        run(climbs, worst, false);
        for (int b = 0; b < lines.size(); b++) {
            List<Climb> scans = new ArrayList<>();
            for (int lane = 0; lane < batch.size(); lane++) {
                if (Double.isFinite(worst[lane])) {
                    scans.add(new Climb(lane, new LineScan(reached[lane], b, lines.get(b), grid.spacing())));
                }
            }
            // Scans of one band keep in step, so each lane's roots can be extrapolated.
            run(new ArrayDeque<>(scans), worst, true);
            scans.forEach(scan -> scan.search.sequels().forEach(sequel -> climbs.add(new Climb(scan.lane, sequel))));
        }
        run(climbs, worst, false);
    }

    private void sample(int lane, double[] sampled) {
        for (Parameter p : batch.varied()) Arrays.fill(coarse.lanes(p), batch.lanes(p)[lane]);
        double[] values = new double[coarse.size()];
        for (int next = 0; next < sampled.length; next += values.length) {
            int first = Math.min(next, sampled.length - values.length);
            for (int b = 0; b < bands.size(); b++) {
                System.arraycopy(
                        grid.values(b), first, coarse.lanes(bands.get(b).parameter()), 0, values.length);
            }
            coarseSolver.solve(values, values.length == sampled.length);
            System.arraycopy(values, 0, sampled, first, values.length);
        }
    }

    private void run(Deque<Climb> waiting, double[] worst, boolean smooth) {
        Climb[] running = new Climb[fine.size()];
        double[] values = new double[fine.size()];
        double[][] trial =
                bands.stream().map(band -> fine.lanes(band.parameter())).toArray(double[][]::new);
        // A slot with no work keeps its last point, so it needs a first one.
        for (int b = 0; b < trial.length; b++) Arrays.fill(trial[b], grid.values(b)[0]);
        while (refill(running, waiting)) {
            for (int slot = 0; slot < running.length; slot++) {
                if (running[slot] == null) continue;
                for (int b = 0; b < trial.length; b++) {
                    trial[b][slot] = bands.get(b).value(running[slot].search.trial(b));
                }
            }
            fineSolver.solve(values, smooth);
            for (int slot = 0; slot < running.length; slot++) {
                Climb climb = running[slot];
                if (climb == null) continue;
                if (values[slot] > worst[climb.lane]) {
                    worst[climb.lane] = values[slot];
                    reached[climb.lane] = IntStream.range(0, trial.length)
                            .mapToDouble(climb.search::trial)
                            .toArray();
                }
                climb.search.accept(values[slot], worst[climb.lane]);
            }
        }
    }

    /** Gives finished slots new work, and says whether any has some. */
    private boolean refill(Climb[] running, Deque<Climb> waiting) {
        boolean busy = false;
        for (int slot = 0; slot < running.length; slot++) {
            if (running[slot] == null || running[slot].search.isDone()) {
                running[slot] = waiting.poll();
                if (running[slot] == null) continue;
                for (Parameter p : batch.varied()) fine.lanes(p)[slot] = batch.lanes(p)[running[slot].lane];
            }
            busy = true;
        }
        return busy;
    }
}
