package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.check.Check;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/**
 * Bisects a setting to the last value that the search calls stable, which is where a peak is hardest to find, and then
 * scans the waves densely with plain maps. {@code -Dstabilitymaps.edges} sets the number of cases, and
 * {@code -Dstabilitymaps.seed} the first seed.
 */
class EdgeOfStabilityTest {
    private static final double STABLE = 1 + 1e-8;

    /** The settings for which the search gave up. That is no verdict of stable, but it must stay rare: under one case in 200. */
    private static final Map<String, String> UNDECIDED = new ConcurrentHashMap<>();

    @TempDir
    static Path folder;

    /** A range that the worst case covers, and how many samples a scan of it takes. */
    private record Range(String name, double min, double max, int samples) {
        String axis(String letter, int steps) {
            return String.format(
                    Locale.ROOT,
                    " %1$s=%2$s %1$smin=%3$s %1$smax=%4$s %1$ssteps=%5$d %1$sscale=log",
                    letter,
                    name,
                    min,
                    max,
                    steps);
        }
    }

    /** Settings, and a knob with the ends of its range. */
    private record Draw(String line, List<Range> ranges, String knob, double from, double to) {
        String at(double value) {
            return line + " " + knob + "=" + value;
        }

        boolean isStable(double value) {
            StringBuilder worst = new StringBuilder(at(value) + " worst");
            for (Range r : ranges) {
                if (r.name.equals("nu") || r.name.equals("k") && !line.contains("dx=")) {
                    worst.append(" %1$smin=%2$s %1$smax=%3$s".formatted(r.name, r.min, r.max));
                }
            }
            Options options = OptionLine.parse(worst.toString());
            Measure measure =
                    Measure.of(Problem.of(Cases.values(options), FileSources.READER, Tasks.SILENT), Tasks.SILENT);
            if (ranges.size() == 3) {
                measure = Check.of(Cases.values(options), Tasks.SILENT).everything();
            }
            Point point = measure.problem().point();
            // The two ways to a verdict take turns, and the edge is that of whichever errs.
            Measure.Reading reading = Double.hashCode(value) % 2 == 0
                    ? measure.at(point, Tasks.SILENT)
                    : measure.verdictAt(point, null, Tasks.SILENT);
            if (reading.gaveUp() && Double.isNaN(reading.value())) UNDECIDED.put(line, worst.toString());
            return reading.value() <= STABLE;
        }
    }

    @Test
    void whatIsCalledStableAtTheEdgeHasNoGrowingWave() {
        int first = Integer.getInteger("stabilitymaps.seed", 0);
        int count = Integer.getInteger("stabilitymaps.edges", 36);
        List<Map.Entry<Double, String>> results = IntStream.range(first, first + count)
                .parallel()
                .mapToObj(EdgeOfStabilityTest::growthAtAnEdge)
                .sorted(Map.Entry.<Double, String>comparingByKey().reversed())
                .toList();
        System.out.println(count + " edges; the largest Γ − 1 that a scan found is " + results.get(0));
        results.stream().filter(r -> r.getKey() > 2e-8).forEach(r -> System.out.println("above the tolerance: " + r));
        UNDECIDED.values().forEach(line -> System.out.println("undecided: " + line));
        assertTrue(results.get(0).getKey() <= 1e-6, results.get(0)::toString);
        assertTrue(UNDECIDED.size() <= count / 200, UNDECIDED::toString);
    }

    private static Map.Entry<Double, String> growthAtAnEdge(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        while (true) {
            Draw draw =
                    seed % 3 == 2 ? flowing(random) : seed % 2 == 0 ? column(random, seed) : isothermal(random, seed);
            boolean startsStable = draw.isStable(draw.from);
            if (startsStable == draw.isStable(draw.to)) continue;
            double stable = startsStable ? draw.from : draw.to;
            double unstable = startsStable ? draw.to : draw.from;
            for (int i = 0; i < 14; i++) {
                double middle = draw.from > 0 ? Math.sqrt(stable * unstable) : (stable + unstable) / 2;
                if (draw.isStable(middle)) {
                    stable = middle;
                } else {
                    unstable = middle;
                }
            }
            return Map.entry(
                    scan(draw.at(stable), draw.ranges) - 1,
                    "seed " + seed + ": " + draw.at(stable) + " " + draw.ranges);
        }
    }

    private static double spread(Random random, double from, double to) {
        return from * Math.pow(to / from, random.nextDouble());
    }

    /** The options of a scheme, each of which is left out if it is the knob. */
    private static Map<String, Object> scheme(Random random) {
        Map<String, Object> options = new LinkedHashMap<>();
        String scheme = Cases.pick(random, "2tl", "2tl-x", "3tl");
        options.put("scheme", scheme);
        options.put("iterations", Cases.pick(random, "1", "1", "2", "2", "3", "4"));
        options.put("tref", random.nextDouble(280, 400));
        options.put("filtered", Cases.pick(random, "all", "all", "linear"));
        options.put("epsilon", random.nextBoolean() ? 0 : spread(random, 1e-4, 0.2));
        if (random.nextInt(4) == 0) options.put("beta", random.nextDouble(1, 1.2));
        if (scheme.equals("2tl-x")) options.put("settls", random.nextInt(4) > 0);
        if (scheme.equals("3tl") && random.nextInt(4) > 0) options.put("asselin", spread(random, 0.003, 0.15));
        if (!scheme.equals("3tl") && random.nextInt(6) == 0) options.put("kappa", spread(random, 0.003, 0.2));
        return options;
    }

    private static Draw draw(Map<String, Object> options, List<Range> ranges, String knob, double from, double to) {
        options.remove(knob);
        return new Draw(OptionLine.format(Options.of(options).asMap()), ranges, knob, from, to);
    }

    private static Draw column(Random random, int seed) {
        Map<String, Object> options = scheme(random);
        int layers = random.nextInt(3, seed % 20 == 0 ? 15 : 9);
        boolean elastic = seed % 4 == 0;
        options.put("system", elastic ? "euler-column" : "column");
        if (elastic) options.put("tacoustic", random.nextDouble(50, 220));
        options.put("levels", random.nextBoolean() ? layers : hybrid(layers));
        options.put("dt", elastic ? spread(random, 5, 600) : spread(random, 30, 3000));
        if (seed % 5 == 1) options.putAll(Map.of("wind", random.nextDouble(60), "advection", "lagrangian"));
        options.put("toffset", random.nextDouble(-30, 30));
        options.put("pref", random.nextDouble(70000, 105000));
        List<Range> ranges = List.of(new Range("k", 1e-6, Math.PI / spread(random, 100, 40000), elastic ? 2500 : 4000));
        return switch (random.nextInt(6)) {
            case 0 -> draw(options, ranges, "tref", 200, 500);
            case 1 -> draw(options, ranges, "dt", 3, 3000);
            default -> draw(options, ranges, "epsilon", 1e-5, 0.5);
        };
    }

    private static Path hybrid(int layers) {
        StringBuilder table = new StringBuilder("a b\n");
        for (int i = 0; i <= layers; i++) {
            double sigma = (double) i / layers;
            table.append(1e5 * sigma * (1 - sigma))
                    .append(' ')
                    .append(sigma * sigma)
                    .append('\n');
        }
        try {
            return Files.writeString(Files.createTempFile(folder, "levels", ".txt"), table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Draw isothermal(Random random, int seed) {
        Map<String, Object> options = scheme(random);
        boolean everyAir = seed % 16 == 3;
        boolean slope = seed % 32 == 17;
        String system = everyAir || slope || random.nextInt(3) > 0 ? "euler" : Cases.randomSystem(random);
        options.put("system", system);
        options.put("dt", spread(random, 2, 600));
        if (!everyAir) options.put("tbar", random.nextDouble(180, 330));
        if (system.matches("euler|acoustic-mass")) options.put("tacoustic", random.nextDouble(50, 220));
        if (slope) options.putAll(Map.of("slope", spread(random, 0.003, 0.3), "quantity", "relative"));
        List<Range> ranges = new ArrayList<>();
        int thinning = slope ? 5 : everyAir ? 2 : 1;
        if (!system.startsWith("acoustic")) {
            ranges.add(new Range("k", 1e-6, Math.PI / spread(random, 100, 10000), 600 / thinning));
        }
        if (system.equals("acoustic-height")) {
            ranges.add(new Range("nu", 1e-6, 0.03, 400));
        } else if (!system.equals("shallow-water")) {
            ranges.add(new Range("nu", 0.1, 316, 400 / thinning));
        }
        if (everyAir) ranges.add(new Range("tbar", 180, 330, 25));
        return switch (random.nextInt(8)) {
            case 0 -> draw(options, ranges, "tref", 150, 500);
            case 1 -> draw(options, ranges, "dt", 1, 1000);
            case 2 -> system.equals("euler") ? draw(options, ranges, "tacoustic", 20, 500) : isothermal(random, seed);
            default -> draw(options, ranges, "epsilon", 1e-5, 0.5);
        };
    }

    /** Any scheme, splitting, wind and diffusion. */
    private static Draw flowing(Random random) {
        Map<String, Object> options = new LinkedHashMap<>(Cases.given(Cases.randomFlow(random)));
        String system = (String) options.get("system");
        double dx = spread(random, 200, 50000);
        options.put("dx", dx);
        options.put("dt", dx / 340 * spread(random, 0.3, 15));
        if (!system.matches("bou.*|aco.*")) options.put("tbar", random.nextDouble(200, 330));
        if (system.equals("euler")) options.put("tacoustic", random.nextDouble(50, 220));
        List<Range> ranges = new ArrayList<>(List.of(new Range("k", 1e-6, Math.PI / dx, 400)));
        if (!system.equals("shallow-water")) {
            ranges.add(
                    system.matches("euler|hydrostatic")
                            ? new Range("nu", 0.1, 316, 250)
                            : new Range("nu", 1e-6, 0.03, 250));
        }
        if (random.nextInt(3) == 0) {
            // Damping all waves alike makes an edge of any summit, however high.
            options.putAll(Map.of("diffusionorder", 0, "diffused", "all"));
            return draw(options, ranges, "diffusion", (double) options.get("dt") / 2, 1e3 * (double) options.get("dt"));
        }
        // The plain knobs would mostly end where the longest waves pass the tolerance.
        if (options.containsKey("diffusion") && random.nextBoolean()) {
            return draw(options, ranges, "diffusion", 0.1, 1e6);
        }
        if (options.containsKey("wind") && random.nextInt(3) == 0) return draw(options, ranges, "wind", 0.01, 300);
        if (options.get("scheme").toString().matches("\\dtl.*|wrf|mpas.*") && random.nextBoolean()) {
            return draw(options, ranges, "epsilon", 1e-5, 1);
        }
        return draw(options, ranges, "dt", dx / 1e5, dx / 3);
    }

    /** The largest value of a map over all the ranges, and of finer lines along the edges of the wavenumbers' ranges. */
    private static double scan(String line, List<Range> ranges) {
        Range first = ranges.get(0);
        if (ranges.size() == 1) {
            return along(line, first, first.name.equals("k") && first.samples > 600 ? first.samples : 16384);
        }
        Range second = ranges.get(1);
        String air = ranges.size() > 2 ? ranges.get(2).axis("z", ranges.get(2).samples) : "";
        // The waves of negative ν are those of positive ν on the opposite slope, or in the opposite wind.
        double largest = 0;
        for (String side : new LinkedHashSet<>(
                List.of(line, line.replaceAll("(slope|wind)=", "$0-").replace("--", "")))) {
            largest = Math.max(
                    largest, largest(side + first.axis("x", first.samples) + second.axis("y", second.samples) + air));
            largest =
                    Math.max(largest, largest(side + first.axis("x", 20 * first.samples) + second.axis("y", 2) + air));
            largest =
                    Math.max(largest, largest(side + first.axis("y", 2) + second.axis("x", 20 * second.samples) + air));
        }
        return largest;
    }

    private static double along(String line, Range range, int steps) {
        return largest(MapPlan.of(
                        Cases.values(OptionLine.parse(line + range.axis("x", steps) + " threads=1")),
                        1,
                        FileSources.READER,
                        Tasks.SILENT)
                .compute(Tasks.SILENT));
    }

    private static double largest(String line) {
        return largest((MapData) Cases.map(line + " threads=1"));
    }

    private static double largest(MapData map) {
        return Arrays.stream(map.values()).max().orElseThrow();
    }
}
