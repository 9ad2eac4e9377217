package stabilitymaps.internal.formats.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
            double number = Numbers.parse(entry.getValue());
            Parameter p = parameter(entry.getKey(), system, !Double.isNaN(number));
            // A choice that is no longer offered must not keep the map from opening.
            boolean word = p.kind() == Parameter.Kind.CHOICE && !p.equals(Measure.QUANTITY);
            values = word ? values.with(p, entry.getValue()) : values.withParsed(p, entry.getValue());
        }
        return values;
    }

    /** The declaration of a name in a system. One that is not known is made up, as a number or as text. */
    static Parameter parameter(String name, String system, boolean numeric) {
        Optional<Equations> equations = Systems.find(system);
        Parameter p = Stream.of(
                        Measure.caseParameters(),
                        List.of(Measure.QUANTITY),
                        MapPlan.AXES.stream()
                                .flatMap(axis -> axis.all().stream())
                                .toList())
                .flatMap(List::stream)
                .filter(known -> known.name().equals(name) && (equations.isPresent() || !known.yields()))
                .findAny()
                .orElseGet(() -> numeric
                        ? Parameter.number(name, name, Domain.FINITE.orInfinite(), name)
                        : Parameter.text(name, Parameter.Kind.TEXT, name, name));
        return equations.map(known -> known.restated(p)).orElse(p);
    }
}
