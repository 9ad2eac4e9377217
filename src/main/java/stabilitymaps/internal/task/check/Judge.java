package stabilitymaps.internal.task.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.parameter.Point;

/** Says whether a change makes all the cases of a survey stable. It keeps the waves that grew, and tries those first. One thread uses it. */
final class Judge {
    private static final int MOST_LEADS = 3;

    /** A wave of one case. */
    record Lead(Check check, Point at) {}

    private final Survey survey;
    private final Monitor monitor;

    /** The newest comes first. */
    private final List<Lead> leads = new ArrayList<>();

    Judge(Survey survey, Lead worst, Monitor monitor) {
        this.survey = survey;
        this.monitor = monitor;
        leads.add(worst);
    }

    /** Whether the waves that grew before are stable after a change. That takes no search. */
    boolean seemsStable(UnaryOperator<Problem> change) {
        return leads.stream()
                .noneMatch(lead -> lead.check
                        .with(change)
                        .everything()
                        .growingAt(lead.at, monitor)
                        .isPresent());
    }

    /** Whether all waves are. */
    boolean isStable(UnaryOperator<Problem> change) {
        if (!seemsStable(change)) return false;
        Check suspect = leads.get(0).check;
        for (Check check : Stream.concat(
                        Stream.of(suspect), survey.cases().stream().map(Survey.Case::check))
                .distinct()
                .toList()) {
            Measure all = check.with(change).everything();
            Measure.Reading reading = all.verdictAt(all.problem().point(), null, monitor);
            if (all.isStable(reading.value())) continue;
            if (reading.value() > 1) leads.add(0, new Lead(check, reading.at()));
            if (leads.size() > MOST_LEADS) leads.remove(MOST_LEADS);
            return false;
        }
        return true;
    }
}
