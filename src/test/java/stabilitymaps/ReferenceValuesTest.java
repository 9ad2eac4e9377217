package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** Values computed elsewhere: to 250 digits, and by the program of Burgot, Auger and Bénard. */
class ReferenceValuesTest {
    private static void check(String file, String column, int count, ToDoubleFunction<Map<String, String>> compute)
            throws IOException {
        List<Map<String, String>> rows = Cases.reference(file);
        assertEquals(count, rows.size());
        for (Map<String, String> row : rows) {
            Map<String, String> options = new LinkedHashMap<>(row);
            options.keySet().removeAll(Set.of("expected", "expected_relative", "allowed"));
            assertEquals(
                    Numbers.parse(row.get(column)),
                    compute.applyAsDouble(options),
                    Double.parseDouble(row.get("allowed")),
                    row::toString);
        }
    }

    /** The case as the last row of a small map, so that the fast path arrives at it from its neighbours. */
    private static double asPixel(Map<String, String> options) {
        double alpha = Double.parseDouble(options.remove("alpha"));
        double beta = Double.parseDouble(options.getOrDefault("beta", "1"));
        options.remove("beta");
        options.putAll(given(
                "x=beta xmin=%s xmax=%s xsteps=2 y=alpha ymin=%s ymax=%s ysteps=6 threads=1",
                beta, beta + 0.01, alpha - 0.005, alpha));
        return Stability.map(options, Tasks.SILENT).value(0, 5);
    }

    private static double single(Map<String, String> options) {
        return gammaOf(OptionLine.format(Options.of(options).asMap()));
    }

    @ParameterizedTest
    @CsvSource({"growth-rates.csv, 1299", "burgot-growth-rates.csv, 43"})
    void everyRowPassesSingly(String file, int count) throws IOException {
        check(file, "expected", count, ReferenceValuesTest::single);
    }

    @ParameterizedTest
    @CsvSource({"growth-rates.csv, 1299", "burgot-growth-rates.csv, 43"})
    void everyRowPassesAsAPixelOfAMap(String file, int count) throws IOException {
        check(file, "expected", count, ReferenceValuesTest::asPixel);
    }

    @Test
    void relativeGrowthIsThatOfBurgot() throws IOException {
        for (ToDoubleFunction<Map<String, String>> path : List.<ToDoubleFunction<Map<String, String>>>of(
                ReferenceValuesTest::single, ReferenceValuesTest::asPixel)) {
            check("burgot-growth-rates.csv", "expected_relative", 43, options -> {
                options.put("quantity", "relative");
                return path.applyAsDouble(options);
            });
        }
    }
}
