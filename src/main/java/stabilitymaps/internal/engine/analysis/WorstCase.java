package stabilitymaps.internal.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** What is wanted. For a verdict any unstable value will do. */
    enum Aim {
        SUMMIT,
        VERDICT,
        VERDICT_ALONG_LINES
    }

    /** A search that belongs to one lane. */
    private record Running(int lane, PeakSearch search) {}

    /** A grid, and what answers its samples. */
    private record Coarse(Grid grid, Batch batch, RootSolver solver) {}

    private final Batch batch;
    private final List<Band> bands;
    private final Problem problem;
    private final Quantity quantity;
    private final Aim aim;
    private final boolean verdictOnly;
    private final boolean shared;
    private final Monitor monitor;
    private final Map<List<Band>, Coarse> grids = new HashMap<>();
    private final Batch fine;
    private final RootSolver fineSolver;
    private final Sample[] highest;
    private final boolean[] gaveUp;

    /** The worst case of a measure's underlying quantity. */
    WorstCase(Measure measure, Batch batch, Aim aim, Monitor monitor) {
        this.batch = batch;
        this.monitor = monitor;
        this.aim = aim;
        verdictOnly = aim != Aim.SUMMIT;
        problem = measure.problem();
        quantity = measure.underlying().quantity();
        bands = measure.searched();

        // Without the fast path a batch gains only threads, and each answer may spare the next question.
        shared = GrowthSolver.isFast(problem, quantity);

        fine = lanes(shared ? Math.min(SHARED_LANES, 32 * batch.size()) : isThreaded() ? 2 : 1);
        fineSolver = new RootSolver(problem, quantity, fine, monitor);
        highest = new Sample[batch.size()];
        gaveUp = new boolean[batch.size()];
    }

    /** One costly search alone would leave the other cores idle. What it asks does not depend on their number. */
    private boolean isThreaded() {
        return batch.size() == 1
                && batch.varied().isEmpty()
                && problem.equations().isCostly();
    }

    private Coarse coarse(List<Band> resolved) {
        Grid grid = new Grid(resolved);
        Batch lanes =
                lanes(shared ? Math.min(grid.size(), GRID_LANES) : !isThreaded() ? 1 : verdictOnly ? 4 : grid.size());
        return new Coarse(grid, lanes, new RootSolver(problem, quantity, lanes, monitor));
    }

    private double limit() {
        return quantity == Quantity.CONVERGENCE ? Math.nextDown(1.0) : 1 + problem.tolerance();
    }

    /** A large matrix is solved in double precision, and at a cost that rules out polishing a summit. */
    private Goal goal(Grid grid) {
        double limit = limit();
        return !problem.equations().isCostly()
                ? new Goal(
                        limit,
                        verdictOnly,
                        Math.min(4e-10, problem.tolerance() / 2),
                        0,
                        20_000 + 20 * grid.size(),
                        true)
                : new Goal(
                        limit,
                        verdictOnly,
                        Math.min(4e-9, problem.tolerance() / 2),
                        1e-3,
                        2000 + 20 * grid.size(),
                        aim != Aim.VERDICT_ALONG_LINES);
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
                    if (next == batch.size()
                            || running.stream()
                                            .mapToLong(one -> one.search.grid().length)
                                            .sum()
                                    > MOST_KEPT) {
                        break;
                    }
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
        Coarse chosen = grids.computeIfAbsent(Spectrum.resolving(problem, bands, batch.at(lane)), this::coarse);
        Grid grid = chosen.grid;
        Batch coarse = chosen.batch;
        PeakSearch search = new PeakSearch(grid, goal(grid));
        for (Parameter p : batch.varied()) Arrays.fill(coarse.lanes(p), batch.lanes(p)[lane]);
        List<Sample> samples = Arrays.asList(search.grid());
        for (int first = 0; first < samples.size() && !search.isOver(); first += coarse.size()) {
            List<Sample> part = samples.subList(first, Math.min(samples.size(), first + coarse.size()));
            for (int b = 0; b < bands.size(); b++) {
                System.arraycopy(
                        grid.values(b), first, coarse.lanes(bands.get(b).parameter()), 0, part.size());
            }
            chosen.solver.solve(part, part.size() == samples.size());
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
                value > limit()
                        ? "a search for the worst case ran out of effort after it had found growth, which may be faster than it says"
                                + ADVICE
                        : "a search for the worst case ran out of effort before it could rule growth out, so its result is NaN, and not stable"
                                + ADVICE);
        return value > limit() ? value : Double.NaN;
    }
}
