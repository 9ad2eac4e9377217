package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scijava.plugin.Plugin;
import stabilitymaps.api.SchemeInfo;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.api.TimeScheme;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.table.Accuracy;
import stabilitymaps.internal.engine.scheme.table.TableScheme;
import stabilitymaps.internal.task.Tasks;

/** Tables of schemes: the catalogue's, and users' own. */
class UserSchemeTest {
    /** Forward–backward Euler, which is {@code ars111}. */
    private static final String EULER =
            "{'name': 'mine', 'explicit': {'a': [[0, 0], [1, 0]], 'b': [1, 0]}, 'implicit': {'a': [[0, 0], [0, 1]], 'b': [0, 1]}}"
                    .replace('\'', '"');

    @TempDir
    Path folder;

    /** The trapezoidal rule with Adams–Bashforth, as a plugin. */
    @Plugin(type = TimeScheme.class)
    public static final class Plugged implements TimeScheme {
        @Override
        public Map<String, ?> table() {
            return Map.of(
                    "name",
                    "plugged",
                    "alpha",
                    new int[] {1, -1, 0},
                    "beta_explicit",
                    List.of(0, 1.5, "-1/2"),
                    "beta_implicit",
                    new double[] {0.5, 0.5, 0});
        }
    }

    private static Stream<JsonObject> catalogue() throws IOException {
        return JsonParser.parseString(Files.readString(
                        Path.of("src/main/resources/stabilitymaps/internal/formats/scheme/catalogue.json")))
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject);
    }

    @Test
    void everyTableMeetsTheConditionsOfItsPublishedOrderAndNoMore() throws IOException {
        assertEquals(40, catalogue().count());
        catalogue().forEach(table -> {
            String name = table.get("name").getAsString();
            Accuracy accuracy = ((TableScheme) Schemes.named(Schemes.SCHEME, name)).accuracy();
            assertEquals(table.get("order").getAsInt(), accuracy.order(), name);
            assertTrue(accuracy.residual() < 1e-13, name + " " + accuracy);
        });
    }

    /** Apart from the conditions: the error of one step of an oscillation must fall at least as fast as the order says. */
    @Test
    void theErrorOfAStepFallsWithTheOrder() throws IOException {
        catalogue().forEach(table -> {
            double[] errors = DoubleStream.of(0.04, 0.02)
                    .map(dt -> Stability.roots(Map.of(
                                    "system",
                                    "oscillation",
                                    "scheme",
                                    table.get("name").getAsString(),
                                    "omegaslow",
                                    0.7,
                                    "omegafast",
                                    1.9,
                                    "dt",
                                    dt))
                            .stream()
                            .mapToDouble(root -> root.value()
                                    .subtract(new Complex(0, 2.6 * dt).exp())
                                    .abs())
                            .min()
                            .orElseThrow())
                    .toArray();
            assertTrue(
                    errors[0] / errors[1] > 0.9 * Math.pow(2, table.get("order").getAsInt() + 1),
                    table.get("name") + " " + errors[0] / errors[1]);
        });
    }

    @Test
    void aFileAScriptAndAPluginGiveTheSchemeOfTheirTable() throws IOException {
        double expected = Math.hypot(1, 0.5) / Math.hypot(1, 2);
        Path file = Files.writeString(folder.resolve("mine.json"), "\ufeff// a comment\r\n" + EULER);
        assertEquals(expected, Stability.gamma(Map.of("system", "oscillation", "schemefile", file)), 1e-15);
        String name = Stability.defineScheme(Map.of(
                "name",
                "Scripted",
                "explicit",
                Map.of("a", new double[][] {{0, 0}, {1, 0}}, "b", List.of(1, 0)),
                "implicit",
                Map.of("a", List.of(List.of(0, 0), List.of(0, 1)), "b", List.of(0, 1))));
        assertEquals(expected, Stability.gamma(Map.of("system", "oscillation", "scheme", name)), 1e-15);
        assertEquals(Cases.gammaOf("scheme=cnab2"), Cases.gammaOf("scheme=plugged"));
        assertEquals(
                List.of(2),
                Stability.schemes().stream()
                        .filter(scheme -> scheme.name().equals("plugged"))
                        .map(SchemeInfo::order)
                        .toList());
    }

    @Test
    void aSavedMapHoldsItsTable() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.json"), EULER);
        StabilityMap map = Stability.map(
                Map.of("schemefile", file, "xsteps", 5, "ysteps", 4, "out", folder.resolve("map.tif")), Tasks.SILENT);
        Files.delete(file);
        StabilityMap again = Stability.open(folder.resolve("map.tif").toString());
        assertEquals(map.value(3, 2), again.value(3, 2));
        assertEquals(
                map.value(3, 2), Stability.map(again.parameters(), Tasks.SILENT).value(3, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[0, 0], [1, 0]]|[[0], [1, 0]]|explicit.a is not square",
                "[[0, 0], [1, 0]]|[[0, 0], [1, 1]]|not strictly lower triangular: row 2",
                "[[0, 0], [0, 1]]|[[0, 2], [0, 1]]|implicit.a is not lower triangular: row 1",
                "[1, 0]}|[1, 1]}|not consistent: the weights explicit.b add up to 2",
                "[0, 1]}|[0, 0, 1]}|3 weights",
                "[0, 1]}|[0, one]}|no number",
                "[0, 1]}}|[0, 1]}|line 1",
                "implicit|explicit|given twice"
            })
    void aBadTableIsRefusedWithItsFault(String good, String bad, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.json"), EULER.replace(good, bad));
        Cases.assertRefused(() -> Stability.gamma(Map.of("schemefile", file)), "bad.json", reason);
    }

    @Test
    void aScriptCannotTakeTheNameOfOneOfOurs() {
        Map<String, Object> table = new HashMap<>(new Plugged().table());
        table.put("name", "ars343");
        Cases.assertRefused(() -> Stability.defineScheme(table), "built in");
    }
}
