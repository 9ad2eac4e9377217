package stabilitymaps.internal.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.analysis.Measure;
import stabilitymaps.internal.analysis.Problem;
import stabilitymaps.internal.analysis.Quantity;
import stabilitymaps.internal.analysis.Spectrum;
import stabilitymaps.internal.io.FigureFile;
import stabilitymaps.internal.io.MapFile;
import stabilitymaps.internal.io.Output;
import stabilitymaps.internal.io.Provenance;
import stabilitymaps.internal.model.ModelSettings;
import stabilitymaps.internal.parameter.Options;
import stabilitymaps.internal.parameter.Parameter;
import stabilitymaps.internal.settings.SettingsFile;
import stabilitymaps.internal.system.Column;
import stabilitymaps.internal.system.Physics;
import stabilitymaps.internal.system.Systems;

/** One command. Its dialog, macro keys, flags, help and SciJava inputs are all made from what it says here. */
public abstract class Task {
    /** The file that any task can write its outcome to. */
    public static final Parameter OUT = Parameter.text(
            "out", Parameter.Kind.OUTPUT_FILE, "Save as", "the file to write; its extension picks the format");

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

    abstract Outcome compute(Options options, Monitor monitor);

    /** Named sets of options. */
    public Map<String, Options> presets() {
        return Map.of();
    }

    /** The parameter that the shell takes without a flag. */
    public Optional<Parameter> positional() {
        return Optional.empty();
    }

    /** Whether a parameter has a meaning, given the other options. */
    public boolean applies(Parameter p, Options options) {
        if (Spectrum.RANGES.contains(p)) return options.flag(Spectrum.WORST);
        if (p.equals(ModelSettings.BLOCK) && !Systems.selected(options).uses(p))
            return options.has(ModelSettings.NAMELIST);
        if (p.equals(Measure.WAVE)) return Quantity.of(options).isOfOneWave();
        if (options.flag(Spectrum.WORST) && (p.equals(Physics.K) || p.equals(Physics.NU))) return false;
        return Problem.applies(p, options.with(implied()));
    }

    /** The values that would be used, as far as they follow from the options. */
    public Options effective(Options options) {
        return Problem.of(options, Tasks.SILENT).fixed();
    }

    /** All its parameters. */
    public final List<Parameter> parameters() {
        return sections().stream()
                .flatMap(section -> section.parameters().stream())
                .toList();
    }

    /** The options, checked, together with those that a file named in them gives. */
    public final Options resolve(Options given, Monitor monitor) {
        return complete(given.checked(parameters()), monitor);
    }

    /** Checked options with what they and the task imply, over those of their namelist. */
    final Options complete(Options checked, Monitor monitor) {
        protectInputs(checked);
        Options options = checked.with(implied());
        if (!options.has(Systems.SYSTEM) && (options.has(Column.LEVELS) || options.has(Column.PROFILE))) {
            options = options.with(Systems.SYSTEM, Column.NAME);
        }
        return options.has(ModelSettings.NAMELIST)
                ? model(options, monitor).under(options, this::applies, monitor)
                : options;
    }

    private void protectInputs(Options options) {
        if (options.has(OUT)) Output.protect(options.path(OUT), options, parameters());
    }

    static ModelSettings model(Options options, Monitor monitor) {
        return ModelSettings.of(
                SettingsFile.read(options.path(ModelSettings.NAMELIST), options.text(ModelSettings.BLOCK), monitor));
    }

    /** Options that the task fixes. */
    Options implied() {
        return Options.NONE;
    }

    /** Whether it has several cases, and so calls {@link #complete} itself for each. */
    boolean hasCases() {
        return false;
    }

    /** Adds a picture that is too costly to make unless someone will see it. */
    Outcome illustrate(Outcome outcome, Options options, Monitor monitor) {
        return outcome;
    }

    /** Checks the options, computes, and writes the file if one is asked for. */
    public final Outcome run(Options given, Monitor monitor) {
        return run(given, false, monitor);
    }

    /** The same, for a front end that may show all of the outcome. */
    public final Outcome run(Options given, boolean shown, Monitor monitor) {
        Monitor once = Tasks.withoutRepeats(monitor);
        Options checked = given.checked(parameters());
        protectInputs(checked);
        Options options = hasCases() ? checked : complete(checked, once);
        boolean saves = options.has(OUT) && !formats().isEmpty();
        if (saves) Output.check(options.path(OUT), formats());
        FigureFile.check(options);
        try {
            Outcome outcome = compute(options, once);
            if (saves || shown) outcome = illustrate(outcome, options, once);
            if (saves) {
                save(outcome, options, new Provenance(name, checked.without(List.of(OUT))));
            }
            return outcome;
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    "this needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use: take fewer samples, or raise its limit (-Xmx)",
                    e);
        }
    }

    private static void save(Outcome outcome, Options options, Provenance origin) {
        Path file = options.path(OUT);
        boolean picture = Set.of("png", "svg").contains(Output.format(file));
        if (picture && !outcome.figures().isEmpty()) {
            FigureFile.save(outcome.figures().get(0), file, options, origin);
        } else if (outcome.map() != null) {
            MapFile.save(outcome.map(), file, options);
        } else {
            outcome.table().save(file, options);
        }
    }
}
