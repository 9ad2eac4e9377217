package stabilitymaps.internal.task.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Interval;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.analysis.Waves;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.model.OwnDiffusion;

/** The results of a check. Each is computed when it is first asked for, so that the verdict need not wait for the advice. */
public final class Findings implements ModelReport {
    private final Survey survey;
    private final Optional<ModelSettings> model;
    private final Monitor monitor;
    private final List<Result> results;
    private final Result worst;
    private final Optional<Check> isothermal;
    private final Optional<Verdict> sound;
    private final Verdict verdict;
    private final Map<String, Object> known = new HashMap<>();

    /**
     * Finds the verdict.
     *
     * @param isothermal the same model in isothermal air, where a column is checked and that is wanted beside it
     */
    public Findings(Survey survey, Optional<ModelSettings> model, Optional<Check> isothermal, Monitor monitor) {
        this.survey = survey;
        this.model = model;
        this.isothermal = isothermal;
        this.monitor = monitor;
        results = Result.of(survey, UnaryOperator.identity(), monitor);
        worst = Result.worstOf(results);
        sound = isothermal
                .filter(check -> !check.problem().equations().isHydrostatic())
                .map(check -> check.verdict(monitor));
        verdict = lacksSound() ? Collections.max(List.of(worst.verdict(), sound.orElseThrow())) : worst.verdict();
    }

    @SuppressWarnings("unchecked") // each name has one type
    private synchronized <T> T once(String name, Supplier<T> work) {
        if (!known.containsKey(name)) known.put(name, work.get());
        return (T) known.get(name);
    }

    /** Whether the column leaves out the model's sound waves, so that the isothermal verdict counts too. */
    boolean lacksSound() {
        return sound.isPresent() && survey.first().problem().equations().isHydrostatic();
    }

    List<Result> results() {
        return results;
    }

    Result worst() {
        return worst;
    }

    /** The case that has the worst wave. */
    public Check check() {
        return worst.check();
    }

    /** The problem of the worst wave alone; empty if the search found none. */
    public Optional<Problem> worstWave() {
        if (Double.isNaN(gamma())) return Optional.empty();
        Values place = Values.NONE;
        for (Parameter p : worst.check().searched()) {
            place = place.with(p, worst.worst().at().get(p));
        }
        return Optional.of(worst.check().problem().with(place));
    }

    /** The verdict in isothermal air with sound waves, where a non-hydrostatic model is checked on a column. */
    Optional<Verdict> sound() {
        return sound;
    }

    public Verdict overall() {
        return verdict;
    }

    /** The name of the fastest wave. */
    String wave() {
        return once("wave", () -> {
            if (Double.isNaN(gamma()) || worst.verdict() == Verdict.STABLE) return "none";
            Root root = Waves.roots(worst.check().problem(), worst.worst().at(), monitor)
                    .get(0);
            return root.wave() + (root.ambiguous() ? " mode (ambiguous)" : " mode");
        });
    }

    /** What the model's own diffusion does; empty if it has none that we know. */
    Optional<Diffused> diffused() {
        return once(
                "diffused",
                () -> ownDiffusion().map(own -> {
                    monitor.note("the model's diffusion is from " + own.origin());
                    return Diffused.of(survey, own.diffuser(), monitor);
                }));
    }

    private Optional<OwnDiffusion> ownDiffusion() {
        Values options = survey.first().problem().options();
        if (model.isEmpty()
                || options.has(Flow.DIFFUSION)
                || !survey.first().problem().equations().uses(Physics.K)) {
            return Optional.empty();
        }
        if (!options.has(Flow.DX)) {
            monitor.note("the model's diffusion is left out, since it depends on the grid: give dx");
            return Optional.empty();
        }
        try {
            return model.get().diffusion(options.number(Flow.DX));
        } catch (InputException e) {
            monitor.note("the model's diffusion is left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Whether the worst case is stable once the reference pressure is that of the ground. */
    boolean isDueToReferencePressure() {
        return once("pressure", () -> {
            Problem problem = check().problem();
            if (!check().hasProfile()
                    || !problem.hasReference()
                    || problem.point().get(Layers.PS) == problem.point().get(Layers.PREF)) {
                return false;
            }
            return new Judge(new Survey(List.of(new Survey.Case("", check()))), worst.lead(), monitor)
                    .isStable(p -> p.with(Layers.PREF, problem.point().get(Layers.PS)));
        });
    }

    /** Whether a range of stable temperatures is searched. For each of several atmospheres that would take too long. */
    boolean hasRange() {
        return !Survey.hasAtmospheres(survey.first().problem().options());
    }

    Check first() {
        return survey.first();
    }

    @Override
    public List<Interval> stableRange() {
        return once(
                "range",
                () -> !hasRange()
                        ? List.<Interval>of()
                        : survey.cases().stream()
                                .limit(first().hasProfile() ? 1 : Long.MAX_VALUE)
                                .map(one -> one.check().stableTemperatures(monitor))
                                .reduce(Findings::common)
                                .orElseThrow());
    }

    private static List<Interval> common(List<Interval> some, List<Interval> others) {
        return some.stream()
                .flatMap(a -> others.stream()
                        .filter(b -> a.lower() <= b.upper() && b.lower() <= a.upper())
                        .map(b -> new Interval(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()))))
                .toList();
    }

    /** The stable temperatures of isothermal air, where a column is checked and that is wanted beside it. */
    Optional<List<Interval>> isothermalRange() {
        return once("isothermal", () -> isothermal.map(check -> check.stableTemperatures(monitor)));
    }

    Optional<Check> isothermal() {
        return isothermal;
    }

    List<Advisor.Advice> cures() {
        // Advice from a hydrostatic column would be no cure while the sound waves grow.
        boolean pointless = worst.verdict() == Verdict.STABLE
                || Double.isNaN(gamma())
                || lacksSound() && sound.orElseThrow() != Verdict.STABLE;
        return once(
                "cures",
                () -> pointless ? List.<Advisor.Advice>of() : new Advisor(survey, model).advise(worst.lead(), monitor));
    }

    OptionalDouble steepestSlope() {
        return once(
                "slope",
                () -> first().problem().point().get(Physics.SLOPE) == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(first().steepestSlope(monitor)));
    }

    /** The shell's exit status: 0 stable, 1 unstable, 3 weak growth, 4 undecided. 2 is bad input. */
    public int status() {
        return switch (verdict) {
            case STABLE -> 0;
            case UNSTABLE -> 1;
            case WEAK -> 3;
            case UNDECIDED -> 4;
        };
    }

    @Override
    public String verdict() {
        return verdict.toString();
    }

    @Override
    public double gamma() {
        return worst.gamma();
    }

    @Override
    public double efolding() {
        return worst.efolding();
    }

    @Override
    public Map<String, Map<String, String>> advice() {
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        cures().stream()
                .filter(a -> !a.lines().isEmpty())
                .forEach(a -> all.put(a.key(), a.options().asMap()));
        return Collections.unmodifiableMap(all);
    }

    @Override
    public String text() {
        List<String> lines = new ArrayList<>();
        new ReportText(this).print(lines::add);
        return String.join("\n", lines);
    }

    @Override
    public String json() {
        return ReportJson.of(this);
    }

    @Override
    public String toString() {
        return text();
    }
}
