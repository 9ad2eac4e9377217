package stabilitymaps.internal.task.check;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stabilitymaps.api.Interval;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.system.Physics;

/** The findings of a check as JSON. */
final class ReportJson {
    private ReportJson() {}

    /** JSON has no infinity. */
    private static Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static List<List<Double>> pairs(List<Interval> ranges) {
        return ranges.stream().map(i -> List.of(i.lower(), i.upper())).toList();
    }

    private static Map<String, Object> of(Result result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("case", result.name());
        json.put("verdict", result.verdict().toString());
        json.put("gamma", finite(result.gamma()));
        json.put("efolding", finite(result.efolding()));
        return json;
    }

    static String of(Findings findings) {
        Check check = findings.check();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("verdict", findings.verdict());
        json.put("quantity", check.waves().quantity().key());
        json.put("gamma", finite(findings.gamma()));
        json.put("efolding", finite(findings.efolding()));
        Map<String, Object> place = new LinkedHashMap<>(Map.of("wave", findings.wave()));
        check.searched()
                .forEach(p ->
                        place.put(p.name(), finite(findings.worst().worst().at().get(p))));
        place.put("case", findings.worst().name());
        json.put("worst", place);
        json.put("cases", findings.results().stream().map(ReportJson::of).toList());
        findings.diffused().ifPresent(diffused -> {
            Map<String, Object> entry = of(diffused.worst());
            entry.put("factor", finite(diffused.factor()));
            json.put("diffusion", entry);
        });
        findings.sound().ifPresent(euler -> json.put("euler_verdict", euler.toString()));
        if (findings.hasRange()) json.put("stable_" + check.temperature(), pairs(findings.stableRange()));
        findings.isothermalRange().ifPresent(ranges -> json.put("stable_" + Physics.TBAR, pairs(ranges)));
        findings.steepestSlope()
                .ifPresent(slope -> json.put("steepest_slope", Double.isNaN(slope) ? null : Math.min(5, slope)));
        json.put("slow_wave_loss", finite(Advisor.loss(check.problem())));
        json.put(
                "advice",
                findings.cures().stream()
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
}
