package stabilitymaps.internal.task.check;

import java.util.stream.DoubleStream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.flow.Diffuser;

/**
 * What a model's own diffusion does to the growth.
 *
 * @param worst the worst case with it
 * @param factor how many times as strong it must be to leave no growth: 1 if it leaves none, and ∞ if no strength would
 */
record Diffused(Result worst, double factor) {
    /** The strongest that is tried. */
    static final int STRONGEST = 1000;

    static Diffused of(Survey survey, Diffuser diffuser, Monitor monitor) {
        Result worst = Result.worstOf(Result.of(survey, problem -> problem.with(diffuser), monitor));
        if (worst.verdict() == Verdict.STABLE) return new Diffused(worst, 1);
        if (Double.isNaN(worst.gamma())) return new Diffused(worst, Double.NaN);
        Judge judge = new Judge(survey, worst.lead(), monitor);
        return new Diffused(
                worst,
                DoubleStream.of(1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200, 500, STRONGEST)
                        .filter(factor -> judge.isStable(problem -> problem.with(diffuser.times(factor))))
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY));
    }
}
