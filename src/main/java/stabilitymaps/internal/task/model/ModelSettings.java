package stabilitymaps.internal.task.model;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.settings.Namelist;
import stabilitymaps.internal.formats.settings.SettingsFile;
import stabilitymaps.internal.formats.text.TextFile;

/** A model's settings in our parameters. */
public abstract class ModelSettings {
    public static final Parameter NAMELIST = Parameter.text(
            "namelist",
            Parameter.Kind.INPUT_FILE,
            "Namelist",
            "a namelist of ARPEGE, AROME, the IFS or Isca, ACCORD's YAML or a run's listing; the other options override it");
    public static final Parameter BLOCK = Parameter.text(
                    "block", Parameter.Kind.TEXT, "Block", "the block of a YAML file to use, such as f4_AROME")
            .yielding();

    public static final Parameter MODEL = Parameter.choice(
                    "model",
                    "Model",
                    () -> Preset.ALL.stream().map(Preset::name).toList(),
                    "a model's usual settings, with its time step and grid; the other options override them")
            .worded(ModelSettings::title)
            .yielding();

    /** For each parameter that the settings do not settle, why. */
    final Map<Parameter, InputException> unsettled = new LinkedHashMap<>();

    Values options = Values.NONE;

    ModelSettings() {}

    /** The name by which a {@link #MODEL} is known. */
    public static String title(String model) {
        return Preset.named(model).title();
    }

    /** The settings of the namelist or the model that some options name, if they name one. */
    public static Optional<ModelSettings> of(Values options, Monitor monitor) {
        if (!options.has(NAMELIST)) {
            return Optional.of(options.text(MODEL))
                    .filter(model -> !model.isEmpty())
                    .map(model -> new PresetSettings(Preset.named(model)));
        }
        if (options.has(MODEL)) throw options.refuse(MODEL, "is given beside namelist: give only one of them");
        String name = options.text(NAMELIST).toLowerCase(Locale.ROOT);
        if (Preset.ALL.stream().anyMatch(preset -> preset.name().equals(name))
                && !Files.exists(TextFile.path(options, NAMELIST))) {
            throw options.refuse(NAMELIST, "is no file (did you mean model = " + name + "?)");
        }
        return Optional.of(of(SettingsFile.read(TextFile.path(options, NAMELIST), options.text(BLOCK), monitor)));
    }

    /** The settings of a namelist. */
    public static ModelSettings of(Namelist namelist) {
        return namelist.groups().contains(KnownKeys.ISCA.groups().get(0))
                ? new IscaSettings(namelist)
                : new IfsSettings(namelist);
    }

    /** Says what was read, what was assumed, and what could not be used. */
    abstract void report(Monitor monitor);

    /** Whether some options select the column of the model's own equations. */
    private boolean isOwnColumn(Values merged) {
        return Systems.selected(merged).layered().isPresent()
                && Systems.selected(merged).isHydrostatic() != isElastic();
    }

    /** Where the settings come from, in notes. */
    String source() {
        return "the namelist";
    }

    /** Its horizontal diffusion on a grid of this spacing; empty if it has none that we know. */
    public abstract Optional<OwnDiffusion> diffusion(double dx);

    /** Whether its file holds its levels too. */
    public boolean hasLevels() {
        return false;
    }

    /** The grid spacing that its file gives beside those levels; NaN if it gives none that is not among its options. */
    public double spacing() {
        return Double.NaN;
    }

    /** How advice is put to this model. */
    public abstract Dialect dialect();

    /** Whether the model has sound waves. */
    public abstract boolean isElastic();

    /**
     * The model's options under the user's own.
     *
     * @param needed whether a parameter has a meaning, given the options
     */
    public Values under(Values given, BiPredicate<Parameter, Values> needed, Monitor monitor) {
        Values own = options.without(given.has(Schemes.FILE) ? List.of(Schemes.SCHEME) : List.of())
                .without(given.has(Spectrum.KMAX) ? List.of(Flow.DX) : List.of());
        if (!Schemes.parametersOf(own.with(given)).contains(Ici.ITERATIONS)
                && own.text(Flow.ADVECTION).startsWith("lagrangian")) {
            own = own.without(List.of(Flow.ADVECTION));
        }
        if (Systems.selected(own.with(given)).layered().isEmpty()) own = own.without(Layers.OWN);
        // The usual wave may be too short for a coarse grid.
        double shortest = Math.PI / given.number(Flow.DX, own.number(Flow.DX));
        if (own.has(Flow.DX) && shortest < Values.NONE.number(Physics.K)) {
            own = own.with(Physics.K, Numbers.parse(Numbers.format(shortest / 2, 2)));
        }
        if (given.has(Schemes.FILE)) {
            monitor.note("schemefile takes the place of scheme " + options.text(Schemes.SCHEME) + " of " + source());
        }
        Values merged = own.with(given);
        unsettled.forEach((p, why) -> {
            if (!given.has(p) && needed.test(p, merged)) throw why;
        });
        report(monitor);
        if (isElastic()
                && Systems.selected(merged).layered().isPresent()
                && Systems.selected(merged).isHydrostatic()) {
            monitor.note("this column is hydrostatic, so it leaves out the model's sound waves and SITRA; system = "
                    + Systems.elasticColumn().name() + " has them");
        }
        String overridden = Problem.parameters().stream()
                .filter(p -> given.has(p)
                        && options.has(p)
                        && !(p.equals(Systems.SYSTEM) && isOwnColumn(merged))
                        && !given.text(p).equals(options.text(p)))
                .map(p -> p + " = " + given.text(p) + " in place of " + options.text(p))
                .collect(Collectors.joining(", "));
        if (!overridden.isEmpty()) monitor.note("given beside " + source() + ": " + overridden);
        return own.only(Problem.parameters().stream()
                        .filter(p -> needed.test(p, merged))
                        .toList())
                .with(given);
    }
}
