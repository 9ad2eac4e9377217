package stabilitymaps.internal.task.check;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Waves;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.EulerHeight;
import stabilitymaps.internal.engine.system.Hydrostatic;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.model.Dialect;
import stabilitymaps.internal.task.model.Knob;
import stabilitymaps.internal.task.model.ModelSettings;

/** Finds, for each namelist key, a small change that alone makes a model stable, with a margin. */
final class Advisor {
    /**
     * What can be done with one key.
     *
     * @param lines the namelist lines; empty if no value that was searched helps
     * @param remark where the cure begins, or why there is none
     * @param options the same as our options
     * @param loss the share of a slow wave's amplitude that is then lost in a day
     */
    record Advice(String key, List<String> lines, String remark, Values options, double loss, double harshness) {
        static Advice none(String key, String reason) {
            return new Advice(key, List.of(), reason, Values.NONE, Double.NaN, Double.POSITIVE_INFINITY);
        }

        /** What is said after the key, if there are no lines. */
        String failure() {
            return "cannot cure it (" + remark + ")";
        }
    }

    /** A gravity wave 1000 km long. */
    static final double SLOW_K = 2 * Math.PI / 1e6;

    private static final double SLOW_AIR = 255;

    /** What the notes of the slow wave would say has been said of the model. */
    private static final Monitor QUIET = new Monitor() {
        @Override
        public void note(String message) {
            // Nothing is passed on.
        }
    };

    private final Survey survey;
    private final Check check;
    private final Dialect dialect;

    Advisor(Survey survey, Optional<ModelSettings> model) {
        this.survey = survey;
        check = survey.first();
        dialect = model.map(ModelSettings::dialect)
                .orElseGet(() -> Dialect.usualFor(check.problem().scheme()));
    }

    /** The mildest change comes first, and the keys that cannot help come last. {@code worst} has the wave to cure. */
    List<Advice> advise(Judge.Lead worst, Monitor monitor) {
        List<Knob> knobs = dialect.knobs().stream()
                .filter(knob ->
                        Problem.applies(knob.parameter(), check.problem().options()))
                .filter(knob -> check.problem().hasReference()
                        || !List.of(Knob.TREF, Knob.TACOUSTIC, Knob.PREF).contains(knob))
                .toList();
        Advice[] advice = new Advice[knobs.size()];
        Workers.run(knobs.size(), check.threads(), monitor, (i, worker) -> {
            Knob knob = knobs.get(i);
            advice[i] = dialect.obstacle(knob, check.problem())
                    .map(reason -> Advice.none(dialect.key(knob), reason))
                    .orElseGet(() -> new Trials(knob, worst, worker).advice());
            monitor.progress((i + 1.0) / (knobs.size() + 1));
        });
        return Stream.of(advice)
                .sorted(Comparator.comparingDouble(Advice::harshness))
                .toList();
    }

    /** The search along one key. */
    private final class Trials {
        private final Knob knob;
        private final Judge judge;
        private final double dt = check.problem().point().get(Stepping.DT);
        private final Knob.Range range;
        private final double now;
        private final Map<Integer, Boolean> tried = new HashMap<>();

        Trials(Knob knob, Judge.Lead worst, Monitor monitor) {
            this.knob = knob;
            judge = new Judge(survey, worst, monitor);
            range = dialect.range(knob, dt);
            now = knob.at(check.problem().point());
        }

        private int clamp(double steps) {
            return (int) Math.max(range.lowest(), Math.min(range.highest(), Math.rint(steps)));
        }

        /** Goes outward in both directions, by strides that grow; then back to the nearest step that still cures. */
        Advice advice() {
            int here = clamp(now / range.step());
            int span = range.highest() - range.lowest();
            int growth = survey.cases().stream().allMatch(one -> one.check().isQuick()) ? 8 : 2;
            for (int before = 0, reach = 0;
                    before < span;
                    before = reach, reach += Math.max(1, span < 10 ? 1 : reach / growth)) {
                int from = before;
                Optional<Integer> found = IntStream.of(here + reach, here - reach)
                        .map(this::clamp)
                        .filter(this::cures)
                        .mapToObj(n -> n == here ? n : nearest(n, here + Integer.signum(n - here) * from))
                        .min(Comparator.comparingInt(n -> Math.abs(n - here)));
                if (found.isPresent()) return beyond(found.get());
            }
            return Advice.none(
                    dialect.key(knob), "searched " + spell(range.lowest()) + " to " + spell(range.highest()));
        }

        /**
         * The cure that is nearest to a value that fails. A search that finds no growth is the dearest, so the bisection asks
         * only the waves that have grown, and starts again whenever its answer turns out to have another.
         */
        private int nearest(int good, int bad) {
            if (check.isQuick()) return bisect(good, bad, this::cures);
            int candidate = bisect(good, bad, this::seemsToCure);
            if (cures(candidate)) return candidate;
            int middle = (good + candidate) / 2;
            if (middle == candidate || middle == good) return good;
            return cures(middle) ? nearest(middle, candidate) : nearest(good, middle);
        }

        /** Advice that lies a margin past the first cure, or as much of one as is stable. */
        private Advice beyond(int first) {
            double side = Math.signum(first * range.step() - now);
            int chosen = first;
            for (double margin = Math.ceil(knob.margin() * first);
                    margin >= 1 && chosen == first;
                    margin = Math.floor(margin / 2)) {
                int further = clamp(first + side * margin);
                if (cures(further)
                        && (check.isQuick() ? cures((first + further) / 2) : seemsToCure((first + further) / 2))) {
                    chosen = further;
                }
            }
            BigDecimal value = range.value(chosen);
            Values change = dialect.options(knob, value);
            String remark = dialect.remark(knob)
                    .orElse(chosen == first ? "there is no room for a margin" : "the cure begins at " + spell(first));
            return new Advice(
                    dialect.key(knob),
                    dialect.lines(knob, value),
                    remark,
                    change,
                    loss(check.with(change).problem()),
                    knob.harshness(now, value.doubleValue()));
        }

        private String spell(int steps) {
            return dialect.spell(knob, range.value(steps));
        }

        /** A shorter step must stop the growth, and not just spread it thinly enough to pass the tolerance. */
        private UnaryOperator<Problem> change(int steps) {
            Values change = dialect.options(knob, range.value(steps));
            double tolerance = check.problem().tolerance() * Math.min(1, change.number(Stepping.DT, dt) / dt);
            return problem -> problem.with(change.with(
                    Problem.TOLERANCE, Math.max(Problem.TOLERANCE.domain().min(), tolerance)));
        }

        /** The change as our option has it and, if that differs, as the model's key has it. */
        private Stream<UnaryOperator<Problem>> readings(int steps) {
            UnaryOperator<Problem> change = change(steps);
            return Stream.concat(
                    Stream.of(change),
                    dialect.implied(knob, check.problem()).stream()
                            .map(more -> problem -> change.apply(problem).with(more)));
        }

        private boolean seemsToCure(int steps) {
            return readings(steps).allMatch(judge::seemsStable);
        }

        private boolean cures(int steps) {
            return tried.computeIfAbsent(steps, n -> readings(n).allMatch(judge::isStable));
        }
    }

    /** The last whole number from {@code good} toward {@code bad} that passes a test. */
    static int bisect(int good, int bad, IntPredicate test) {
        if (Math.abs(good - bad) <= 1) return good;
        int middle = (good + bad) / 2;
        return test.test(middle) ? bisect(middle, bad, test) : bisect(good, middle, test);
    }

    /** The share of its amplitude that the slow wave loses in a day, in isothermal air; negative if it grows. */
    static double loss(Problem problem) {
        Values scheme = problem.fixed()
                .only(Stream.concat(
                                Schemes.parameters().stream(),
                                Stream.of(
                                        Physics.TREF,
                                        Physics.RD,
                                        Physics.CP,
                                        Flow.SPLITTING,
                                        Flow.LINEARISED,
                                        Flow.DX,
                                        Flow.DIFFUSION,
                                        Flow.ORDER,
                                        Flow.DIFFUSED))
                        .toList())
                .with(Physics.K, SLOW_K)
                .with(Physics.TBAR, SLOW_AIR);
        // Some schemes need sound waves. The same ν = 3 is then in rad/m.
        boolean elastic = problem.scheme().family() == Family.SPLIT_EXPLICIT
                || scheme.text(Flow.SPLITTING).equals("vertical");
        Problem slow = Problem.of(
                elastic
                        ? scheme.with(Systems.SYSTEM, EulerHeight.NAME).with(Physics.NU, 4e-4)
                        : scheme.with(Systems.SYSTEM, Hydrostatic.NAME),
                FileSources.READER,
                QUIET);
        double modulus = Waves.roots(slow, slow.point(), QUIET).stream()
                .filter(root -> root.wave().equals("gravity"))
                .mapToDouble(Root::modulus)
                .max()
                .orElse(Double.NaN);
        return 1 - Math.pow(modulus, 86400 / slow.point().get(Stepping.DT));
    }
}
