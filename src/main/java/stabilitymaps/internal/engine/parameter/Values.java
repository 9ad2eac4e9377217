package stabilitymaps.internal.engine.parameter;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stabilitymaps.api.InputException;

/**
 * The parsed values of some parameters, in order: numbers, flags and words. Immutable. A parameter that has no value here
 * has its default.
 */
public final class Values {
    /** Nothing given. */
    public static final Values NONE = new Values(Map.of());

    /** A Double, Boolean or String, with the declaration that it was given under. */
    private record Given(Parameter parameter, Object value) {}

    private final Map<Parameter, Given> given;

    private Values(Map<Parameter, Given> given) {
        this.given = given;
    }

    /** Whether it has a value of its own. */
    public boolean has(Parameter p) {
        return given.containsKey(p);
    }

    private Object value(Parameter p) {
        Given own = given.get(p);
        return own == null ? p.defaultValue() : own.value;
    }

    /** The value or else the default; NaN if there is neither. */
    public double number(Parameter p) {
        return value(p) instanceof Double number ? number : Double.NaN;
    }

    /** Its own value, or else {@code otherwise}. */
    public double number(Parameter p, double otherwise) {
        return has(p) ? number(p) : otherwise;
    }

    public boolean flag(Parameter p) {
        return Boolean.TRUE.equals(value(p));
    }

    /** A word or a file name; any other value as users would write it. Empty if there is no value and no default. */
    public String text(Parameter p) {
        return Parameter.spell(value(p));
    }

    /** The text of a parameter that must be given. */
    public String required(Parameter p) {
        if (text(p).isEmpty()) throw new InputException(p.name() + " is needed: " + p.description());
        return text(p);
    }

    /** Whether its value is its default. */
    public boolean isDefault(Parameter p) {
        return value(p).equals(p.defaultValue());
    }

    /** The declaration that a value was given under, which has the unit and default of its own system. */
    public Parameter declared(Parameter p) {
        return has(p) ? given.get(p).parameter : p;
    }

    /** A refusal of a parameter's value, for a reason that continues "name = value". */
    public InputException refuse(Parameter p, String reason) {
        return p.refuse(text(p), reason);
    }

    public Values with(Parameter p, double number) {
        return put(p, number + 0.0); // no −0
    }

    public Values with(Parameter p, boolean flag) {
        return put(p, flag);
    }

    public Values with(Parameter p, String word) {
        return put(p, word);
    }

    /** The same with the value that a user's text gives. Throws {@link InputException} if that is not allowed. */
    public Values withParsed(Parameter p, String text) {
        return put(p, p.parse(text));
    }

    /** The same with a parameter's value in others, or else its default. */
    public Values withFrom(Values others, Parameter p) {
        return put(p, others.value(p));
    }

    private Values put(Parameter p, Object value) {
        if ("".equals(value)) return this;
        Map<Parameter, Given> more = new LinkedHashMap<>(given);
        more.put(p, new Given(p, value));
        return new Values(more);
    }

    /** The same with the value of one parameter given to another, which must allow it. */
    public Values renamed(Parameter from, Parameter to) {
        return without(List.of(from)).withParsed(to, text(from));
    }

    /** The same, overridden by others. */
    public Values with(Values others) {
        Map<Parameter, Given> merged = new LinkedHashMap<>(given);
        merged.putAll(others.given);
        return new Values(merged);
    }

    /** The same with some parameters back at their defaults. */
    public Values without(Collection<Parameter> parameters) {
        Map<Parameter, Given> rest = new LinkedHashMap<>(given);
        parameters.forEach(rest::remove);
        return new Values(rest);
    }

    /** Only the values of some parameters. */
    public Values only(Collection<Parameter> parameters) {
        Map<Parameter, Given> kept = new LinkedHashMap<>(given);
        kept.keySet().retainAll(Set.copyOf(parameters));
        return new Values(kept);
    }

    /** The parameters that have values, in order. */
    public List<Parameter> parameters() {
        return given.values().stream().map(Given::parameter).toList();
    }

    /** The values by name, as users would write them. */
    public Map<String, String> asMap() {
        Map<String, String> spelt = new LinkedHashMap<>();
        given.forEach((p, own) -> spelt.put(p.name(), Parameter.spell(own.value)));
        return Collections.unmodifiableMap(spelt);
    }
}
