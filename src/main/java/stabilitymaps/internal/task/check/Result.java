package stabilitymaps.internal.task.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Verdict;

/** The worst wave of one case. */
record Result(String name, Check check, Measure.Reading worst) {
    /** The worst cases of a survey's, after a change. */
    static List<Result> of(Survey survey, UnaryOperator<Problem> change, Monitor monitor) {
        List<Result> results = new ArrayList<>();
        for (Survey.Case one : survey.cases()) {
            results.add(
                    new Result(one.name(), one.check(), one.check().with(change).worst(monitor)));
            monitor.progress((double) results.size() / survey.cases().size());
        }
        return results;
    }

    /** The one with the gravest verdict, and among those the fastest growth. Of stable ones it is the first. */
    static Result worstOf(List<Result> results) {
        return Collections.max(
                results,
                Comparator.comparing(Result::verdict)
                        .thenComparingDouble(result -> result.verdict() == Verdict.STABLE ? 0 : result.gamma()));
    }

    Verdict verdict() {
        return Verdict.of(worst, check.problem());
    }

    double gamma() {
        return worst.value();
    }

    double efolding() {
        return Verdict.efolding(gamma(), check.problem());
    }

    Judge.Lead lead() {
        return new Judge.Lead(check, worst.at());
    }
}
