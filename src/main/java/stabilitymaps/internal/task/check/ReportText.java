package stabilitymaps.internal.task.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.output.Table;

/** The findings of a check in words. */
public record ReportText(Findings findings) {
    private static final double FORECAST = 10 * 86400;

    private static String round(double value, int digits) {
        return Numbers.format(value, digits);
    }

    /** Gives each line as soon as it is known. */
    public void print(Consumer<String> out) {
        out.accept("Verdict: " + findings.verdict() + (qualification().isEmpty() ? "" : " (" + qualification() + ")"));
        cases().lines().forEach(line -> out.accept("  " + line));
        reasons(out);
        if (!findings.cures().isEmpty()) out.accept(curesHeading());
        for (Advisor.Advice advice : findings.cures()) {
            out.accept("  "
                    + (advice.lines().isEmpty()
                            ? "! " + advice.key() + " " + advice.failure()
                            : String.format("%-30s ! %s", String.join(" ", advice.lines()), effect(advice))));
        }
        scope().forEach(out);
        out.accept(Verdict.CAUTION);
    }

    /** The report without its verdict, most important first, for a window that wraps lines. */
    public List<String> paragraphs() {
        List<String> parts = new ArrayList<>();
        reasons(parts::add);
        if (findings.overall() == Verdict.WEAK || findings.overall() == Verdict.UNDECIDED) {
            parts.add(1, Words.capitalised(qualification()) + ".");
        }
        if (findings.results().size() > 1) {
            parts.add(
                    0,
                    findings.results().stream()
                            .map(result -> "• " + Words.capitalised(result.name()) + ": " + outcome(result))
                            .collect(Collectors.joining("\n")));
        }
        if (!findings.cures().isEmpty()) {
            parts.add(curesHeading()
                    + findings.cures().stream()
                            .map(a -> "\n• "
                                    + (a.lines().isEmpty()
                                            ? a.key() + " " + a.failure()
                                            : String.join(" ", a.lines()).replaceFirst(",$", "") + " (" + effect(a)
                                                    + ")"))
                            .collect(Collectors.joining()));
        }
        parts.add("The bar on the map marks this model's time step, and what it covers.");
        parts.addAll(scope());
        parts.add(Verdict.CAUTION);
        return parts;
    }

    private static String outcome(Result result) {
        return result.verdict()
                + (Double.isFinite(result.efolding()) ? ", e-folding in " + Numbers.duration(result.efolding()) : "");
    }

    Table cases() {
        return new Table(
                List.of("Case", "Verdict", "Γ − 1", "e-folding"),
                findings.results().stream()
                        .map(result -> {
                            boolean grows = result.verdict() != Verdict.STABLE;
                            return List.<Object>of(
                                    result.name(),
                                    result.verdict(),
                                    grows ? round(result.gamma() - 1, 2) : "-",
                                    grows && Double.isFinite(result.efolding())
                                            ? Numbers.duration(result.efolding())
                                            : "-");
                        })
                        .toList());
    }

    /** What stands between the table and the advice. */
    void reasons(Consumer<String> out) {
        out.accept(worstCase());
        findings.sound()
                .ifPresent(euler -> out.accept(
                        findings.lacksSound()
                                ? "The column is hydrostatic. With sound waves, in isothermal air: " + euler
                                        + (euler == Verdict.STABLE ? "" : "; leave out system for advice")
                                : "Beside the verdict, in "
                                        + findings.isothermal().orElseThrow().airInWords() + ": " + euler));
        findings.diffused().ifPresent(diffused -> out.accept(diffusion(diffused)));
        if (findings.worst().verdict() != Verdict.STABLE && !Double.isNaN(findings.gamma())) causes().forEach(out);
        if (findings.hasRange()) out.accept(stableAir(findings.first(), findings.stableRange()));
        findings.isothermalRange()
                .ifPresent(ranges -> out.accept(stableAir(findings.isothermal().orElseThrow(), ranges)));
        findings.steepestSlope()
                .ifPresent(slope -> out.accept("Steepest safe slope: "
                        + (Double.isNaN(slope)
                                ? "none, since flat ground is unstable"
                                : Double.isInfinite(slope)
                                        ? "over 5"
                                        : round(slope, 3) + " (" + round(Math.toDegrees(Math.atan(slope)), 3) + "°)")));
    }

    /** Where the growth comes from, and why a model that has it may run all the same. */
    private List<String> causes() {
        Problem problem = findings.check().problem();
        Point at = findings.worst().worst().at();
        List<String> causes = new ArrayList<>();
        if (problem.equations().uses(Physics.K)
                && !problem.options().has(Flow.DX)
                && !problem.options().has(Spectrum.KMAX)
                && at.get(Physics.K) > 1e-5) {
            causes.add("No dx was given: this wave is " + round(2 * Math.PI / at.get(Physics.K), 2)
                    + " m long, and may be shorter than any that the model has");
        }
        if (at.get(Flow.WIND) != 0
                && findings.results().stream()
                        .filter(result -> !result.check().problem().features().hasWind())
                        .allMatch(result -> result.verdict().compareTo(findings.overall()) < 0)) {
            causes.add(
                    "The wind is the cause. It is uniform here, which is the harsh case: shear would weaken this growth");
        }
        if (findings.isDueToReferencePressure()) {
            causes.add(
                    "The reference pressure is the cause: no wave of this case grows once it equals the surface pressure, "
                            + round(at.get(Layers.PS), 6) + " Pa");
        }
        if (findings.overall() == Verdict.WEAK
                && problem.scheme().family() != Family.SPLIT_EXPLICIT
                && !problem.hasReference()) {
            causes.add(
                    "The scheme itself is the cause: its explicit part amplifies slow waves a little, whatever the air");
        }
        if (findings.overall() == Verdict.WEAK
                && problem.scheme().family() == Family.ITERATIVE
                && at.get(Ici.ITERATIONS) == 2
                && at.get(Ici.EPSILON) < 0.01
                && at.get(Flow.WIND) == 0) {
            causes.add(
                    "A corrector with so little decentring leaves slow growth wherever the air is not the reference");
        }
        if (findings.efolding() > FORECAST && Double.isFinite(findings.efolding())) {
            causes.add("Such growth is too slow to show in a forecast of ten days");
        }
        return causes;
    }

    private String diffusion(Diffused diffused) {
        Result left = diffused.worst();
        boolean grew = findings.worst().verdict() != Verdict.STABLE;
        if (left.verdict() == Verdict.STABLE) {
            return "With the model's diffusion: stable" + (grew ? "; it removes the growth" : "");
        }
        String remedy = Double.isNaN(diffused.factor())
                ? ""
                : Double.isInfinite(diffused.factor())
                        ? "; even " + Diffused.STRONGEST + " times as much would leave some growth"
                        : "; to remove the growth it would have to be " + round(diffused.factor(), 3)
                                + " times as strong";
        return "With the model's diffusion: " + outcome(left)
                + (findings.results().size() > 1 ? " (" + left.name() + ")" : "") + remedy;
    }

    List<String> scope() {
        Problem problem = findings.check().problem();
        Values fixed = problem.fixed()
                .without(List.of(Physics.ALPHA, Physics.K, Physics.NU))
                .without(problem.hasReference() ? List.of() : List.of(Physics.TREF));
        return List.of(
                "Scheme: " + Captions.heading(fixed) + "; " + String.join(", ", Captions.details(fixed)),
                "Waves: "
                        + findings.check().waves().searched().stream()
                                .map(band -> (band.parameter().symbol() + " from " + round(band.min(), 3) + " to "
                                                + round(band.max(), 3) + " "
                                                + band.parameter().unit())
                                        .strip())
                                .collect(Collectors.joining(", ")));
    }

    private String stableAir(Check check, List<Interval> stable) {
        Axis searched = check.searchedTemperatures();
        boolean some = check.hasProfile() && findings.results().size() > 1;
        return (check.hasProfile() ? "Stable with the profile warmed by: " : "Stable isothermal air: ")
                + (stable.isEmpty()
                        ? "none"
                        : stable.stream().map(ReportText::inward).collect(Collectors.joining(", ")))
                + " (searched " + round(searched.min(), 4) + " to " + round(searched.max(), 4) + " K"
                + (some ? ", in the first case" : "") + ")";
    }

    String qualification() {
        return switch (findings.overall()) {
            case STABLE -> "";
            case UNDECIDED -> "the search ran out of effort; check narrower ranges of waves or temperatures";
            default ->
                "growth is weak if it takes over "
                        + Numbers.duration(findings.check().problem().options().number(Verdict.SLOW)) + " to e-fold";
        };
    }

    String curesHeading() {
        return "Changes that alone make it stable, mildest first and each checked; a 1000 km gravity wave now "
                + fate(Advisor.loss(findings.check().problem())) + ":";
    }

    static String effect(Advisor.Advice advice) {
        return "the wave then " + fate(advice.loss()) + "; " + advice.remark();
    }

    private static String fate(double loss) {
        if (Double.isNaN(loss)) return "cannot be followed";
        return (loss < -5e-5 ? "gains " : "loses ")
                + (Math.abs(loss) < 5e-5 ? "0 %" : round(100 * Math.abs(loss), 2) + " %") + " a day";
    }

    /** A range, rounded so that it claims no more than was found. */
    private static String inward(Interval range) {
        double lower = Math.ceil(10 * range.lower() - 1e-6) / 10;
        double upper = Math.floor(10 * range.upper() + 1e-6) / 10;
        return lower < upper
                ? round(lower, 6) + " to " + round(upper, 6) + " K"
                : "only near " + round((range.lower() + range.upper()) / 2, 4) + " K";
    }

    private String worstCase() {
        Result worst = findings.worst();
        Check check = worst.check();
        boolean stable = worst.verdict() == Verdict.STABLE;
        String which = findings.results().size() > 1
                ? stable ? "" : " (" + worst.name() + ")"
                : check.hasProfile()
                        ? ""
                        : " from " + round(check.air().lower(), 5) + " to "
                                + round(check.air().upper(), 5) + " K";
        String head = "Worst case" + which + ": "
                + (check.waves().quantity() == Quantity.RELATIVE ? "relative Γ = " : "Γ = ") + round(worst.gamma(), 9);
        if (stable) return head + "; no wave grows";
        if (Double.isNaN(worst.gamma())) return head + "; it could not be found";
        return head + ", e-folding in " + Numbers.duration(worst.efolding()) + "; " + findings.wave() + " at "
                + check.searched().stream()
                        .map(p -> (p.symbol() + " = " + round(worst.worst().at().get(p), 3) + " " + p.unit()).strip())
                        .collect(Collectors.joining(", "));
    }
}
