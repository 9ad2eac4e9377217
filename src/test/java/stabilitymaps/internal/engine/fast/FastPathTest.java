package stabilitymaps.internal.engine.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.Cases;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Solver;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;

/** The fast path against the reference path. {@code -Dstabilitymaps.pixels} sets how many pixels are compared. */
class FastPathTest {
    private static final int SIDE = 41;

    /** Axes that run through α = 0, −½ and 1, through k = 0, and over twelve decades of Δt. */
    private static String randomMap(int seed) {
        Random random = new Random(seed);
        String system = Cases.randomSystem(random);
        boolean height = system.equals("acoustic-height");
        String alpha = Cases.pick(
                random,
                "xmin=-0.75 xmax=1.25",
                "xmin=-0.97 xmax=1.6",
                "xmin=-1e-5 xmax=1e-5",
                "xmin=-0.51 xmax=-0.49",
                "xmin=0.99 xmax=1.01");
        String k = " k=" + (random.nextInt(8) == 0 ? 0 : Math.pow(10, random.nextDouble(-7, -1)));
        String nu =
                " nu=" + (random.nextInt(6) == 0 ? 0 : Math.pow(10, random.nextDouble(-1, 3)) * (height ? 1e-5 : 1));
        String dt = " dt=" + (random.nextInt(3) == 0 ? "inf" : Math.pow(10, random.nextDouble(-2, 7)));
        String axes =
                switch (random.nextInt(5)) {
                    case 0 -> alpha + k + nu + dt + " y=tref";
                    case 1 ->
                        system.startsWith("acoustic")
                                ? alpha + dt + " y=nu"
                                : alpha + nu + dt + " y=k ymin=0 ymax=1e-3";
                    case 2 ->
                        system.equals("euler")
                                ? "x=k y=nu alpha=" + random.nextDouble(-0.6, 1.1) + dt
                                : alpha + k + nu + dt + " y=epsilon";
                    default -> alpha + k + nu + " y=dt ymin=1e-3 ymax=1e9";
                };
        if (system.equals("euler") && random.nextInt(4) == 0) axes += " tacoustic=" + random.nextInt(50, 200);
        if (system.equals("euler") && random.nextInt(6) == 0) {
            axes += " slope=" + random.nextDouble(2) + " slopeterms=" + Cases.pick(random, "explicit", "implicit");
        }
        return "system=" + system + " " + Cases.randomScheme(random) + " " + axes + " threads=1 xsteps=" + SIDE
                + " ysteps=" + SIDE;
    }

    private static String randomFlowMap(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String flow = Cases.randomFlow(random);
        String axes = !flow.matches("system=(bou|aco).*") && random.nextBoolean()
                ? "xmin=-0.6 xmax=1.2 k=" + Math.pow(10, random.nextDouble(-6, -2.6))
                : "x=k xmin=1e-6 xmax=3.14e-3";
        return flow + " dx=1000 " + axes + " y=dt ymin=1e-2 ymax=" + Cases.pick(random, "30", "1e4")
                + " threads=1 xsteps=" + SIDE + " ysteps=" + SIDE;
    }

    /** The largest error of a map, over max(1, Γ). */
    private static double compare(String line) {
        MapPlan plan = MapPlan.of(Cases.values(OptionLine.parse(line)), FileSources.READER, Tasks.SILENT);
        MapData map = plan.compute(Tasks.SILENT);
        Problem problem = plan.measure().problem();
        double worst = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            Point at = problem.point()
                    .with(problem.varied().get(0), map.x().value(i % SIDE))
                    .with(problem.varied().get(1), map.y().value(i / SIDE));
            double exact = problem.gamma(at);
            assertFalse(Double.isNaN(exact), line);
            assertEquals(
                    exact,
                    map.values()[i],
                    Double.isFinite(exact) ? 1e-9 * Math.max(1, exact) : 0,
                    line + " at pixel " + i);
            if (Double.isFinite(exact)) worst = Math.max(worst, Math.abs(exact - map.values()[i]) / Math.max(1, exact));
        }
        return worst;
    }

    @Test
    void anEstimateIsNotTrappedBesideTheRootsAtZero() {
        assertTrue(compare(
                        "scheme=2tl-x settls=true filtered=all xmin=0.99 xmax=1.01 nu=7.356753010269018 dt=323461.7859234354"
                                + " y=k ymin=0 ymax=1e-3 tacoustic=93 threads=1 xsteps=" + SIDE + " ysteps=" + SIDE)
                <= 1e-9);
    }

    @Test
    void everyPixelAgreesWithTheReferencePath() {
        int maps = Integer.getInteger("stabilitymaps.pixels", 120_000) / (SIDE * SIDE) + 1;
        double worst = IntStream.range(0, maps)
                .parallel()
                .mapToDouble(seed -> compare(seed % 3 == 2 ? randomFlowMap(seed) : randomMap(seed)))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "Compared %d pixels; the largest error is %.1e of max(1, gamma)%n",
                maps * SIDE * SIDE,
                worst);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scheme=3tl xmin=-0.49 xmax=0.99 ymin=1e-3 ymax=1e9",
                "iterations=2 dt=inf xmin=-0.499 xmax=0.999 y=nu",
                "scheme=3tl alpha=0.4 x=k y=nu dt=1e5",
                "iterations=inf",
                "iterations=4 alpha=0 x=k y=dt ymax=1e9"
            })
    void neutralRegionsHaveNoSpeckles(String line) {
        for (double gamma : ((MapData) Cases.map(line + " xsteps=300 ysteps=300")).values()) {
            assertEquals(1, gamma, 1e-9);
        }
    }

    /** Lanes that are long enough for their coefficients to be expanded in Δt. A sample of the pixels is compared. */
    @Test
    void expandedCoefficientsAgreeWithTheReferencePath() {
        IntStream.range(0, Integer.getInteger("stabilitymaps.pixels", 120_000) / 20_000 + 30)
                .parallel()
                .forEach(seed -> {
                    String line = seed % 3 == 0 ? randomMap(seed) : randomFlowMap(seed);
                    Problem problem = MapPlan.of(Cases.values(OptionLine.parse(line)), FileSources.READER, Tasks.SILENT)
                            .measure()
                            .problem();
                    if (!problem.varied().get(1).equals(Stepping.DT)) return;
                    Parameter x = problem.varied().get(0);
                    Batch batch = new Batch(problem.point(), problem.varied(), 8).marching(Stepping.DT, 1 << 20);
                    Arrays.setAll(
                            batch.lanes(x),
                            lane -> x.equals(Physics.K) ? 3e-3 * Math.pow(0.35, lane) : 0.25 * (lane - 3));
                    Solver solver = Measure.of(problem, Tasks.SILENT).solver(batch, Tasks.SILENT);
                    double[] gamma = new double[8];
                    for (double dt = 1e-2; dt < 1e7; dt *= 1.3) {
                        Arrays.fill(batch.lanes(Stepping.DT), dt);
                        solver.solve(gamma, true);
                        for (int lane = 0; lane < 8; lane++) {
                            double exact = problem.gamma(batch.at(lane));
                            assertEquals(
                                    exact,
                                    gamma[lane],
                                    Double.isFinite(exact) ? 1e-9 * Math.max(1, exact) : 0,
                                    line + " at " + dt + ", lane " + lane);
                        }
                    }
                });
    }

    /** A single value takes the reference path. Names must agree too, and so must the pixels that are left in doubt. */
    @ParameterizedTest
    @ValueSource(strings = {"phase", "damping", "convergence", "relative"})
    void soDoTheOtherQuantities(String quantity) {
        IntStream.range(0, Integer.getInteger("stabilitymaps.pixels", 120_000) / 40_000 + 21)
                .parallel()
                .forEach(seed -> {
                    String line = (seed % 3 == 2 ? randomFlowMap(seed) : randomMap(seed))
                                    .replace("dt=inf", "dt=300")
                                    .replace("ymax=1e9", "ymax=1e5")
                                    .replace("steps=" + SIDE, "steps=15")
                            + " quantity=" + quantity;
                    if (quantity.equals("relative") && line.startsWith("system=euler ") && !line.contains("slope")) {
                        line += " slope=0.4";
                    }
                    MapPlan plan = MapPlan.of(Cases.values(OptionLine.parse(line)), FileSources.READER, Tasks.SILENT);
                    MapData map = plan.compute(Tasks.SILENT);
                    List<Parameter> varied = plan.measure().problem().varied();
                    for (int i = 0; i < map.values().length; i++) {
                        Point at = plan.measure()
                                .problem()
                                .point()
                                .with(varied.get(0), map.x().value(i % 15))
                                .with(varied.get(1), map.y().value(i / 15));
                        double exact = plan.measure().at(at, Tasks.SILENT).value();
                        assertEquals(
                                exact,
                                map.values()[i],
                                Double.isFinite(exact) ? 1e-9 * Math.max(1, Math.abs(exact)) : 0,
                                line + " at pixel " + i);
                    }
                });
    }

    /** Without this, the other tests could pass on the reference path alone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "iterations=2",
                "scheme=3tl",
                "scheme=2tl-x",
                "iterations=2 dt=inf",
                "system=acoustic-height dt=inf",
                "k=0 scheme=3tl",
                "scheme=ars343",
                "scheme=ark2",
                "scheme=sbdf3",
                "system=euler-height scheme=wrf dt=5",
                "iterations=2 wind=30 advection=lagrangian-cubic dx=1000",
                "scheme=3tl asselin=0.1 williams=0.53 wind=30 diffusion=600 dx=1000"
            })
    void theFastPathItselfAnswersForOrdinaryMaps(String line) {
        Problem problem = Problem.of(Cases.values(OptionLine.parse(line)), FileSources.READER, Tasks.SILENT);
        Batch batch = new Batch(problem.point(), List.of(Physics.ALPHA), 200);
        Arrays.setAll(batch.lanes(Physics.ALPHA), i -> -0.9 + 2.4 * i / 199);
        double[] gamma = new double[200];
        FastPath.of(problem.dynamics(), problem.scheme().formula().orElseThrow(), batch, 2.5e-10, Wanted.LARGEST)
                .solve(gamma, null, 200, false);
        assertEquals(0, Arrays.stream(gamma).filter(Double::isNaN).count());
    }
}
