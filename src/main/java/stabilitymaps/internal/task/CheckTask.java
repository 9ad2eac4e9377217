package stabilitymaps.internal.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.Euler;
import stabilitymaps.internal.engine.system.Hydrostatic;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.MapFile;
import stabilitymaps.internal.formats.output.Output;
import stabilitymaps.internal.formats.output.Provenance;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.check.Check;
import stabilitymaps.internal.task.check.Findings;
import stabilitymaps.internal.task.check.ReportPage;
import stabilitymaps.internal.task.check.ReportText;
import stabilitymaps.internal.task.check.Survey;
import stabilitymaps.internal.task.model.ModelSettings;

/** Says whether a model's settings are safe, and what to change. */
final class CheckTask extends Task<ModelReport> {
    private static final Parameter JSON = Parameter.flag("json", "As JSON", "print the report as JSON");
    private static final String PAGE = "html";

    /** Any of these keeps a check from taking the levels of its namelist. */
    private static final List<Parameter> ISOTHERMAL =
            List.of(Physics.SLOPE, Check.TMIN, Check.TMAX, Spectrum.NUMIN, Spectrum.NUMAX, Flow.DZ);

    CheckTask() {
        super(
                "check",
                "Check Model",
                "whether a model's settings are stable, over which temperatures, and what to change");
    }

    @Override
    public List<Section> sections() {
        return Section.aroundProblem(
                List.of(Physics.ALPHA, Physics.TBAR, Physics.K, Physics.NU),
                Section.common(
                        "Model",
                        ModelSettings.MODEL,
                        ModelSettings.NAMELIST,
                        Layers.LEVELS,
                        Flow.DX,
                        Flow.DZ,
                        Physics.TACOUSTIC,
                        Physics.SLOPE),
                Section.common("Verdict", Check.TMIN, Check.TMAX, Survey.ATMOSPHERES, Verdict.SLOW, OUT),
                Section.more("Waves", List.of(Spectrum.KMIN, Spectrum.KMAX, Spectrum.NUMIN, Spectrum.NUMAX)),
                Section.more("Figure", FigureFile.ALL),
                Section.more("Computation", List.of(JSON, Problem.TOLERANCE, Workers.THREADS)));
    }

    @Override
    public List<String> formats() {
        return Stream.concat(Stream.of(PAGE), MapFile.FORMATS.stream()).toList();
    }

    @Override
    public Optional<Parameter> positional() {
        return Optional.of(ModelSettings.NAMELIST);
    }

    @Override
    public boolean applies(Parameter p, Values options) {
        if (p.equals(Check.TMIN) || p.equals(Check.TMAX)) return Problem.applies(Physics.TBAR, options);
        if (p.equals(Survey.ATMOSPHERES)) {
            return Systems.selected(options).layered().isPresent();
        }
        // Levels turn the check into that of a column.
        return p.equals(Layers.LEVELS) || super.applies(p, options.with(Spectrum.WORST, true));
    }

    @Override
    public boolean takesDefault(Parameter p, Values options) {
        return !p.equals(Layers.LEVELS) || Systems.selected(options).layered().isPresent();
    }

    @Override
    public Values effective(Values options) {
        return Check.of(options, Tasks.SILENT).waves().fixed().with(options.only(List.of(Flow.DX, Flow.DZ)));
    }

    @Override
    boolean wantsColumn(Values options) {
        return super.wantsColumn(options) || Survey.hasAtmospheres(options);
    }

    @Override
    boolean keepsSound() {
        return true;
    }

    @Override
    Values fromFile(Values options, ModelSettings model, Monitor monitor) {
        boolean isothermal = options.has(Systems.SYSTEM)
                        && Systems.selected(options).layered().isEmpty()
                || !ISOTHERMAL.stream().allMatch(options::isDefault);
        if (!model.hasLevels() || options.has(Layers.LEVELS) || isothermal) return options;
        monitor.note("the levels are taken from the namelist; system = "
                + (model.isElastic() ? Euler.NAME : Hydrostatic.NAME) + " checks isothermal air alone");
        Values levels = options.with(Layers.LEVELS, options.text(ModelSettings.NAMELIST));
        return options.has(Flow.DX) || options.has(Spectrum.KMAX) || Double.isNaN(model.spacing())
                ? levels
                : levels.with(Flow.DX, model.spacing());
    }

    private static boolean hasOwnLevels(Values options) {
        return options.has(Layers.LEVELS) && options.text(Layers.LEVELS).equals(options.text(ModelSettings.NAMELIST));
    }

    /** The same model in isothermal air, which a column of a non-hydrostatic model, or on its file's levels, has beside it. */
    private Optional<Check> isothermal(Values options, Optional<ModelSettings> model) {
        if (Systems.selected(options).layered().isEmpty()) return Optional.empty();
        return model.filter(m -> m.isElastic() || hasOwnLevels(options))
                .map(m -> Check.of(
                        complete(
                                options.without(Layers.OWN)
                                        .without(Layers.PLACE)
                                        .without(List.of(Flow.WIND, Survey.ATMOSPHERES))
                                        .with(Systems.SYSTEM, m.isElastic() ? Euler.NAME : Hydrostatic.NAME),
                                Tasks.SILENT),
                        Tasks.SILENT));
    }

    @Override
    Outcome<ModelReport> compute(Values options, Monitor monitor) {
        Optional<ModelSettings> model = ModelSettings.of(options, Tasks.SILENT);
        Optional<Check> isothermal = isothermal(options, model);
        if (isothermal.isEmpty() && Systems.selected(options).layered().isPresent()) {
            Stream.of(Check.TMIN, Check.TMAX)
                    .filter(options::has)
                    .forEach(p -> monitor.note(p + " is ignored: a column is checked on its own profile"));
        }
        if (options.has(OUT)) {
            Survey.atmospheres(options, Tasks.SILENT)
                    .values()
                    .forEach(air -> Output.protect(TextFile.path(options, OUT), air, air.parameters()));
        }
        Findings findings = new Findings(Survey.of(options, monitor), model, isothermal, monitor);
        if (options.flag(JSON)) {
            return new Outcome<>(
                    findings, findings.json().lines().toList(), null, null, List.of(), findings.status(), null);
        }
        ReportText text = new ReportText(findings);
        List<String> lines = new ArrayList<>();
        text.print(line -> {
            lines.add(line);
            if (monitor instanceof Printer printer) printer.print(line);
        });
        return new Outcome<>(
                findings,
                List.copyOf(lines),
                null,
                null,
                List.of(),
                findings.status(),
                new Summary(findings.overall(), text.paragraphs()));
    }

    @Override
    Outcome<ModelReport> illustrate(Outcome<ModelReport> outcome, Values options, boolean shown, Monitor monitor) {
        Findings findings = (Findings) outcome.value();
        // A file of its own keeps the map over temperatures, where that is within reach.
        boolean alone =
                options.has(OUT) && !Output.format(TextFile.path(options, OUT)).equals(PAGE);
        Check check = alone && hasOwnLevels(options)
                ? isothermal(options, ModelSettings.of(options, Tasks.SILENT)).orElseThrow()
                : findings.check();
        boolean overWaves =
                check.hasProfile() && !(alone && check.problem().equations().isHydrostatic());
        Check.Picture picture = overWaves
                ? check.overWaves(findings.worstWave().orElse(check.problem()).point(), monitor)
                : check.overAir(monitor);
        List<Figure> figures = new ArrayList<>(List.of(MapFile.figure(
                picture.map(), alone ? options : options.without(List.of(FigureFile.TITLE)), List.of(picture.mark()))));
        if (shown || !alone) {
            findings.worstWave().flatMap(wave -> ModeFigure.of(wave, monitor)).ifPresent(figures::add);
        }
        Outcome<ModelReport> drawn = outcome.with(picture.map()).withFigures(figures);
        return outcome.summary() == null
                ? drawn
                : drawn.with(outcome.summary().with(figures.stream().skip(1).findAny()));
    }

    @Override
    void save(Outcome<ModelReport> outcome, Values options, Provenance origin, List<String> notes) {
        Path file = TextFile.path(options, OUT);
        if (!Output.format(file).equals(PAGE)) {
            super.save(outcome, options, origin, notes);
            return;
        }
        Findings findings = (Findings) outcome.value();
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put(
                "Growth per step. The bar marks this model, and all of it should lie where nothing grows.",
                outcome.figures().get(0));
        outcome.figures().stream()
                .skip(1)
                .forEach(mode -> figures.put(
                        findings.overall() == Verdict.STABLE
                                ? "No wave grows. This is one of the least damped."
                                : "The fastest wave.",
                        mode));
        String subject = options.has(ModelSettings.NAMELIST)
                ? TextFile.path(options, ModelSettings.NAMELIST).getFileName().toString()
                : options.has(ModelSettings.MODEL)
                        ? ModelSettings.title(options.text(ModelSettings.MODEL))
                        : options.text(Schemes.SCHEME);
        String page = ReportPage.of(
                findings,
                options.has(FigureFile.TITLE) ? options.text(FigureFile.TITLE) : "Stability check of " + subject,
                figures,
                notes,
                origin.command());
        Output.write(file, temporary -> Files.writeString(temporary, page));
    }
}
