package stabilitymaps.internal.formats.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Equations;

/** The parameters of a saved map, from their text. Its system may be a user's that is no longer defined. */
final class StoredValues {
    private StoredValues() {}

    static Values of(Map<String, String> stored) {
        String system = stored.get(Systems.SYSTEM.name());
        Values values = Values.NONE;
        for (Map.Entry<String, String> entry : stored.entrySet()) {
            values = with(values, entry.getKey(), entry.getValue(), system);
        }
        return values;
    }

    private static Values with(Values values, String name, String text, String system) {
        boolean numeric = !Double.isNaN(Numbers.parse(text));
        Parameter p = parameter(name, system, numeric);
        // A choice that is no longer offered must not keep the map from opening.
        if (p.kind() == Parameter.Kind.CHOICE && !p.yields() && !p.equals(Measure.QUANTITY)) {
            return values.with(p, text);
        }
        try {
            return values.withParsed(p, text);
        } catch (InputException e) {
            // The map may be of a user's system, whose name and parameters have since become ours too.
            if (!p.yields()) throw e;
            return values.withParsed(unknown(name, numeric), text);
        }
    }

    private static Parameter unknown(String name, boolean numeric) {
        return numeric
                ? Parameter.number(name, name, Domain.FINITE.orInfinite(), name)
                : Parameter.text(name, Parameter.Kind.TEXT, name, name);
    }

    /** The declaration of a name in a system. One that is not known is made up, as a number or as text. */
    static Parameter parameter(String name, String system, boolean numeric) {
        Optional<Equations> equations = Systems.find(system);
        Parameter p = Stream.of(
                        equations.map(Equations::parameters).orElse(List.of()),
                        Measure.caseParameters(),
                        List.of(Measure.QUANTITY),
                        MapPlan.AXES.stream()
                                .flatMap(axis -> axis.all().stream())
                                .toList())
                .flatMap(List::stream)
                .filter(known -> known.name().equals(name) && (equations.isPresent() || !known.yields()))
                .findFirst()
                .orElseGet(() -> unknown(name, numeric));
        return equations.map(known -> known.restated(p)).orElse(p);
    }
}
