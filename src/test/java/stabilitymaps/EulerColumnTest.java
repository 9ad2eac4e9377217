package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.api.Root;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.system.Operators;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** The non-hydrostatic column, against outside values and the results that are known of it. */
class EulerColumnTest {
    private static final String SYSTEM = "system=euler-column ";

    @TempDir
    Path folder;

    @Test
    void everyReferenceRowPasses() throws IOException {
        List<Map<String, String>> rows = Cases.reference("euler-column-growth-rates.csv");
        assertEquals(140, rows.size());
        assertAll(rows.stream().map(row -> () -> {
            double expected = Double.parseDouble(row.remove("expected"));
            double allowed = Double.parseDouble(row.remove("allowed"));
            String levels = row.get("levels");
            if (levels.contains(".")) {
                Optional<Path> file =
                        Optional.of(Path.of("../shared/models/levels", levels)).filter(Files::exists);
                if (file.isEmpty()) return;
                row.put("levels", file.get().toString());
            }
            row.put("levels", row.get("levels").replaceFirst("^sigma", ""));
            row.putIfAbsent("system", "euler-column");
            assertEquals(expected, Tasks.EVAL.one(Options.of(row), Tasks.SILENT).get("gamma"), allowed, row::toString);
        }));
    }

    private Path three(double top) throws IOException {
        return Files.writeString(folder.resolve("three.txt"), "a [Pa],b\n" + top + ",0\n20000,0.1\n10000,0.55\n0,1\n");
    }

    @Test
    void theWorkedValuesOnSmallLevelsHold() throws IOException {
        String three = SYSTEM + "profile=220,250,280 scheme=2tl-x dt=60 k=1e-3 pref=90000 levels=%s";
        assertEquals(1.051853631, Cases.gammaOf(three, three(0)), 1e-8);
        assertEquals(1.178213527, Cases.gammaOf(three, three(5000)), 1e-8);
        assertEquals(
                1.000338927,
                Cases.gammaOf(
                        SYSTEM + "levels=10 profile=180 iterations=2 dt=10 k=2e-3 tref=350 tacoustic=100 pref=90000"),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "L31.dta, scheme=2tl-x dt=75 k=1e-3 tacoustic=70, 1.010519516",
        "arome_L90.dta, iterations=2 dt=50 k=1.2e-5 tacoustic=100, 1.000002248",
        "arome_L90.dta, iterations=2 epsilon=0.05 filtered=all dt=10 k=0.002416609733530610 tacoustic=100 profile=180, 1.001012405"
    })
    void soDoThoseOnRealLevels(String levels, String line, double expected) {
        assertEquals(
                expected,
                Cases.gammaOf(SYSTEM + "tref=350 pref=90000 " + line + " levels=%s", Shared.model("levels/" + levels)),
                1e-8);
    }

    private static Problem problem(String line) {
        return Problem.of(Cases.values(OptionLine.parse(SYSTEM + line)), FileSources.READER, Tasks.SILENT);
    }

    @Test
    void airAtTheReferenceHasTheReferenceOperator() throws IOException {
        Problem problem = problem("profile=270 tref=270 ps=90000 pref=90000 levels=" + three(5000));
        Operators<?> operators = problem.requireDefined(problem.point());
        assertArrayEquals(operators.reference().entries(), operators.actual().entries());
    }

    /** The constraint GS − G − S + N = 0, with G, S and N read off the operator of isothermal air. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 5000})
    void theVerticalIntegralsMeetTheirConstraint(double top) throws IOException {
        Problem problem = problem("profile=250 k=1 levels=" + three(top));
        Complex[][] a = problem.requireDefined(problem.point()).actual().entries();
        ToDoubleBiFunction<Integer, Integer> g = (l, j) -> a[l][6 + j].getReal() / 287;
        ToDoubleBiFunction<Integer, Integer> s = (l, j) -> a[9 + l][j].getReal() + (l.equals(j) ? 1.4 : 0);
        for (int i = 0; i < 9; i++) {
            int l = i / 3;
            int j = i % 3;
            double product = IntStream.range(0, 3)
                    .mapToDouble(m -> g.applyAsDouble(l, m) * s.applyAsDouble(m, j))
                    .sum();
            assertEquals(0, product - g.applyAsDouble(l, j) - s.applyAsDouble(l, j) - a[12][j].getReal(), 1e-13);
        }
    }

    @Test
    void isothermalAirHasALambWaveBetweenItsGravityAndItsSound() {
        List<Root> roots =
                Stability.roots(Cases.given(SYSTEM + "levels=10 profile=250 k=2e-3 dt=1 scheme=3tl asselin=0.05"));
        assertEquals(
                Map.of("gravity", 20L, "Lamb", 2L, "acoustic", 18L, "stationary", 1L, "computational", 41L),
                roots.stream().collect(Collectors.groupingBy(Root::wave, Collectors.counting())));
        Root lamb = roots.stream()
                .filter(root -> root.wave().equals("Lamb"))
                .findAny()
                .orElseThrow();
        assertEquals(1, Math.abs(lamb.frequency()) / 2e-3 / Math.sqrt(1.4 * 287 * 250), 2e-5);
    }

    /** With the air at the reference, each wave has the trapezoidal rule's root for its own frequency. */
    @ParameterizedTest
    @ValueSource(strings = {"column", "euler-column"})
    void eachRootIsGivenToItsOwnWave(String system) {
        for (Root root :
                Stability.roots(Cases.given("system=%s levels=hybrid profile=300 pref=101325 k=1e-4 dt=20", system))) {
            assertEquals(2 * Math.atan(root.frequency() * 10), root.value().getArgument(), 1e-9, root.wave());
        }
    }

    private static double longStep(String scheme, double air, String more) {
        return Cases.gammaOf(
                SYSTEM + "dt=1e5 worst kmin=1e-4 kmax=1e-2 tref=350 tacoustic=100 scheme=%s profile=%s %s",
                scheme,
                air,
                more);
    }

    /** Bénard (2004). */
    @ParameterizedTest
    @CsvSource({"2tl, 100, 350", "2tl-x, 100, 350", "3tl, 50, 700"})
    void isothermalAirIsStableBetweenTheTwoReferences(String scheme, double coldest, double warmest) {
        String levels = "levels=6 pref=101325";
        for (double air : new double[] {1.02 * coldest, 250, 0.98 * warmest}) {
            assertEquals(1, longStep(scheme, air, levels), 1e-7, "at " + air);
        }
        assertTrue(longStep(scheme, 1.05 * warmest, levels) > 1.01);
        assertTrue(longStep(scheme, coldest, levels + " toffset=" + -0.05 * coldest) > 1.01);
    }

    @Test
    void onHybridLevelsALowReferencePressureSpoilsThat() {
        Path levels = Shared.model("levels/L31.dta");
        assertEquals(
                1.2,
                DoubleStream.of(150, 250, 350)
                        .map(air -> longStep("2tl", air, "pref=90000 levels=" + levels))
                        .max()
                        .orElseThrow(),
                0.06);
    }

    @Test
    void manySigmaLevelsNearTheWorstVerticalWave() {
        String line = "iterations=2 tref=350 dt=20 k=5e-4 ";
        assertEquals(1.00146, Cases.gammaOf(line + "tbar=420 worst kmin=4.99999e-4 kmax=5e-4"), 1e-5);
        // Weak growth stays lower, by how much depends on the levels.
        double weak = Cases.gammaOf(SYSTEM + line + "profile=420 levels=60");
        assertTrue(weak > 1.0007 && weak < 1.00094, "" + weak);
        String strong = "tref=300 dt=200 k=5e-4 ";
        assertEquals(
                Cases.gammaOf(strong + "tbar=360 worst kmin=4.99999e-4 kmax=5e-4"),
                Cases.gammaOf(SYSTEM + strong + "profile=360 levels=60"),
                0.01);
    }

    @Test
    void warmerAirWithALongerStepAndLongerWavesIsTheSame() {
        String line = SYSTEM + "levels=hybrid iterations=2 profile=%s tref=%s tacoustic=%s dt=%s k=%s";
        assertEquals(
                Cases.gammaOf(line, 180, 350, 100, 10, 2e-3), Cases.gammaOf(line, 720, 1400, 400, 20, 5e-4), 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"101325, 0", "75000, 3e-6", "70000, 5e-5", "60000, 3e-4"})
    void aromeIsStableAtSeaLevelAndGrowsWeaklyOverHighGround(double ps, double growth) {
        assertEquals(
                growth,
                Cases.gammaOf("model=arome worst ps=%s levels=%s", ps, Shared.model("levels/arome_L90.dta")) - 1,
                Math.max(1e-8, 0.2 * growth));
    }
}
