package stabilitymaps.internal.task.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.Scheme;

/** How advice is put to one model: what it lets a user change, and under which keys. By default these are our own options. */
public interface Dialect {
    /** Our own options. */
    Dialect PLAIN = new Dialect() {};

    /** Where no model is named, the paper's schemes are taken to be those of ARPEGE, AROME and the IFS. */
    static Dialect usualFor(Scheme scheme) {
        return scheme.family() == Family.ITERATIVE ? new IfsDialect(Optional.empty()) : PLAIN;
    }

    default List<Knob> knobs() {
        return List.of(Knob.values());
    }

    default String key(Knob knob) {
        return knob.parameter().name();
    }

    /** The values to try, given the present time step. */
    default Knob.Range range(Knob knob, double dt) {
        return knob.range(dt);
    }

    /** A value of the parameter as the model counts it. */
    default String spell(Knob knob, BigDecimal value) {
        return value.toPlainString();
    }

    /** Why the model would not take or heed a change; empty if it would. */
    default Optional<String> obstacle(Knob knob, Problem problem) {
        return Optional.of("it needs dx")
                .filter(why -> knob == Knob.DIVDAMP && !problem.options().has(Flow.DX));
    }

    /** The line of a change, and those that the model demands with it. */
    default List<String> lines(Knob knob, BigDecimal value) {
        return List.of(key(knob) + "=" + spell(knob, value));
    }

    /** The same as our options. */
    default Values options(Knob knob, BigDecimal value) {
        return Values.NONE.with(knob.parameter(), value.doubleValue());
    }

    /** Options that the key implies in the model, where the problem has others. Advice must hold with and without them. */
    default Optional<Values> implied(Knob knob, Problem problem) {
        return Optional.empty();
    }

    /** What to say of a change in place of its margin, if anything. */
    default Optional<String> remark(Knob knob) {
        return Optional.empty();
    }
}
