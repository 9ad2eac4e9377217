package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.engine.search.Goal;
import stabilitymaps.internal.engine.search.Grid;
import stabilitymaps.internal.engine.search.PeakSearch;
import stabilitymaps.internal.engine.search.Sample;

/**
 * For each lane, the largest value over some bands. Each lane has a {@link PeakSearch}. Its grid is a batch by itself,
 * which starts from the roots of the lane before; what the searches ask for after that shares one batch.
 */
final class WorstCase implements Solver {
    private static final int GRID_LANES = 1024, SHARED_LANES = 128;
    /** The most samples of grids that are kept at a time. */
    private static final int MOST_KEPT = 1 << 13;

    private static final String ADVICE = "; search narrower ranges";

    /** A search that belongs to one lane. */
    private record Running(int lane, PeakSearch search) {}

    private final Batch batch;
    private final List<Band> bands;
    private final Goal goal;
    private final Monitor monitor;
    private final Grid grid;
    private final Batch coarse;
    private final RootSolver coarseSolver;
    private final Batch fine;
    private final RootSolver fineSolver;
    private final Sample[] highest;
    private final boolean[] gaveUp;

    /** The worst case of a measure's underlying quantity. With {@code verdictOnly} any unstable value will do. */
    WorstCase(Measure measure, Batch batch, boolean verdictOnly, Monitor monitor) {
        this.batch = batch;
        this.monitor = monitor;
        Problem problem = measure.problem();
        Quantity quantity = measure.underlying().quantity();
        bands = measure.searched();
        grid = new Grid(bands);
        goal = goal(problem, quantity, verdictOnly, grid);
        // Without the fast path a batch gains nothing, and each answer may spare the next question.
        boolean shared = GrowthSolver.isFast(problem) && quantity != Quantity.CONVERGENCE;
        coarse = lanes(shared ? Math.min(grid.size(), GRID_LANES) : 1);
        coarseSolver = new RootSolver(problem, quantity, coarse, monitor);
        fine = lanes(shared ? Math.min(SHARED_LANES, 32 * batch.size()) : 1);
        fineSolver = new RootSolver(problem, quantity, fine, monitor);
        highest = new Sample[batch.size()];
        gaveUp = new boolean[batch.size()];
    }

    /** A large matrix is solved in double precision, and at a cost that rules out polishing a summit. */
    private static Goal goal(Problem problem, Quantity quantity, boolean verdictOnly, Grid grid) {
        double limit = quantity == Quantity.CONVERGENCE ? Math.nextDown(1.0) : 1 + problem.tolerance();
        return !problem.equations().isCostly()
                ? new Goal(limit, verdictOnly, Math.min(4e-10, problem.tolerance() / 2), 0, 20_000 + 20 * grid.size())
                : new Goal(limit, verdictOnly, Math.min(4e-9, problem.tolerance() / 2), 1e-3, 2000 + 20 * grid.size());
    }

    /** A batch with room for the bands. A lane with no work keeps its last point, so it needs a first one. */
    private Batch lanes(int count) {
        Batch lanes =
                batch.select(new int[count], bands.stream().map(Band::parameter).toList());
        for (int b = 0; b < bands.size(); b++) {
            Arrays.fill(lanes.lanes(bands.get(b).parameter()), bands.get(b).value(0.5));
        }
        return lanes;
    }

    @Override
    public double reachedAt(int band, int lane) {
        return Double.isNaN(highest[lane].value())
                ? Double.NaN
                : bands.get(band).value(highest[lane].coordinate(band));
    }

    @Override
    public boolean gaveUp(int lane) {
        return gaveUp[lane];
    }

    @Override
    public void solve(double[] worst, boolean smooth) {
        for (Parameter p : batch.varied()) Arrays.fill(fine.lanes(p), batch.lanes(p)[0]);
        List<Running> running = new ArrayList<>();
        List<Sample> asked = new ArrayList<>();
        for (int next = 0; next < batch.size() || !running.isEmpty(); ) {
            asked.clear();
            int served = 0;
            while (asked.size() < fine.size()) {
                if (served == running.size()) {
                    if (next == batch.size() || (long) served * grid.size() > MOST_KEPT) break;
                    running.add(start(next++));
                }
                Running one = running.get(served);
                List<Sample> wanted = one.search.ask(fine.size() - asked.size());
                if (wanted.isEmpty()) {
                    worst[one.lane] = finish(running.remove(served));
                } else {
                    wanted.forEach(sample -> place(sample, one.lane, asked));
                    served++;
                }
            }
            if (served > 0) fineSolver.solve(asked, false);
            running.subList(0, served).forEach(one -> one.search.listen());
        }
    }

    private void place(Sample sample, int lane, List<Sample> asked) {
        for (Parameter p : batch.varied()) fine.lanes(p)[asked.size()] = batch.lanes(p)[lane];
        for (int b = 0; b < bands.size(); b++) {
            fine.lanes(bands.get(b).parameter())[asked.size()] = bands.get(b).value(sample.coordinate(b));
        }
        asked.add(sample);
    }

    private Running start(int lane) {
        PeakSearch search = new PeakSearch(grid, goal);
        for (Parameter p : batch.varied()) Arrays.fill(coarse.lanes(p), batch.lanes(p)[lane]);
        List<Sample> samples = Arrays.asList(search.grid());
        for (int first = 0; first < samples.size() && !search.isOver(); first += coarse.size()) {
            List<Sample> part = samples.subList(first, Math.min(samples.size(), first + coarse.size()));
            for (int b = 0; b < bands.size(); b++) {
                System.arraycopy(
                        grid.values(b), first, coarse.lanes(bands.get(b).parameter()), 0, part.size());
            }
            coarseSolver.solve(part, part.size() == samples.size());
            part.forEach(search::record);
        }
        return new Running(lane, search);
    }

    /** The lane's value. Where the search gave up before it found growth, that is NaN, which is never stable. */
    private double finish(Running done) {

        highest[done.lane] = done.search.highest();
        gaveUp[done.lane] = done.search.gaveUp();
        double value = highest[done.lane].value();
        if (!gaveUp[done.lane]) return value;
        monitor.note(
                value > goal.limit()
                        ? "a search for the worst case ran out of effort after it had found growth, which may be faster than it says"
                                + ADVICE
                        : "a search for the worst case ran out of effort before it could rule growth out, so its result is NaN, and not stable"
                                + ADVICE);
        return value > goal.limit() ? value : Double.NaN;
    }
}
