package stabilitymaps.internal.task.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.formats.settings.Namelist;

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

    /** For each parameter that the settings do not settle, why. */
    final Map<Parameter, InputException> unsettled = new LinkedHashMap<>();

    Values options = Values.NONE;

    ModelSettings() {}

    /** The settings of a namelist. */
    public static ModelSettings of(Namelist namelist) {
        return namelist.groups().contains(KnownKeys.ISCA.groups().get(0))
                ? new IscaSettings(namelist)
                : new IfsSettings(namelist);
    }

    /** Says what was read, what was assumed, and what could not be used. */
    abstract void report(Monitor monitor);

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
        Values merged = own.with(given);
        unsettled.forEach((p, why) -> {
            if (!given.has(p) && needed.test(p, merged)) throw why;
        });
        report(monitor);
        if (isElastic()
                && Systems.selected(merged).layered().isPresent()
                && Systems.selected(merged).isHydrostatic()) {
            monitor.note("this column is hydrostatic, so it leaves out the model's sound waves and SITRA");
        }
        String overridden = Problem.parameters().stream()
                .filter(p -> given.has(p) && options.has(p) && !given.text(p).equals(options.text(p)))
                .map(p -> p + " = " + given.text(p) + " in place of " + options.text(p))
                .collect(Collectors.joining(", "));
        if (!overridden.isEmpty()) monitor.note("given beside the namelist: " + overridden);
        return own.only(Problem.parameters().stream()
                        .filter(p -> needed.test(p, merged))
                        .toList())
                .with(given);
    }
}
