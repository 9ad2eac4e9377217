package stabilitymaps.internal.scheme;

import java.util.List;
import stabilitymaps.internal.parameter.Domain;
import stabilitymaps.internal.parameter.Parameter;

/** The parameters of the time scheme. */
public final class Stepping {
    /** The most iterations, other than infinitely many. */
    public static final int MAX_ITERATIONS = 100;

    public static final Parameter SCHEME = Parameter.choice(
            "scheme",
            "Scheme",
            List.of("2tl", "2tl-x", "3tl"),
            "two time levels, the same with an extrapolated first guess, or leapfrog");
    public static final Parameter ITERATIONS = Parameter.number(
                    "iterations",
                    "Iterations",
                    Domain.integers(1, MAX_ITERATIONS).orInfinite(),
                    "1 is semi-implicit, 2 predictor–corrector, inf fully implicit")
            .written("N", "")
            .byDefault("1")
            .along(1, 4, false);
    public static final Parameter DT = Parameter.number(
                    "dt", "Time step", Domain.POSITIVE.orInfinite(), "time step; inf is the limit of long steps")
            .written("Δt", "s")
            .byDefault("20")
            .along(1, 1e4, true);
    public static final Parameter KAPPA = Parameter.number(
                    "kappa", "Second-order filter", Domain.between(0, 1), "second-order time filter of 2tl and 2tl-x")
            .written("κ", "")
            .byDefault("0")
            .along(0, 0.5, false);
    public static final Parameter EPSILON = Parameter.number(
                    "epsilon", "Decentring", Domain.between(0, 1), "first-order decentring")
            .written("ε", "")
            .byDefault("0")
            .along(0, 0.5, false);
    public static final Parameter FILTERED = Parameter.choice(
            "filtered", "Filtered terms", List.of("linear", "all"), "the terms that kappa and epsilon act on");
    public static final Parameter ASSELIN = Parameter.number(
                    "asselin", "Asselin filter", Domain.between(0, 0.9), "Robert–Asselin coefficient of 3tl")
            .written("r", "")
            .byDefault("0")
            .along(0, 0.3, false);
    public static final Parameter BETA = Parameter.number(
                    "beta", "Factor on L*", Domain.atLeast(0), "factor on the reference operator")
            .written("β", "")
            .byDefault("1")
            .along(0.5, 2, false);
    public static final Parameter SETTLS =
            Parameter.flag("settls", "SETTLS first guess", "2tl-x starts from X⁰ + (X⁰ − X⁻)/(1 + ε), as SETTLS does");

    /** All of the above. */
    public static final List<Parameter> ALL =
            List.of(SCHEME, ITERATIONS, DT, KAPPA, EPSILON, FILTERED, ASSELIN, BETA, SETTLS);

    private Stepping() {}

    /** Whether a parameter has a meaning in the named scheme. */
    public static boolean applies(Parameter p, String scheme) {
        if (p.equals(KAPPA)) return !scheme.equals("3tl");
        if (p.equals(ASSELIN)) return scheme.equals("3tl");
        return !p.equals(SETTLS) || scheme.equals("2tl-x");
    }
}
