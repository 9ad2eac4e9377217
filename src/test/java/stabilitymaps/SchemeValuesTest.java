package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.Root;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** Values of the schemes, systems, wind and diffusion beyond the paper's: from outside programs, and to 60 digits. */
class SchemeValuesTest {
    private static final Set<String> RESULTS =
            Set.of("program", "expected", "allowed", "expected_trace_re", "expected_trace_im");

    private static Map<String, String> options(Map<String, String> row) {
        Map<String, String> options = new LinkedHashMap<>(row);
        options.keySet().removeAll(RESULTS);
        return options;
    }

    private static void check(String file, int count, ToDoubleFunction<Map<String, String>> compute)
            throws IOException {
        List<Map<String, String>> rows = Cases.reference(file);
        assertEquals(count, rows.size());
        assertAll(rows.stream()
                .map(row -> () -> assertEquals(
                        Double.parseDouble(row.get("expected")),
                        compute.applyAsDouble(options(row)),
                        Double.parseDouble(row.get("allowed")),
                        row::toString)));
    }

    @ParameterizedTest
    @CsvSource({"outside-scheme-growth-rates.csv, 928", "scheme-growth-rates.csv, 700"})
    void everyRowPassesSingly(String file, int count) throws IOException {
        check(
                file,
                count,
                options -> Tasks.EVAL.one(Options.of(options), Tasks.SILENT).get("gamma"));
    }

    /** The case is the last row of a small map, so that the fast path arrives at it from its neighbours. */
    @ParameterizedTest
    @CsvSource({"outside-scheme-growth-rates.csv, 928", "scheme-growth-rates.csv, 700"})
    void everyRowPassesAsAPixelOfAMap(String file, int count) throws IOException {
        check(file, count, options -> {
            String x = options.containsKey("k") ? "k" : "omegafast";
            double first = Double.parseDouble(options.remove(x));
            double dt = Double.parseDouble(options.remove("dt"));
            options.putAll(given(
                    "x=%s xmin=%s xmax=%s xsteps=2 y=dt ymin=%s ymax=%s ysteps=4 threads=1 quantity=gamma",
                    x, first, 1.01 * first + 1e-9, 0.98 * dt, dt));
            return Stability.map(options, Tasks.SILENT).value(0, 3);
        });
    }

    /** Γ is often 1 whatever the scheme does. */
    @Test
    void theRootsAddUpToTheTraceOfTheOutsidePrograms() throws IOException {
        for (Map<String, String> row : Cases.reference("outside-scheme-growth-rates.csv")) {
            if (!row.containsKey("expected_trace_re")) continue;
            Complex sum = Tasks.ROOTS.run(Options.of(options(row)), Tasks.SILENT).value().stream()
                    .map(Root::value)
                    .reduce(Complex.ZERO, Complex::add);
            double allowed = Double.parseDouble(row.get("allowed"));
            assertEquals(Double.parseDouble(row.get("expected_trace_re")), sum.getReal(), allowed, row::toString);
            assertEquals(Double.parseDouble(row.get("expected_trace_im")), sum.getImaginary(), allowed, row::toString);
        }
    }
}
