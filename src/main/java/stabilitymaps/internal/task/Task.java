package stabilitymaps.internal.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.SplitExplicit;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.MapFile;
import stabilitymaps.internal.formats.output.Output;
import stabilitymaps.internal.formats.output.Provenance;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.options.Options;

/**
 * One command. Its dialog, macro keys, flags, help and SciJava inputs are all made from what it says here. Text is parsed
 * as it enters, and everything below takes {@link Values}.
 *
 * @param <R> what the API returns for it
 */
public abstract class Task<R> {
    /** The file that any task can write its outcome to. */
    public static final Parameter OUT = Parameter.text(
            "out", Parameter.Kind.OUTPUT_FILE, "Save as", "the file to write; its extension picks the format");

    /** The parameters that stay out of sight until one of some others is set. */
    private static final Map<Parameter, List<Parameter>> SWITCHES = Map.of(
            Flow.ADVECTION,
            List.of(Flow.WIND),
            Flow.ORDER,
            List.of(Flow.DIFFUSION),
            Flow.DIFFUSED,
            List.of(Flow.DIFFUSION),
            Flow.DX,
            List.of(Flow.ADVECTION, Flow.GRID, Flow.DIFFUSION, SplitExplicit.DIVDAMP),
            Flow.DZ,
            List.of(Flow.GRID),
            Flow.DIAGONAL,
            List.of(Flow.DX));

    private final String name;
    private final String title;
    private final String summary;

    Task(String name, String title, String summary) {
        this.name = name;
        this.title = title;
        this.summary = summary;
    }

    /** The subcommand. */
    public String name() {
        return name;
    }

    /** The menu entry. */
    public String title() {
        return title;
    }

    /** What it does, in one line. */
    public String summary() {
        return summary;
    }

    /** Its parameters, in groups. */
    public abstract List<Section> sections();

    /** The extensions that {@link #OUT} may have; none if the task handles it itself. */
    public abstract List<String> formats();

    abstract Outcome<R> compute(Values options, Monitor monitor);

    /** Named sets of options. */
    public Map<String, Options> presets() {
        return parameters().contains(ModelSettings.MODEL) ? Presets.MODELS : Map.of();
    }

    /** The parameter that the shell takes without a flag. */
    public Optional<Parameter> positional() {
        return Optional.empty();
    }

    /** Whether its lines are its table, set in columns for the shell. */
    public boolean alignsTable() {
        return false;
    }

    /** Whether a parameter has a meaning, given the other options. */
    public boolean applies(Parameter p, Values options) {
        if (Spectrum.RANGES.contains(p) && (options.flag(Spectrum.WORST) || !Flow.ALL.contains(p))) {
            return options.flag(Spectrum.WORST);
        }
        if (isSwitchedOff(p, options)) return false;
        if (p.equals(ModelSettings.BLOCK) && !Systems.selected(options).uses(p)) {
            return options.has(ModelSettings.NAMELIST);
        }
        if (Layers.PLACE.contains(p)
                && Systems.selected(implied().with(options)).layered().isPresent()) {
            return FileSources.isFile(options.text(Layers.PROFILE))
                    || FileSources.isFile(options.text(Layers.REFPROFILE));
        }
        if (p.equals(Measure.WAVE)) return Quantity.of(options).isOfOneWave();
        if (options.flag(Spectrum.WORST) && (p.equals(Physics.K) || p.equals(Physics.NU))) return false;
        return Problem.applies(p, implied().with(options));
    }

    private static boolean isSwitchedOff(Parameter p, Values options) {
        return SWITCHES.containsKey(p) && SWITCHES.get(p).stream().noneMatch(on -> isOn(on, options));
    }

    private static boolean isOn(Parameter p, Values options) {
        return !options.isDefault(p)
                        && (!isSwitchedOff(p, options) || p.equals(Flow.DX) && options.flag(Spectrum.WORST))
                || MapPlan.AXES.stream()
                        .anyMatch(axis -> options.text(axis.name()).equals(p.name()));
    }

    /** Whether a parameter that is left out takes its default, given the other options. */
    public boolean takesDefault(Parameter p, Values options) {
        return true;
    }

    /** The values that would be used, as far as they follow from the options. */
    public Values effective(Values options) {
        return Problem.of(options, FileSources.READER, Tasks.SILENT).fixed();
    }

    /** The defaults that it has of its own, and that do not follow from other options. */
    public Values defaults() {
        return implied().has(Systems.SYSTEM) ? effective(implied()).only(Problem.parameters()) : Values.NONE;
    }

    /** All its parameters. */
    public final List<Parameter> parameters() {
        return sections().stream()
                .flatMap(section -> section.parameters().stream())
                .toList();
    }

    /** The options, checked, together with those that a file named in them gives. */
    public final Values resolve(Options given, Monitor monitor) {
        return complete(given.parsed(parameters()), monitor);
    }

    /** Checked options with what they and the task imply, over those of their namelist. */
    final Values complete(Values checked, Monitor monitor) {
        protectInputs(checked);
        Values given = Problem.bound(implied().with(checked));
        Optional<ModelSettings> model = ModelSettings.of(given, monitor);
        Values options =
                model.map(settings -> fromFile(given, settings, monitor)).orElse(given);
        if (!checked.has(Systems.SYSTEM) && wantsColumn(options)) {
            boolean sound = model.filter(ModelSettings::isElastic).isPresent()
                    && (keepsSound() || options.has(ModelSettings.MODEL));
            options = options.with(Systems.SYSTEM, (sound ? Systems.elasticColumn() : Systems.usualColumn()).name());
        }
        return model.isPresent() ? model.get().under(options, this::applies, monitor) : options;
    }

    /** Whether some options that name no system ask for a column. */
    boolean wantsColumn(Values options) {
        return implied().has(Systems.SYSTEM) || options.has(Layers.LEVELS) || options.has(Layers.PROFILE);
    }

    /** Whether the column of a non-hydrostatic namelist has sound waves, unless the user says otherwise. */
    boolean keepsSound() {
        return false;
    }

    /** The options with anything more that this task takes from a model's file. */
    Values fromFile(Values options, ModelSettings model, Monitor monitor) {
        return options;
    }

    private void protectInputs(Values options) {
        if (options.has(OUT)) Output.protect(TextFile.path(options, OUT), options, parameters());
    }

    /** Options that the task has unless others are given. */
    Values implied() {
        return Values.NONE;
    }

    /** Whether it has several cases, and so calls {@link #complete} itself for each. */
    boolean hasCases() {
        return false;
    }

    /** Adds a picture that is too costly to make unless someone will see it. */
    Outcome<R> illustrate(Outcome<R> outcome, Values options, boolean shown, Monitor monitor) {
        return outcome;
    }

    /** Checks the options, computes, and writes the file if one is asked for. */
    public final Outcome<R> run(Options given, Monitor monitor) {
        return run(given, false, monitor);
    }

    /** The same, for a front end that may show all of the outcome. */
    public final Outcome<R> run(Options given, boolean shown, Monitor monitor) {
        Tasks.Notes once = new Tasks.Notes(monitor);
        Values checked = given.parsed(parameters());
        protectInputs(checked);
        Values options = hasCases() ? checked : complete(checked, once);
        boolean saves = options.has(OUT) && !formats().isEmpty();
        if (saves) Output.check(TextFile.path(options, OUT), formats());
        FigureFile.check(options);
        try {
            Outcome<R> outcome = compute(options, once);
            if (saves || shown) outcome = illustrate(outcome, options, shown, once);
            if (saves) {
                save(outcome, options, new Provenance(name, checked.without(List.of(OUT))), once.said());
            }
            return outcome;
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    "this needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use: take fewer samples, or raise its limit (-Xmx)",
                    e);
        }
    }

    /** Writes the file that {@link #OUT} names. */
    void save(Outcome<R> outcome, Values options, Provenance origin, List<String> notes) {
        Path file = TextFile.path(options, OUT);
        boolean picture = FigureFile.FORMATS.contains(Output.format(file));
        if (picture && !outcome.figures().isEmpty()) {
            FigureFile.save(outcome.figures().get(0), file, options, origin);
        } else if (outcome.map() != null) {
            MapFile.save(outcome.map(), file, options);
        } else {
            outcome.table().save(file, options);
        }
    }
}
