package stabilitymaps.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Euler;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.MapFile;
import stabilitymaps.internal.task.check.Check;
import stabilitymaps.internal.task.check.Findings;
import stabilitymaps.internal.task.model.ModelSettings;

/** Says whether a model's settings are safe, and what to change. */
final class CheckTask extends Task<ModelReport> {
    private static final Parameter JSON = Parameter.flag("json", "As JSON", "print the report as JSON");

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
                Section.common("Model", ModelSettings.NAMELIST, Flow.DX, Flow.DZ, Physics.SLOPE),
                Section.common("Verdict", Check.TMIN, Check.TMAX, Verdict.SLOW, OUT),
                Section.more("Waves", List.of(Spectrum.KMIN, Spectrum.KMAX, Spectrum.NUMIN, Spectrum.NUMAX)),
                Section.more("Figure", FigureFile.ALL),
                Section.more("Computation", List.of(JSON, Problem.TOLERANCE, MapPlan.THREADS)));
    }

    @Override
    public List<String> formats() {
        return MapFile.FORMATS;
    }

    @Override
    public Optional<Parameter> positional() {
        return Optional.of(ModelSettings.NAMELIST);
    }

    @Override
    public boolean applies(Parameter p, Values options) {
        if (p.equals(Check.TMIN) || p.equals(Check.TMAX)) return Problem.applies(Physics.TBAR, options);
        return super.applies(p, options.with(Spectrum.WORST, true));
    }

    @Override
    public Values effective(Values options) {
        return Check.of(options, Tasks.SILENT).waves().fixed();
    }

    @Override
    Outcome<ModelReport> compute(Values options, Monitor monitor) {
        Optional<ModelSettings> model =
                options.has(ModelSettings.NAMELIST) ? Optional.of(model(options, Tasks.SILENT)) : Optional.empty();
        Optional<Check> elastic = model.filter(m ->
                        m.isElastic() && Systems.selected(options).layered().isPresent())
                .map(m -> Check.of(
                        complete(
                                options.without(Layers.OWN)
                                        .without(Layers.PLACE)
                                        .with(Systems.SYSTEM, Euler.NAME),
                                Tasks.SILENT),
                        Tasks.SILENT));
        if (elastic.isEmpty() && Systems.selected(options).layered().isPresent()) {
            Stream.of(Check.TMIN, Check.TMAX)
                    .filter(options::has)
                    .forEach(p -> monitor.note(p + " is ignored: a column is checked on its own profile"));
        }
        Findings findings = new Findings(Check.of(options, monitor), model, elastic, monitor);
        List<String> lines =
                (options.flag(JSON) ? findings.json() : findings.text()).lines().toList();
        Summary summary = options.flag(JSON) ? null : new Summary(findings.overall(), findings.paragraphs());
        return new Outcome<>(findings, lines, null, null, List.of(), findings.status(), summary);
    }

    @Override
    Outcome<ModelReport> illustrate(Outcome<ModelReport> outcome, Values options, boolean shown, Monitor monitor) {
        Check check = Check.of(options, monitor);
        MapData map = check.map(monitor);
        return outcome.with(map).with(MapFile.figure(map, options, List.of(check.mark())));
    }
}
