package stabilitymaps.internal.engine.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.fast.Wanted;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.search.Band;

/**
 * What is computed at each point of a problem: a quantity, of one mode or of the worst in a range.
 *
 * @param searched the ranges over which the worst case is taken; empty for one mode
 */
public record Measure(Problem problem, Quantity quantity, List<Band> searched) {
    public static final Parameter QUANTITY = Parameter.choice(
                    "quantity",
                    "Quantity",
                    Stream.of(Quantity.values()).map(Quantity::key).toList(),
                    "what is computed")
            .worded(key -> Quantity.valueOf(key.toUpperCase(Locale.ROOT)).title());
    public static final Parameter WAVE = Parameter.text(
                    "wave",
                    Parameter.Kind.TEXT,
                    "Wave",
                    "the wave whose phase or damping is computed: gravity or acoustic")
            .ifAbsent("the slowest");

    /** The parameters that may differ between cases that are compared by one quantity. */
    public static List<Parameter> caseParameters() {
        return Stream.of(Problem.parameters(), List.of(WAVE, Spectrum.WORST), Spectrum.RANGES)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The measure that a problem's options ask for. */
    public static Measure of(Problem problem, Monitor monitor) {
        Values options = problem.options();
        Compatibility.checkWhole(problem, monitor);
        Quantity quantity = Quantity.of(options);
        List<Band> searched = Spectrum.bands(problem, monitor);
        boolean limit = !problem.varied().contains(Stepping.DT) && Double.isInfinite(options.number(Stepping.DT));
        if (limit && Set.of(Quantity.RATE, Quantity.EFOLDING, Quantity.PHASE).contains(quantity)) {
            throw QUANTITY.refuse(quantity.key(), "is not allowed with dt = inf: it needs a finite time step");
        }
        if (limit && quantity == Quantity.RELATIVE && ExactGrowth.rate(problem, problem.point()) > 0) {
            throw QUANTITY.refuse(
                    quantity.key(),
                    "is not allowed with dt = inf here: the equations grow by themselves, without bound");
        }
        if (quantity.isOfOneWave()) {
            if (!searched.isEmpty()) {
                throw QUANTITY.refuse(quantity.key(), "is not allowed with worst: it belongs to one mode");
            }
            wave(problem);
        } else if (quantity != Quantity.RELATIVE && quantity != Quantity.CONVERGENCE) {
            ExactGrowth.warn(problem, monitor);
        }
        return new Measure(problem, quantity, searched);
    }

    /** The wave that a problem's options choose. */
    public static String wave(Problem problem) {
        if (problem.equations().modal().isEmpty()) {
            throw problem.options()
                    .refuse(
                            QUANTITY,
                            "is not allowed with system " + problem.equations().name()
                                    + ", which has many waves of each kind: the roots command lists them all");
        }
        List<String> waves = problem.equations().waves();
        String wave = problem.options().text(WAVE).strip().toLowerCase(Locale.ROOT);
        if (wave.isEmpty() && !waves.isEmpty()) return waves.get(0);
        if (waves.contains(wave)) return wave;
        throw WAVE.refuse(
                wave,
                "is not allowed: the waves of " + problem.equations().name() + " are " + String.join(", ", waves));
    }

    /** The same with the problem changed. */
    public Measure on(Problem other) {
        return new Measure(other, quantity, searched);
    }

    /** The same, with the worst case taken over one more range. */
    public Measure over(Band band) {
        return new Measure(
                problem,
                quantity,
                Stream.concat(searched.stream(), Stream.of(band)).toList());
    }

    /** Whether a value means stable. */
    public boolean isStable(double value) {
        return quantity.isStable(value, problem.tolerance());
    }

    /** The same with the quantity on which this one's verdict rests, which varies smoothly across a boundary. */
    public Measure underlying() {
        boolean own = quantity == Quantity.RELATIVE || quantity == Quantity.CONVERGENCE || quantity.isOfOneWave();
        return own ? this : new Measure(problem, Quantity.GAMMA, searched);
    }

    /** The options that define it, apart from the varied parameters. */
    public Values fixed() {
        Values fixed = problem.fixed().with(QUANTITY, quantity.key());
        if (quantity.isOfOneWave()) fixed = fixed.with(WAVE, wave(problem));
        return fixed.without(searched.stream().map(Band::parameter).toList()).with(Spectrum.describe(searched));
    }

    /** Whether a point gains from having its neighbour computed just before. */
    public boolean marches() {
        return searched.isEmpty() && GrowthSolver.isFast(problem, quantity);
    }

    /** Whether a point costs well under a microsecond. */
    public boolean isQuick() {
        return marches() && underlying().quantity == Quantity.GAMMA;
    }

    /** A solver for the points of a batch. */
    public Solver solver(Batch batch, Monitor monitor) {
        Solver source = searched.isEmpty()
                ? oneMode(batch, monitor)
                : new WorstCase(this, batch, WorstCase.Aim.SUMMIT, monitor);
        if (underlying().quantity == quantity) return source;
        double tolerance = problem.tolerance();
        return new Solver() {
            @Override
            public void solve(double[] values, boolean smooth) {
                source.solve(values, smooth);
                for (int lane = 0; lane < batch.size(); lane++) {
                    values[lane] = quantity.from(values[lane], batch.at(lane).get(Stepping.DT), tolerance);
                }
            }

            @Override
            public void reset() {
                source.reset();
            }

            @Override
            public double reachedAt(int band, int lane) {
                return source.reachedAt(band, lane);
            }

            @Override
            public boolean gaveUp(int lane) {
                return source.gaveUp(lane);
            }
        };
    }

    private Solver oneMode(Batch batch, Monitor monitor) {
        if (quantity.isOfOneWave()) return new WaveSolver(problem, quantity, wave(problem), batch, monitor);
        Solver gamma = GrowthSolver.of(problem, quantity, batch, Wanted.LARGEST, monitor);
        return quantity == Quantity.RELATIVE ? new ExactGrowth(problem, batch, gamma, monitor) : gamma;
    }

    /**
     * A value, and the point at which it is reached: for a worst case, that has the worst mode.
     *
     * @param gaveUp the search ran out of effort; the value is then a lower bound, or NaN if it found no growth
     */
    public record Reading(double value, Point at, boolean gaveUp) {}

    /** The value at one point. */
    public Reading at(Point point, Monitor monitor) {
        return read(solver(new Batch(point, List.of(), 1), monitor), point);
    }

    /**
     * A value of the {@link #underlying} quantity that gives the same verdict as the worst case, and is quicker to find.
     *
     * @param lead a point whose mode grew under other settings, and is tried first; or null
     */
    public Reading verdictAt(Point point, Point lead, Monitor monitor) {
        if (searched.isEmpty()) return underlying().at(point, monitor);
        return Optional.ofNullable(lead)
                .flatMap(wave -> growingAt(point, wave, monitor))
                .orElseGet(() -> read(
                        new WorstCase(this, new Batch(point, List.of(), 1), WorstCase.Aim.VERDICT, monitor), point));
    }

    /** The same from the lines of the search's grid alone, which is far quicker for a column with two ranges. */
    public Reading verdictAlongLines(Point point, Monitor monitor) {
        return read(
                new WorstCase(this, new Batch(point, List.of(), 1), WorstCase.Aim.VERDICT_ALONG_LINES, monitor), point);
    }

    /** The reading of the mode of another point under this problem's own settings, if it grows. */
    public Optional<Reading> growingAt(Point lead, Monitor monitor) {
        return growingAt(problem.point(), lead, monitor);
    }

    private Optional<Reading> growingAt(Point point, Point lead, Monitor monitor) {
        Measure oneMode = new Measure(problem, underlying().quantity, List.of());
        Point suspect = point.copy();
        searched.forEach(band -> suspect.set(band.parameter(), lead.get(band.parameter())));
        return Optional.of(oneMode.at(suspect, monitor))
                .filter(reading -> reading.value > 0 && !oneMode.isStable(reading.value));
    }

    private Reading read(Solver solver, Point point) {
        double[] value = new double[1];
        solver.solve(value, false);
        Point reached = point.copy();
        for (int band = 0; band < searched.size(); band++) {
            reached.set(searched.get(band).parameter(), solver.reachedAt(band, 0));
        }
        return new Reading(value[0], reached, solver.gaveUp(0));
    }
}
