package stabilitymaps.internal.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * One search for the highest root. The caller answers its {@link #grid}, and then calls {@link #ask} and {@link #listen}
 * in turn until it asks for nothing. So many searches can share each batch of the fast path.
 */
public final class PeakSearch {
    /** An island that no line shows is faint, and so is not looked for once the record is this far past the limit. */
    private static final double FAINT = 1e-4;

    private final Grid grid;
    private final Goal goal;
    private final Sample[] coarse;
    private final PriorityQueue<Doubt> doubts = new PriorityQueue<>(Comparator.comparingDouble(d -> -d.reach()));
    private final List<Node> uninspected = new ArrayList<>();
    /** The samples that were last asked for, and the doubts or the climbs that asked. */
    private final List<Sample> asked = new ArrayList<>();

    private final List<Doubt> askedDoubts = new ArrayList<>();
    private List<Climb> climbs;
    private List<Node> lines;
    private Inspector inspector;
    private Sample highest;
    private int roots;
    private int spent;

    /** A search that has no answers yet. */
    public PeakSearch(Grid grid, Goal goal) {
        this.grid = grid;
        this.goal = goal;
        coarse = grid.samples();
    }

    /** The samples of the grid, in its order. Each must be answered and {@link #record}ed, unless the search is over. */
    public Sample[] grid() {
        return coarse;
    }

    /** Takes note of an answered sample. One that could not be computed is no reason to call the rest stable. */
    public void record(Sample sample) {
        if (highest == null || sample.top > highest.top || Double.isNaN(sample.top)) highest = sample;
    }

    /** Whether what was found already leaves nothing to look for. */
    public boolean isOver() {
        return highest != null
                && (!Double.isFinite(highest.top) || goal.verdictOnly() && highest.value() > goal.limit());
    }

    /** The height that is worth looking for. */
    private double bar() {
        double record = highest.top + Math.max(goal.noise(), goal.share() * Math.abs(highest.top));
        return goal.verdictOnly() ? Math.max(record, Math.log(goal.limit())) : record;
    }

    /** The next samples, at most so many and the most urgent first; none if the search has ended. */
    public List<Sample> ask(int most) {
        asked.clear();
        askedDoubts.clear();
        if (isOver()) return asked;
        if (lines == null) layLines();
        for (Node node : uninspected) {
            node.waiting = false;
            node.doubt = inspector.inspect(node, bar());
            if (node.doubt != null) doubts.add(node.doubt);
        }
        uninspected.clear();
        int room = Math.min(most, goal.effort() - spent);
        while (asked.size() < room && hasDoubt(bar())) {
            Doubt doubt = doubts.remove();
            askedDoubts.add(doubt);
            asked.add(doubt.sample());
        }
        if (asked.isEmpty()) {
            if (climbs == null) climbs = startClimbs();
            climbs.removeIf(climb -> climb.reach() <= bar());
            for (int i = 0; i < Math.min(room, climbs.size()); i++) {
                asked.add(climbs.get(i).sample());
            }
        }
        spent += asked.size();
        return asked;
    }

    private void layLines() {
        roots = Arrays.stream(coarse)
                .mapToInt(sample -> sample.heights.length)
                .max()
                .orElseThrow();
        for (Sample sample : coarse) sample.resize(roots);
        inspector = new Inspector(roots, grid.spacing(), goal.noise() / 4);
        lines = grid.lines(coarse);
        for (Node line : lines) {
            for (Node node = line; node != null; node = node.right) reopen(node);
        }
    }

    private void reopen(Node node) {
        if (node == null || node.right == null || node.waiting) return;
        node.waiting = true;
        uninspected.add(node);
    }

    private boolean hasDoubt(double height) {
        while (!doubts.isEmpty() && doubts.peek().node().doubt != doubts.peek()) doubts.remove();
        return !doubts.isEmpty() && doubts.peek().reach() > height;
    }

    /** One line has no room for a summit beside it. */
    private List<Climb> startClimbs() {
        List<Climb> started = new ArrayList<>();
        if (grid.spacing().length > 1 && goal.climbs()) {
            started.addAll(Ridges.climbs(lines, grid.spacing(), goal.noise(), bar()));
            if (bar() < Math.log(goal.limit()) + FAINT) {
                started.addAll(Dents.climbs(lines, grid.spacing(), goal.noise(), bar()));
            }
        }
        return started;
    }

    /** Takes in the answers to the last {@link #ask}. */
    public void listen() {
        asked.forEach(this::record);
        if (isOver()) return;
        for (int i = 0; i < asked.size(); i++) {
            asked.get(i).resize(roots);
            if (askedDoubts.isEmpty()) {
                climbs.get(i).accept(asked.get(i));
                continue;
            }
            // The new sample is an outer point of the stretches beside it too.
            Node node = askedDoubts.get(i).node().insert(asked.get(i));
            reopen(node.left.left);
            reopen(node.left);
            reopen(node);
            reopen(node.right);
        }
    }

    /** The sample with the highest root. */
    public Sample highest() {
        return highest;
    }

    /** After the end: whether it ran out of effort while a root could still pass both the record and the limit. */
    public boolean gaveUp() {
        if (isOver()) return false;
        double height = Math.max(bar(), Math.log(goal.limit()));
        return hasDoubt(height) || climbs.stream().anyMatch(climb -> climb.reach() > height);
    }
}
