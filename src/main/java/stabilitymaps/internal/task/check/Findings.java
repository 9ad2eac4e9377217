package stabilitymaps.internal.task.check;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.analysis.Waves;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.task.model.ModelSettings;

/** The results of a check, in words and as JSON. */
public final class Findings implements ModelReport {
    private final Check check;
    private final Problem problem;
    private final Measure.Reading worst;
    private final Verdict own;
    private final Optional<Verdict> sound;
    private final Verdict verdict;
    private final List<Interval> stable;
    private final List<Advisor.Advice> advice;
    private final OptionalDouble steepest;

    /** Carries a check out. {@code elastic} checks the sound waves of a non-hydrostatic model, which a column lacks. */
    public Findings(Check check, Optional<ModelSettings> model, Optional<Check> elastic, Monitor monitor) {
        this.check = check;
        problem = check.problem();
        worst = check.worst(monitor);
        own = Verdict.of(worst, problem);
        sound = elastic.map(euler -> euler.verdict(monitor));
        verdict = Collections.max(List.of(own, sound.orElse(own)));
        stable = check.stableTemperatures(monitor);
        // Advice from the column alone would not be a cure while the sound waves grow.
        advice = own == Verdict.STABLE || Double.isNaN(worst.value()) || sound.orElse(Verdict.STABLE) != Verdict.STABLE
                ? List.of()
                : new Advisor(check, model).advise(worst.at(), monitor);
        steepest = problem.point().get(Physics.SLOPE) == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(check.steepestSlope(monitor));
    }

    /** The shell's exit status: 0 stable, 1 unstable, 3 weak growth, 4 undecided. 2 is bad input. */
    public int status() {
        return switch (verdict) {
            case STABLE -> 0;
            case UNSTABLE -> 1;
            case WEAK -> 3;
            case UNDECIDED -> 4;
        };
    }

    @Override
    public String verdict() {
        return verdict.toString();
    }

    @Override
    public double gamma() {
        return worst.value();
    }

    @Override
    public double efolding() {
        return Verdict.efolding(gamma(), problem);
    }

    @Override
    public List<Interval> stableRange() {
        return stable;
    }

    @Override
    public Map<String, Map<String, String>> advice() {
        Map<String, Map<String, String>> cures = new LinkedHashMap<>();
        advice.stream()
                .filter(a -> !a.lines().isEmpty())
                .forEach(a -> cures.put(a.key(), a.options().asMap()));
        return Collections.unmodifiableMap(cures);
    }

    private static String round(double value, int digits) {
        return Numbers.format(value, digits);
    }

    @Override
    public String text() {
        List<String> lines = new ArrayList<>(scope());
        lines.add(stableAir());
        lines.addAll(growth());
        lines.add("Verdict: " + verdict + (qualification().isEmpty() ? "" : " (" + qualification() + ")"));
        lines.addAll(cures());
        lines.add(Verdict.CAUTION);
        return String.join("\n", lines);
    }

    public Verdict overall() {
        return verdict;
    }

    /** The report without its verdict, most important first, for a window that wraps lines. */
    public List<String> paragraphs() {
        List<String> parts = new ArrayList<>(growth());
        if (verdict == Verdict.WEAK || verdict == Verdict.UNDECIDED) {
            parts.add(Words.capitalised(qualification()) + ".");
        }
        parts.add(stableAir());
        if (!advice.isEmpty()) {
            parts.add(cures().stream()
                    .map(line -> line.replaceFirst("^ +(! )?", "• ").replaceFirst(",? +! (.*)", " ($1)"))
                    .collect(Collectors.joining("\n")));
        }
        parts.add("The bar on the map marks this model's time step and its range of air.");
        parts.addAll(scope());
        parts.add(Verdict.CAUTION);
        return parts;
    }

    private List<String> scope() {
        Values fixed = problem.fixed().without(List.of(Physics.ALPHA, Physics.K, Physics.NU));
        return List.of(
                "Scheme: " + Captions.heading(fixed) + "; " + String.join(", ", Captions.details(fixed)),
                "Waves: "
                        + check.waves().searched().stream()
                                .map(band -> (band.parameter().symbol() + " from " + round(band.min(), 3) + " to "
                                                + round(band.max(), 3) + " "
                                                + band.parameter().unit())
                                        .strip())
                                .collect(Collectors.joining(", ")));
    }

    private String stableAir() {
        Axis searched = check.searchedTemperatures();
        String within = " (searched " + round(searched.min(), 4) + " to " + round(searched.max(), 4) + " K)";
        return (check.hasProfile() ? "Stable with the profile warmed by: " : "Stable isothermal air: ")
                + (stable.isEmpty()
                        ? "none"
                        : stable.stream().map(Findings::inward).collect(Collectors.joining(", ")))
                + within;
    }

    private List<String> growth() {
        List<String> lines = new ArrayList<>(List.of(worstCase()));
        sound.ifPresent(euler -> lines.add("The column is hydrostatic. With sound waves, in isothermal air: " + euler
                + (euler == Verdict.STABLE ? "" : "; check without levels and profile for advice")));
        steepest.ifPresent(slope -> lines.add("Steepest safe slope: "
                + (Double.isNaN(slope)
                        ? "none, since flat ground is unstable"
                        : Double.isInfinite(slope)
                                ? "over 5"
                                : round(slope, 3) + " (" + round(Math.toDegrees(Math.atan(slope)), 3) + "°)")));
        return lines;
    }

    private String qualification() {
        return switch (verdict) {
            case STABLE -> "";
            case UNDECIDED -> "the search ran out of effort; check narrower ranges of waves or temperatures";
            default ->
                "growth is weak if it takes over "
                        + Numbers.duration(problem.options().number(Verdict.SLOW)) + " to e-fold";
        };
    }

    private List<String> cures() {
        List<String> lines = new ArrayList<>();
        if (!advice.isEmpty()) {
            lines.add("Changes that alone make it stable, mildest first and each checked; a 1000 km gravity wave now "
                    + fate(Advisor.loss(problem)) + ":");
            advice.forEach(a -> lines.add("  "
                    + (a.lines().isEmpty()
                            ? "! " + a.key() + " cannot (" + a.remark() + ")"
                            : String.format(
                                    "%-30s ! the wave then %s; %s",
                                    String.join(" ", a.lines()), fate(a.loss()), a.remark()))));
        }
        return lines;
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
        String head = (check.hasProfile()
                        ? "Worst case"
                        : "Worst case from " + round(check.air().lower(), 5) + " to "
                                + round(check.air().upper(), 5) + " K")
                + ": " + (check.waves().quantity() == Quantity.RELATIVE ? "relative Γ = " : "Γ = ") + round(gamma(), 9);
        if (own == Verdict.STABLE) return head + "; no wave grows";
        if (Double.isNaN(gamma())) return head + "; it could not be found";
        String place = searchedParameters().stream()
                .map(p -> (p.symbol() + " = " + round(worst.at().get(p), 3) + " " + p.unit()).strip())
                .collect(Collectors.joining(", "));
        return head + ", e-folding in " + Numbers.duration(efolding()) + "; " + wave() + " at " + place;
    }

    private List<Parameter> searchedParameters() {
        return Stream.concat(
                        check.waves().searched().stream().map(Band::parameter),
                        check.hasProfile() ? Stream.empty() : Stream.of(Physics.TBAR))
                .toList();
    }

    private String wave() {
        if (Double.isNaN(gamma())) return "none";
        if (check.hasProfile() || own == Verdict.STABLE) return check.hasProfile() ? "a mode of the column" : "none";
        Root root = Waves.roots(problem, worst.at()).get(0);
        return root.wave() + (root.ambiguous() ? " mode (ambiguous)" : " mode");
    }

    /** JSON has no infinity. */
    private static Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    @Override
    public String json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("verdict", verdict());
        json.put("quantity", check.waves().quantity().key());
        json.put("gamma", finite(gamma()));
        json.put("efolding", finite(efolding()));
        Map<String, Object> place = new LinkedHashMap<>(Map.of("wave", wave()));
        searchedParameters().forEach(p -> place.put(p.name(), finite(worst.at().get(p))));
        json.put("worst", place);
        sound.ifPresent(euler -> json.put("euler_verdict", euler.toString()));
        json.put(
                "stable_" + check.temperature(),
                stable.stream().map(i -> List.of(i.lower(), i.upper())).toList());
        steepest.ifPresent(slope -> json.put("steepest_slope", Double.isNaN(slope) ? null : Math.min(5, slope)));
        json.put("slow_wave_loss", finite(Advisor.loss(problem)));
        json.put(
                "advice",
                advice.stream()
                        .filter(a -> !a.lines().isEmpty())
                        .map(a -> {
                            Map<String, Object> entry = new TreeMap<>(Map.of(
                                    "key",
                                    a.key(),
                                    "lines",
                                    a.lines(),
                                    "options",
                                    a.options().asMap()));
                            entry.put("slow_wave_loss", finite(a.loss()));
                            return entry;
                        })
                        .toList());
        json.put(
                "settings",
                check.waves().fixed().without(List.of(Physics.ALPHA)).asMap());
        json.put("caution", Verdict.CAUTION);
        return new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
    }

    @Override
    public String toString() {
        return text();
    }
}
