package stabilitymaps.internal.engine.analysis;

import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;

/** What growth means for a forecast. */
public enum Verdict {
    STABLE("stable"),
    WEAK("weak growth"),
    /** The search ran out of effort before it could rule growth out, or fast growth. */
    UNDECIDED("undecided"),
    UNSTABLE("unstable");

    /** The limit between weak growth and unstable. */
    public static final Parameter SLOW = Parameter.number(
                    "slow",
                    "Weak if e-folding is over",
                    Domain.POSITIVE.orInfinite(),
                    "growth with a longer e-folding time than this is called weak")
            .written("slow", "s")
            .byDefault(86400);

    /** What every verdict must be read with. */
    public static final String CAUTION =
            "This linear analysis is a necessary condition only: a model that passes can still blow up.";

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    /** The verdict on a growth factor. NaN is not stable. */
    public static Verdict of(double gamma, Problem problem) {
        if (gamma <= 1 + problem.tolerance()) return STABLE;
        double efolding = efolding(gamma, problem);
        return efolding > problem.options().number(SLOW) && Double.isFinite(efolding) ? WEAK : UNSTABLE;
    }

    /** The verdict on a worst case. */
    public static Verdict of(Measure.Reading worst, Problem problem) {
        Verdict found = of(worst.value(), problem);
        return worst.gaveUp() && (found != UNSTABLE || Double.isNaN(worst.value())) ? UNDECIDED : found;
    }

    /** The e-folding time in s; infinite where stable. */
    public static double efolding(double gamma, Problem problem) {
        return Quantity.EFOLDING.from(gamma, problem.point().get(Stepping.DT), problem.tolerance());
    }

    @Override
    public String toString() {
        return words;
    }
}
