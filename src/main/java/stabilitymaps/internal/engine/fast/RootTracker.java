package stabilitymaps.internal.engine.fast;

import java.awt.Frame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.lanes.Program;

/** Finds the roots of batch after batch of one shape, starting each lane from where it has been. */
final class RootTracker {
    private static final int MAX_STEPS = 120;
    /** A step of a few lanes costs nearly as much as one of many, so a few give up sooner. */
    private static final int FEW_LANES = 8, MAX_STEPS_OF_FEW = 40;
    /** More steps than this mean that the prediction was poor. */
    private static final int SMOOTH_STEPS = 5;

    /** No expansion pays for fewer time steps in a lane than this. */
    private static final int SHORTEST_RUN = 48;

    private final Weierstrass weierstrass;
    private final int lanes;
    private final int roots;
    private final int first;

    /** How many numbers all the roots of a lane take. */
    private final int length;

    private final Program.Frame coefficients;
    private final double[][] wholeInputs;
    private final double[][] packedInputs;
    private final Program.Frame whole;
    private final Program.Frame packed;
    /** Null where the coefficients are computed directly. */
    private final Expansion.Frame expansion;

    private boolean expanded;
    private final History history;
    private final Refiner refiner;
    private final Inputs batch;
    private final KnownRoots known;
    /** For each place in the running frame: the lane that it holds, and whether that has its answer. */
    private final int[] laneAt;

    private final boolean[] finished;
    private final boolean[] restarted;
    private final boolean[] refined;
    private final int[] kept;

    /** The lanes whose coefficients are to be computed again. */
    private final BitSet stalledLanes = new BitSet();
    /** Where the roots of the present batch go; null if they are not wanted. */
    private double[][] results;

    RootTracker(Weierstrass step, Inputs batch, Pool pool) {
        this.batch = batch;
        weierstrass = step;
        refiner = new Refiner(step.polynomial(), batch, pool);
        lanes = pool.lanes();
        roots = step.roots();
        first = step.firstEstimate();
        length = 2 * step.polynomial().levels() * batch.size();
        Program direct = step.polynomial().program();
        // A long step of a formula that is its own reference mostly needs refining, which an expansion spares too.
        double budget = direct.length() * (batch.formula().isReference() ? 4 : 0.8);
        expansion = batch.steps() < SHORTEST_RUN
                ? null
                : step.polynomial()
                        .expansion()
                        .get()
                        .filter(e -> e.cost(batch.steps()) < budget)
                        .map(e -> e.new Frame(batch, pool))
                        .orElse(null);
        coefficients = expansion == null ? direct.frame(batch.arrays(), pool) : expansion.sums();
        known = new KnownRoots(step.polynomial(), coefficients, pool);
        wholeInputs = new double[first + 2 * roots][];
        Arrays.setAll(
                wholeInputs, i -> i < first - 1 ? coefficients.output(i) : i < first ? known.radius() : pool.take());
        packedInputs = pool.take(wholeInputs.length);
        whole = step.program().frame(wholeInputs, pool);
        packed = step.program().frame(packedInputs, pool);
        history = new History(roots, pool);
        laneAt = new int[lanes];
        finished = new boolean[lanes];
        restarted = new boolean[lanes];
        refined = new boolean[lanes];
        kept = new int[lanes];
    }

    /**
     * Writes Γ of the first {@code active} lanes, or NaN where it cannot be vouched for.
     *
     * @param all null, or as in {@link FastPath#solve}
     * @param accuracy the allowed error, over max(1, Γ)
     * @param smooth whether the last few batches and this one are equally spaced along a line
     */
    void solve(double[] gamma, double[][] all, int active, double accuracy, boolean smooth) {
        if (expansion != null && !(expanded && batch.onlyStepChanged())) expansion.expand();
        expanded = true;
        coefficients.run(active);
        known.update(active, batch.variablesChanged());
        history.predict(wholeInputs, first);
        results = all;
        for (int lane = 0; all != null && !weierstrass.wantsAll() && lane < active; lane++) startFrom(all[lane], lane);
        double[][] found = history.advance();
        for (int i = 0; i < lanes; i++) laneAt[i] = i;
        Arrays.fill(finished, false);
        Arrays.fill(restarted, false);
        Arrays.fill(refined, false);
        Program.Frame frame = whole;
        double[][] inputs = wholeInputs;
        int count = active;
        for (int step = 1; count > 0; step++) {
            frame.run(count);
            boolean last = step >= (count <= FEW_LANES ? MAX_STEPS_OF_FEW : MAX_STEPS);
            int pending = harvest(frame, count, gamma, 2 * accuracy, last, smooth && step <= SMOOTH_STEPS);
            moveOn(frame, inputs, count, pending, step % 4 == 0);
            if (pending > 0.7 * count && stalledLanes.isEmpty()) continue;
            save(inputs, count, found);
            pack(inputs, pending);
            count = pending;
            frame = packed;
            inputs = packedInputs;
            // Only the packed inputs are free to be overwritten.
            if (stalledLanes.isEmpty()) continue;
            refiner.refine(
                    IntStream.range(0, count)
                            .filter(i -> stalledLanes.get(laneAt[i]))
                            .toArray(),
                    laneAt,
                    inputs);
            stalledLanes.clear();
        }
    }

    private void startFrom(double[] hint, int lane) {
        if (hint == null || hint.length < 2 * roots) return;
        for (int part = 0; part < 2 * roots; part++) wholeInputs[first + part][lane] = hint[part] - (1 - part % 2);
    }

    /** All roots of the lane at a place in a frame. Those that were iterated come first, so that they can be a hint. */
    private double[] rootsAt(double[][] estimates, int place, double[] spare) {
        double[] all = spare != null && spare.length == length ? spare : new double[length];
        if (all == spare) Arrays.fill(all, 2 * roots, length, 0);
        for (int part = 0; part < 2 * roots; part++) {
            all[part] = estimates[part][place] + (1 - part % 2);
        }
        known.write(laneAt[place], all, 2 * roots);
        return all;
    }

    void reset() {
        history.reset();
    }

    /** Takes the answers that are ready, lists the other places in {@code kept}, and returns their number. */
    private int harvest(Program.Frame frame, int count, double[] gamma, double width, boolean last, boolean smooth) {
        double[] value = frame.output(Weierstrass.GAMMA);
        double[] spread = frame.output(Weierstrass.SPREAD);
        double[] motion = frame.output(Weierstrass.MOTION);
        double[][] estimates = new double[results == null ? 0 : 2 * roots][];
        Arrays.setAll(estimates, part -> frame.output(Weierstrass.ESTIMATES + part));
        int pending = 0;
        for (int i = 0; i < count; i++) {
            if (finished[i]) continue;
            int lane = laneAt[i];
            boolean certain = spread[i] <= width;
            boolean stalled = !certain && motion[i] <= 1e-15;
            if (certain || last || stalled && refined[lane] || Double.isNaN(spread[i]) && restarted[lane]) {
                gamma[lane] = certain && !known.isFragile(lane, value[i]) ? value[i] : Double.NaN;
                if (certain && results != null) {
                    results[lane] = rootsAt(estimates, i, weierstrass.wantsAll() ? results[lane] : null);
                }
                finished[i] = true;
                history.record(lane, smooth);
            } else {
                kept[pending++] = i;
                if (stalled) stalledLanes.set(lane);
                refined[lane] |= stalled;
            }
        }
        return pending;
    }

    /** Makes the new estimates the next inputs. A sideways {@code kick} frees those that a symmetry has trapped. */
    private void moveOn(Program.Frame frame, double[][] inputs, int count, int pending, boolean kick) {
        for (int root = 0; root < roots; root++) {
            double[] re = inputs[first + 2 * root];
            double[] im = inputs[first + 2 * root + 1];
            double[] newRe = frame.output(Weierstrass.ESTIMATES + 2 * root);
            double[] newIm = frame.output(Weierstrass.ESTIMATES + 2 * root + 1);
            if (kick && pending > 0) {
                for (int i = 0; i < count; i++) {
                    double stepRe = newRe[i] - re[i];
                    re[i] = newRe[i] - 0.1 * (newIm[i] - im[i]);
                    im[i] = newIm[i] + 0.1 * stepRe;
                }
            } else {
                System.arraycopy(newRe, 0, re, 0, count);
                System.arraycopy(newIm, 0, im, 0, count);
            }
        }
        double[] spread = frame.output(Weierstrass.SPREAD);
        for (int j = 0; j < pending; j++) {
            if (!Double.isNaN(spread[kept[j]])) continue;
            restarted[laneAt[kept[j]]] = true;
            for (int part = 0; part < 2 * roots; part++) inputs[first + part][kept[j]] = History.coldStart(part, roots);
        }
    }

    private void save(double[][] inputs, int count, double[][] found) {
        for (int part = 0; part < 2 * roots; part++) {
            double[] from = inputs[first + part];
            if (count == lanes) {
                System.arraycopy(from, 0, found[part], 0, count);
            } else {
                for (int i = 0; i < count; i++) {
                    found[part][laneAt[i]] = from[i];
                }
            }
        }
    }

    /** Gathers the unfinished lanes at the start of the packed frame. */
    private void pack(double[][] inputs, int pending) {
        for (int input = 0; input < inputs.length; input++) {
            double[] from = inputs[input];
            double[] to = packedInputs[input];
            for (int i = 0; i < pending; i++) to[i] = from[kept[i]];
        }
        for (int i = 0; i < pending; i++) laneAt[i] = laneAt[kept[i]];
        Arrays.fill(finished, 0, pending, false);
    }

    Characteristic polynomial() {
        return weierstrass.polynomial();
    }
}
