package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stabilitymaps.api.Comparison;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.LongestStep;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.figure.ColourScale;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.Output;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.formats.scheme.SchemeFile;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.check.Check;
import stabilitymaps.internal.task.options.OptionLine;

/** Compares several schemes on one problem. */
final class CompareTask extends Task<List<Comparison>> {
    private static final Parameter SCHEMES = Parameter.text(
                    "schemes",
                    Parameter.Kind.TEXT,
                    "Schemes",
                    "the schemes to compare, each with any options of its own, such as 'ars343, ark2, 3tl asselin=0.1'")
            .byDefault("2tl iterations=2, 3tl, ars343, ark2")
            .yielding();
    private static final Parameter SOLVE_COST = Parameter.number(
                    "solvecost",
                    "Cost of a solve",
                    Domain.atLeast(0),
                    "the cost of one implicit solve, in evaluations of the explicit terms")
            .byDefault(1)
            .yielding();

    /** A comma between digits is a decimal one, unless a name such as 3tl follows. */
    private static final Pattern SEPARATOR = Pattern.compile(";|(?<!\\d),|,(?![\\d]+([eEdD][+-]?\\d+)?(?![\\w-]))");

    CompareTask() {
        super(
                "compare",
                "Compare Schemes",
                "the longest stable step, cost and accuracy of several schemes on one problem");
    }

    @Override
    public List<Section> sections() {
        return Section.aroundProblem(
                List.of(Schemes.SCHEME),
                Section.common("Schemes", SCHEMES, Flow.SPLITTING, Flow.LINEARISED, Flow.DX, Flow.DZ),
                Section.common("Result", Check.TMIN, Check.TMAX, SOLVE_COST, OUT),
                Section.spectrum(),
                Section.more(
                        "Panels",
                        Stream.of(AxisOptions.X, AxisOptions.Y)
                                .flatMap(axis -> axis.all().stream())
                                .toList()),
                Section.more("Figure", FigureFile.ALL),
                Section.more("Computation", List.of(Measure.WAVE, Verdict.SLOW, Problem.TOLERANCE, Workers.THREADS)));
    }

    @Override
    public List<String> formats() {
        return FigureFile.WITH_TABLE;
    }

    @Override
    public Optional<Parameter> positional() {
        return Optional.of(SCHEMES);
    }

    @Override
    public boolean alignsTable() {
        return true;
    }

    @Override
    boolean hasCases() {
        return true;
    }

    @Override
    public boolean applies(Parameter p, Values options) {
        if (p.equals(Check.TMIN) || p.equals(Check.TMAX)) return Problem.applies(Physics.TBAR, options);
        if (p.equals(Measure.WAVE)) return true;
        if (Spectrum.RANGES.contains(p)) return super.applies(p, options.with(Spectrum.WORST, true));
        // Each entry may name another scheme.
        return isOfScheme(p) || super.applies(p, options);
    }

    private List<Contender> contenders(Values options, Monitor monitor) {
        List<String> own = options.has(Schemes.FILE)
                ? SchemeFile.all(options, monitor).stream().map(Scheme::name).toList()
                : List.of();
        List<String> entries = new ArrayList<>(SEPARATOR
                .splitAsStream(options.text(SCHEMES))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> entry.contains("=") ? Stream.of(entry) : Stream.of(entry.split("\\s+")))
                .toList());
        if (entries.stream().noneMatch(entry -> own.contains(entry.split("\\s")[0]))) entries.addAll(own);
        if (entries.isEmpty() || entries.size() > MapFigure.MAX_PANELS) {
            throw options.refuse(
                    SCHEMES,
                    "is not allowed: it comes to " + entries.size() + " schemes, and 1 to " + MapFigure.MAX_PANELS
                            + " can be compared");
        }
        List<Contender> contenders = entries.stream()
                .map(entry -> contender(entry, options, own, monitor))
                .toList();
        for (Parameter p : options.parameters()) {
            if (!isOfScheme(p) || options.isDefault(p)) continue;
            List<String> without = contenders.stream()
                    .filter(one -> !one.problem().options().has(p))
                    .map(Contender::label)
                    .toList();
            if (without.size() == contenders.size()) {
                throw options.refuse(p, "is not allowed: none of these schemes has it");
            }
            if (!without.isEmpty()) monitor.note(p + " does not apply to " + String.join(", ", without));
        }
        return contenders;
    }

    private static boolean isOfScheme(Parameter p) {
        return Schemes.parameters().contains(p) && !p.equals(Schemes.FILE)
                || p.equals(Flow.SPLITTING)
                || p.equals(Flow.LINEARISED);
    }

    /** A shared option goes to the schemes that have it. */
    private Contender contender(String entry, Values shared, List<String> inFile, Monitor monitor) {
        Values own = OptionLine.parse(entry.split("\\s")[0].contains("=") ? entry : Schemes.SCHEME + "=" + entry)
                .parsed(Measure.caseParameters());
        boolean filed = own.has(Schemes.FILE) || inFile.contains(own.text(Schemes.SCHEME));
        if (!filed) Schemes.named(SCHEMES, own.text(Schemes.SCHEME));
        Values all = complete(
                Problem.override(shared.without(List.of(Schemes.FILE)), own)
                        .with(filed && !own.has(Schemes.FILE) ? shared.only(List.of(Schemes.FILE)) : Values.NONE),
                monitor);
        Values fitting = all.without(all.parameters().stream()
                .filter(p -> isOfScheme(p) && !own.has(p) && !Problem.applies(p, all))
                .toList());
        return new Contender(
                        entry, Problem.of(fitting, FileSources.READER, monitor).requireDefined())
                .checked(monitor);
    }

    @Override
    Outcome<List<Comparison>> compute(Values options, Monitor monitor) {
        List<Contender> contenders = contenders(options, monitor);
        Comparison[] rows = new Comparison[contenders.size()];
        AtomicInteger done = new AtomicInteger();
        Workers.run(rows.length, Workers.threads(options), monitor, (i, worker) -> {
            rows[i] = contenders.get(i).assess(options.number(SOLVE_COST), worker);
            monitor.progress(done.incrementAndGet() / (rows.length + 1.0));
        });
        explain(contenders, List.of(rows), monitor);
        Table table = new Table(
                List.of("scheme", "stable_dt", "weak_dt", "cost", "dt_per_cost", "phase_error", "damping"),
                Stream.of(rows)
                        .map(row -> List.<Object>of(
                                row.scheme(),
                                row.stableStep(),
                                row.weakStep(),
                                row.cost(),
                                row.stepPerCost(),
                                row.phaseError(),
                                row.damping()))
                        .toList());
        return Outcome.of(List.of(rows)).with(table).with(table.lines());
    }

    private static void explain(List<Contender> all, List<Comparison> rows, Monitor monitor) {
        Contender first = all.get(0);
        Problem problem = first.problem();
        Values options = problem.options();
        if (!first.hasWaves()) {
            monitor.note(
                    "this system has one wave, and the limits are for its own frequencies; the panels show others");
        }
        if (!first.hasAir() && !(options.isDefault(Check.TMIN) && options.isDefault(Check.TMAX))) {
            monitor.note("tmin and tmax are ignored: this system has no isothermal air");
        }
        monitor.note("up to stable_dt no wave has Γ − 1 above " + Numbers.format(problem.tolerance())
                + ", and up to weak_dt none e-folds within " + Numbers.duration(options.number(Verdict.SLOW))
                + (first.hasAir()
                        ? ", in air of " + options.text(Check.TMIN) + " to " + options.text(Check.TMAX) + " K"
                        : ""));
        if (rows.stream().anyMatch(row -> row.weakStep() == LongestStep.LONGEST)) {
            monitor.note(
                    "a step of " + Numbers.format(LongestStep.LONGEST) + " s is the end of the search, and no limit");
        }
        if (problem.equations().uses(Physics.K) && !options.has(Flow.DX) && !options.has(Spectrum.KMAX)) {
            monitor.note("with no dx, the waves reach k = "
                    + Numbers.format(
                            problem.equations().restated(Physics.K).span().max()) + " rad/m");
        }
        if (all.stream().anyMatch(one -> one.problem().omitsDiagonal())) {
            monitor.note(
                    "the limits are for waves along one axis of the grid; diagonal = true gives those of the faster waves along its diagonal");
        }
        if (first.hasAir() && options.text(Flow.SPLITTING).equals("vertical") && !options.has(Flow.LINEARISED)) {
            monitor.note(
                    "the implicit terms are those of tref; most HEVI cores take the air's own, as linearised = actual does");
        }
        if (problem.equations().modal().isEmpty()) {
            monitor.note("a column has no one wave to give the phase error and damping of");
            return;
        }
        for (int i = 0; i < all.size(); i++) {
            Contender one = all.get(i);
            monitor.note("phase_error and damping " + (one.wave().equals(first.wave()) ? "" : "of " + one.label() + " ")
                    + "are those of " + one.wave());
            if (one.problem().point().get(Stepping.DT) > rows.get(i).weakStep()) {
                monitor.note("dt is beyond the limits of " + one.label()
                        + ", so its phase error and damping may say little");
            }
            if (Double.isNaN(rows.get(i).phaseError())) {
                monitor.note("under " + one.label() + " that wave cannot be told from another root: try a shorter dt");
            }
        }
    }

    @Override
    Outcome<List<Comparison>> illustrate(
            Outcome<List<Comparison>> outcome, Values options, boolean shown, Monitor monitor) {
        if (!shown && !FigureFile.FORMATS.contains(Output.format(TextFile.path(options, OUT)))) return outcome;
        List<Contender> contenders = contenders(options, monitor);
        List<MapFigure.Panel> panels = new ArrayList<>();
        Values shared = null;
        for (int i = 0; i < contenders.size(); i++) {
            MapData map = contenders
                    .get(i)
                    .plan(outcome.value(), Tasks.SILENT)
                    .compute(Tasks.part(monitor, i, contenders.size()));
            panels.add(new MapFigure.Panel(contenders.get(i).label(), map, 0));
            Values sofar = shared == null ? map.options() : shared;
            shared = sofar.only(sofar.parameters().stream()
                    .filter(p -> map.options().has(p) && map.options().text(p).equals(sofar.text(p)))
                    .toList());
        }
        ColourScale colours =
                ColourScale.of(panels.get(0).map(), options.number(FigureFile.CMIN), options.number(FigureFile.CMAX));
        return outcome.with(
                new MapFigure(panels, Heading.of(shared, options.text(FigureFile.TITLE)), colours, List.of()));
    }
}
