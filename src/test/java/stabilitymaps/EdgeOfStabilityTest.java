package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.Draw.Range;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.check.Check;
import stabilitymaps.internal.task.options.OptionLine;

/**
 * Bisects a setting to the edge of what the search calls stable, which is where a peak is hardest to find.
 * {@code -Dstabilitymaps.seed} sets the first seed; {@code -Dstabilitymaps.edges} and {@code -Dstabilitymaps.peaks} set
 * the numbers of cases.
 */
class EdgeOfStabilityTest {
    private static final int FIRST_SEED = Integer.getInteger("stabilitymaps.seed", 0);
    private static final int SHIFTS = 40;

    /** The most growth that may be missed. */
    private static final double SLIGHT = 1e-6;

    @TempDir
    static Path folder;

    /** The settings for which the search gave up. That is no verdict of stable, but it must stay rare: under one case in 200. */
    private final Map<String, String> undecided = new ConcurrentHashMap<>();

    /** Two settings that differ little, on either side of the edge. */
    private record Edge(String stable, String unstable, List<Range> ranges) {}

    @Test
    void whatIsCalledStableAtTheEdgeHasNoGrowingWave() {
        int count = Integer.getInteger("stabilitymaps.edges", 18);
        List<Map.Entry<Double, String>> results = IntStream.range(FIRST_SEED, FIRST_SEED + count)
                .parallel()
                .mapToObj(seed -> {
                    Edge edge = edge(seed, 1e-8);
                    return Map.entry(
                            scan(edge.stable, edge.ranges) - 1,
                            "seed " + seed + ": " + edge.stable + " " + edge.ranges);
                })
                .sorted(Map.Entry.<Double, String>comparingByKey().reversed())
                .toList();
        System.out.println(count + " edges; the largest Γ − 1 that a scan found is " + results.get(0));
        results.stream().filter(r -> r.getKey() > 2e-8).forEach(r -> System.out.println("above the tolerance: " + r));
        undecided.values().forEach(line -> System.out.println("undecided: " + line));
        assertTrue(results.get(0).getKey() <= SLIGHT, results.get(0)::toString);
        assertTrue(undecided.size() <= count / 200, undecided::toString);
    }

    /** A miss needs samples that fall just so. Other ends of the ranges put them elsewhere, and must leave the wave in sight. */
    @Test
    void aWaveThatBarelyGrowsIsFoundWhereverTheSamplesFall() {
        List<String> missed = IntStream.range(FIRST_SEED, FIRST_SEED + Integer.getInteger("stabilitymaps.peaks", 6))
                .parallel()
                .mapToObj(this::rangesThatHideAWave)
                .flatMap(Optional::stream)
                .toList();
        assertEquals(List.of(), missed);
    }

    private Optional<String> rangesThatHideAWave(int seed) {
        Edge edge = edge(seed, SLIGHT);
        Measure.Reading wave = search(edge.unstable, edge.ranges, true);

        Random random = new Random(seed);
        for (int i = 0; i < SHIFTS / (edge.ranges.size() == 3 ? 8 : 1) && wave.value() > 1 + SLIGHT; i++) {
            List<Range> shifted = edge.ranges.stream()
                    .map(range -> around(range, wave.at(), random))
                    .toList();
            if (search(edge.unstable, shifted, i % 2 == 0).value() <= 1 + 1e-8) {
                String miss = "seed " + seed + ": " + worst(edge.unstable, shifted) + " misses " + wave.value()
                        + " at k = " + wave.at().get(Physics.K) + ", nu = "
                        + wave.at().get(Physics.NU);
                System.out.println(miss);
                return Optional.of(miss);
            }
        }
        return Optional.empty();
    }

    /** A range with other ends, in which the wave still lies. */
    private static Range around(Range range, Point wave, Random random) {
        double inside = Math.abs(wave.get(range.name().equals("k") ? Physics.K : Physics.NU));
        double min = Math.min(inside, range.min() * Draw.spread(random, 0.3, 10));
        double max = Math.max(inside, range.max() * Draw.spread(random, 0.5, 1));
        return new Range(range.name(), min, max, range.samples());
    }

    private Edge edge(int seed, double tolerance) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        while (true) {
            Draw draw = Draw.of(random, seed, folder);
            DoublePredicate isStable = value -> {
                String line = draw.at(value) + " tolerance=" + tolerance;
                // The two ways to a verdict take turns, and the edge is that of whichever errs.
                Measure.Reading reading = search(line, draw.ranges(), Double.hashCode(value) % 2 == 0);
                if (reading.gaveUp() && Double.isNaN(reading.value())) {
                    undecided.put(draw.line(), worst(line, draw.ranges()));
                }
                return reading.value() <= 1 + tolerance;
            };
            boolean startsStable = isStable.test(draw.from());
            if (startsStable == isStable.test(draw.to())) continue;
            double stable = startsStable ? draw.from() : draw.to();
            double unstable = startsStable ? draw.to() : draw.from();
            for (int i = 0; i < 14; i++) {
                double middle = draw.from() > 0 ? Math.sqrt(stable * unstable) : (stable + unstable) / 2;
                if (isStable.test(middle)) {
                    stable = middle;
                } else {
                    unstable = middle;
                }
            }
            return new Edge(draw.at(stable), draw.at(unstable), draw.ranges());
        }
    }

    private static String worst(String line, List<Range> ranges) {
        StringBuilder worst = new StringBuilder(line + " worst");
        for (Range r : ranges.subList(0, Math.min(2, ranges.size()))) {
            worst.append(" %smin=%s".formatted(r.name(), r.min()));
            if (r.name().equals("nu") || !line.contains("dx=")) worst.append(" %smax=%s".formatted(r.name(), r.max()));
        }
        return worst.toString();
    }

    /** The summit, or only a verdict. A third range is that of the air's temperature, which a check covers. */
    private static Measure.Reading search(String line, List<Range> ranges, boolean summit) {
        Values options = Cases.values(OptionLine.parse(worst(line, ranges)));
        Measure measure = ranges.size() == 3
                ? Check.of(options, Tasks.SILENT).everything()
                : Measure.of(Problem.of(options, FileSources.READER, Tasks.SILENT), Tasks.SILENT);
        Point point = measure.problem().point();
        return summit ? measure.at(point, Tasks.SILENT) : measure.verdictAt(point, null, Tasks.SILENT);
    }

    /** The largest value of a map over all the ranges, and of finer lines along the edges of the wavenumbers' ranges. */
    private static double scan(String line, List<Range> ranges) {
        Range first = ranges.get(0);
        if (ranges.size() == 1) {
            return along(line, first, first.name().equals("k") && first.samples() > 600 ? first.samples() : 16384);
        }
        Range second = ranges.get(1);
        String air = ranges.size() > 2 ? ranges.get(2).axis("z", ranges.get(2).samples()) : "";
        // The waves of negative ν are those of positive ν on the opposite slope, or in the opposite wind.
        double largest = 0;
        for (String side : new LinkedHashSet<>(
                List.of(line, line.replaceAll("(slope|wind)=", "$0-").replace("--", "")))) {
            largest = Math.max(
                    largest,
                    largest(side + first.axis("x", first.samples()) + second.axis("y", second.samples()) + air));
            largest = Math.max(
                    largest, largest(side + first.axis("x", 20 * first.samples()) + second.axis("y", 2) + air));
            largest = Math.max(
                    largest, largest(side + first.axis("y", 2) + second.axis("x", 20 * second.samples()) + air));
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
