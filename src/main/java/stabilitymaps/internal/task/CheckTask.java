package stabilitymaps.internal.task;

import java.util.List;
import java.util.Optional;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.analysis.Problem;
import stabilitymaps.internal.analysis.Spectrum;
import stabilitymaps.internal.analysis.Verdict;
import stabilitymaps.internal.io.FigureFile;
import stabilitymaps.internal.io.MapFile;
import stabilitymaps.internal.map.MapData;
import stabilitymaps.internal.map.MapPlan;
import stabilitymaps.internal.model.Check;
import stabilitymaps.internal.model.Findings;
import stabilitymaps.internal.model.ModelSettings;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.system.Column;
import stabilitymaps.internal.system.Physics;
import stabilitymaps.internal.system.Systems;

/** Says whether a model's settings are safe, and what to change. */
final class CheckTask extends Task {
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
                Section.common("Model", ModelSettings.NAMELIST, Spectrum.DX, Spectrum.DZ, Physics.SLOPE),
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
    public boolean applies(Parameter p, Options options) {
        if (p.equals(Check.TMIN) || p.equals(Check.TMAX)) return Problem.applies(Physics.TBAR, options);
        return super.applies(p, options.with(Spectrum.WORST, true));
    }

    @Override
    public Options effective(Options options) {
        return Check.of(options, Tasks.SILENT).waves().fixed();
    }

    @Override
    Outcome compute(Options options, Monitor monitor) {
        Optional<ModelSettings> model =
                options.has(ModelSettings.NAMELIST) ? Optional.of(model(options, Tasks.SILENT)) : Optional.empty();
        Optional<Check> elastic = model.filter(
                        m -> m.isElastic() && options.text(Systems.SYSTEM).equals(Column.NAME))
                .map(m -> Check.of(
                        complete(
                                options.without(Column.OWN)
                                        .without(Column.PLACE)
                                        .with(Systems.SYSTEM, "euler"),
                                Tasks.SILENT),
                        Tasks.SILENT));
        Findings findings = new Findings(Check.of(options, monitor), model, elastic, monitor);
        List<String> lines =
                (options.flag(JSON) ? findings.json() : findings.text()).lines().toList();
        return new Outcome(findings, lines, null, null, List.of(), findings.status());
    }

    @Override
    Outcome illustrate(Outcome outcome, Options options, Monitor monitor) {
        Check check = Check.of(options, monitor);
        MapData map = check.map(monitor);
        return outcome.with(map).with(MapFile.figure(map, options, List.of(check.mark())));
    }
}
