package stabilitymaps.internal.engine.system;

import java.util.List;
import stabilitymaps.api.Operator;
import stabilitymaps.api.State;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Words;

/** One oscillation with a slow and a fast part, of which the scheme treats the fast one implicitly. */
final class Oscillation extends BuiltIn {
    private static final Parameter SLOW =
            frequency("slow", "ωs", "explicit").byDefault(0.5).along(-3, 3, false);
    private static final Parameter FAST =
            frequency("fast", "ωf", "implicit").byDefault(2).along(0, 10, false);

    Oscillation() {
        super("oscillation", "Oscillation", List.of("q"), "oscillation");
    }

    private static Parameter frequency(String pace, String symbol, String treated) {
        return Parameter.number(
                        "omega" + pace,
                        Words.capitalised(pace) + " frequency",
                        Domain.FINITE,
                        "the " + treated + " part of the frequency")
                .written(symbol, "rad/s")
                .stated()
                .yielding();
    }

    @Override
    List<Parameter> own() {
        return List.of(SLOW, FAST);
    }

    /** With a step of 1 s, the axes are ωΔt. */
    @Override
    double usualStep() {
        return 1;
    }

    @Override
    public void operator(State x, Operator l) {
        // q̇ = i (slow + fast) q
        Tendency.of(l, 0).plus(Cx.i((x.isReference() ? 0 : x.get(SLOW.name())) + x.get(FAST.name())), 0);
    }
}
