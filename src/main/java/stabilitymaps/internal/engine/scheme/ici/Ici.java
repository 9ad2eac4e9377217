package stabilitymaps.internal.engine.scheme.ici;

import java.util.List;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The parameters of the family. */
public final class Ici {
    /** The most iterations, other than infinitely many. */
    public static final int MAX_ITERATIONS = 100;

    public static final Parameter ITERATIONS = Parameter.number(
                    "iterations",
                    "Iterations",
                    Domain.integers(1, MAX_ITERATIONS).orInfinite(),
                    "1 is semi-implicit, 2 predictor–corrector, inf fully implicit")
            .written("N", "")
            .byDefault(1)
            .along(1, 4, false);
    public static final Parameter KAPPA = Parameter.number(
                    "kappa", "Second-order filter", Domain.between(0, 1), "second-order time filter of 2tl and 2tl-x")
            .written("κ", "")
            .byDefault(0)
            .along(0, 0.5, false);
    public static final Parameter EPSILON = Parameter.number(
                    "epsilon", "Decentring", Domain.between(0, 1), "first-order decentring")
            .written("ε", "")
            .byDefault(0)
            .along(0, 0.5, false);
    public static final Parameter FILTERED = Parameter.choice(
                    "filtered", "Filtered terms", List.of("linear", "all"), "the terms that kappa and epsilon act on")
            .worded(choice -> choice.equals("all") ? "All terms" : "Linear terms");
    public static final Parameter ASSELIN = Parameter.number(
                    "asselin", "Asselin filter", Domain.between(0, 0.9), "Robert–Asselin coefficient of 3tl")
            .written("r", "")
            .byDefault(0)
            .along(0, 0.3, false);
    public static final Parameter WILLIAMS = Parameter.number(
                    "williams",
                    "Williams's share",
                    Domain.between(0, 1),
                    "share of the filter of 3tl that goes to the middle time level; 1 is Robert–Asselin")
            .byDefault(1)
            .along(0.5, 1, false)
            .yielding();

    public static final Parameter SETTLS =
            Parameter.flag("settls", "SETTLS first guess", "2tl-x starts from X⁰ + (X⁰ − X⁻)/(1 + ε), as SETTLS does");

    /** All that its schemes depend on, in the order of dialogs and of stored maps. */
    public static final List<Parameter> ALL =
            List.of(ITERATIONS, Stepping.DT, KAPPA, EPSILON, FILTERED, ASSELIN, WILLIAMS, Stepping.BETA, SETTLS);
    /** Those that each of its schemes has. */
    public static final List<Parameter> SHARED = List.of(ITERATIONS, Stepping.DT, EPSILON, FILTERED, Stepping.BETA);

    private Ici() {}
}
