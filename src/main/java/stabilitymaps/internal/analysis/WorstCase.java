package stabilitymaps.internal.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import stabilitymaps.internal.parameter.Batch;
import stabilitymaps.internal.parameter.Parameter;

/**
 * For each lane, the largest value over some bands. A coarse grid finds the peaks, one lane at a time with the
 * samples as the inner batch; then all lanes' peaks are climbed together.
 */
final class WorstCase implements Solver {
    private static final int MAX_LANES = 1024;
    private static final int PEAKS = 6;

    /** A search that belongs to one lane. */
    private record Climb(int lane, Simplex simplex) {}

    private final Batch batch;
    private final List<Band> bands;
    private final boolean costly;
    private final Grid grid;
    private final Batch coarse;
    private final Solver coarseSolver;
    private final Batch fine;
    private final Solver fineSolver;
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
        fine = batch.select(new int[costly ? 1 : Math.min(batch.size(), 128)], searched);
        fineSolver = oneMode.apply(fine);
        reached = new double[bands.size()][batch.size()];
    }

    @Override
    public double reachedAt(int band, int lane) {
        return reached[band][lane];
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
            for (int b = 0; b < bands.size(); b++) {
                reached[b][lane] = Double.isNaN(worst[lane]) ? Double.NaN : grid.values(b)[best];
            }
            if (!Double.isFinite(worst[lane])) continue;
            for (int peak : costly ? grid.peaks(sampled, 2, 1e-9) : grid.peaks(sampled, PEAKS, 1e-11)) {
                climbs.add(new Climb(
                        lane,
                        new Simplex(grid.coordinates(peak), sampled[peak], grid.spacing(), costly ? 0.01 : 1e-9)));
            }
        }
        climb(climbs, worst);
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

    private void climb(Deque<Climb> waiting, double[] worst) {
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
                    trial[b][slot] = bands.get(b).value(running[slot].simplex.trial(b));
                }
            }
            fineSolver.solve(values, false);
            for (int slot = 0; slot < running.length; slot++) {
                Climb climb = running[slot];
                if (climb == null) continue;
                climb.simplex.accept(values[slot]);
                if (!(values[slot] > worst[climb.lane])) continue;
                worst[climb.lane] = values[slot];
                for (int b = 0; b < trial.length; b++) reached[b][climb.lane] = trial[b][slot];
            }
        }
    }

    /** Gives finished slots new work, and says whether any has some. */
    private boolean refill(Climb[] running, Deque<Climb> waiting) {
        boolean busy = false;
        for (int slot = 0; slot < running.length; slot++) {
            if (running[slot] == null || running[slot].simplex.isDone()) {
                running[slot] = waiting.poll();
                if (running[slot] == null) continue;
                for (Parameter p : batch.varied()) fine.lanes(p)[slot] = batch.lanes(p)[running[slot].lane];
            }
            busy = true;
        }
        return busy;
    }
}
