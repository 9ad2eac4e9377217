package stabilitymaps.internal.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stabilitymaps.Cases.gammaOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import stabilitymaps.Cases;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.explorer.Latencies;

/** Runs the benchmarks and prints Markdown tables. scripts/benchmark starts it. */
public final class Report {
    private static final String SIZE = " xsteps=1024 ysteps=1024";
    private static final String PC = "iterations=2";
    private static final String LEAPFROG = "scheme=3tl";

    private Report() {}

    /** The arguments are the project's folder, the numpy peer, and the parts to run. */
    public static void main(String[] arguments) throws Exception {
        Path root = Path.of(arguments[0]);
        Predicate<String> wanted =
                part -> arguments.length == 2 || List.of(arguments).contains(part);
        if (wanted.test("numpy")) againstNumpy(Path.of(arguments[1]).toAbsolutePath());
        if (wanted.test("maps")) maps();
        if (wanted.test("sizes")) sizes();
        if (wanted.test("column")) column(root);
        if (wanted.test("latency")) latency(root);
    }

    private static void row(String format, Object... values) {
        System.out.printf(Locale.ROOT, format + "%n", values);
    }

    /** The median of JMH's iterations, in nanoseconds a pixel. A map that takes seconds is timed once. */
    private static double time(String options, boolean once) throws RunnerException {
        ChainedOptionsBuilder builder = new OptionsBuilder()
                .include(MapBenchmark.class.getName())
                .param("options", options)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        if (once) builder.warmupIterations(0).measurementIterations(1);
        return new Runner(builder.build())
                        .runSingle()
                        .getPrimaryResult()
                        .getStatistics()
                        .getPercentile(50)
                / MapPlan.of(Cases.values(OptionLine.parse(options)), FileSources.READER, Tasks.SILENT)
                        .pixels();
    }

    private static double oneThread(String options) throws RunnerException {
        return time(options + SIZE + " threads=1", false);
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Cases.Ran ran = Cases.run(Files.createTempDirectory("benchmark"), command);
        if (ran.status() != 0) throw new IOException(ran.err());
        return ran.out();
    }

    private static void againstNumpy(Path peer) throws Exception {
        row(
                "%n| Euler, 1024² | numpy, µs | (α, Δt), ns | ratio | (k, ν), ns | ratio | two threads over one |%n| --- | --- | --- | --- | --- | --- | --- |");
        for (String scheme : List.of(PC, LEAPFROG)) {
            double[] runs = new double[5];
            for (int i = 0; i < runs.length; i++) {
                String line = output("python3", peer.toString(), "256")
                        .lines()
                        .toList()
                        .get(scheme.equals(PC) ? 0 : 1);
                runs[i] = Double.parseDouble(line.split(" ")[2]);
            }
            Arrays.sort(runs);
            double numpy = runs[2];
            double one = oneThread(scheme);

            double waves = oneThread(scheme + " x=k y=nu");
            row(
                    "| `%s` | %.1f | %.0f | %.0f | %.0f | %.0f | %.2f |",
                    scheme, numpy, one, 1e3 * numpy / one, waves, 1e3 * numpy / waves, speedUp(scheme));
        }
    }

    /** Two threads over one: the median of pairs run back to back, since the machine's speed drifts between forks. */
    private static double speedUp(String options) {
        double[] ratios = new double[31];
        for (int pair = -10; pair < ratios.length; pair++) {
            double[] times = IntStream.of(1, 2)
                    .mapToDouble(threads -> {
                        long start = System.nanoTime();
                        Cases.map(options + SIZE + " threads=" + threads);
                        return System.nanoTime() - start;
                    })
                    .toArray();
            ratios[Math.max(0, pair)] = times[0] / times[1];
        }
        Arrays.sort(ratios);
        return ratios[ratios.length / 2];
    }

    private static void maps() throws RunnerException {
        row("%n| ns a pixel, one thread | `2tl`, 2 iterations | `2tl-x` | `3tl` |%n| --- | --- | --- | --- |");
        for (String map : List.of(
                "system=shallow-water",
                "system=acoustic-mass",
                "system=acoustic-height",
                "system=hydrostatic",
                "system=euler",
                "system=acoustic-height y=nu dt=inf",
                "x=k y=nu",
                "x=k y=nu dt=inf",
                "y=nu",
                "y=nu dt=inf")) {
            row(
                    "| `%s` | %.0f | %.0f | %.0f |",
                    map, oneThread(map + " " + PC), oneThread(map + " scheme=2tl-x"), oneThread(map + " " + LEAPFROG));
        }
        for (String scheme : List.of(PC, LEAPFROG)) {
            row(
                    "Worst case, 256², `%s`, all threads: %.1f s",
                    scheme, time(scheme + " worst xsteps=256 ysteps=256", true) * 65536 / 1e9);
        }
    }

    private static void sizes() throws RunnerException {
        row("%n| Side | ns a pixel, one thread | Runs in a heap of the image and 64 MB |%n| --- | --- | --- |");
        for (int side = 512; side <= 8192; side *= 4) {
            String options = PC + " threads=1 xsteps=" + side + " ysteps=" + side;
            row("| %d | %.0f | %s |", side, time(options, side > 2048), fits(options, (8L * side * side >> 20) + 64));
        }
    }

    private static boolean fits(String options, long megabytes) {
        try {
            output(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx" + megabytes + "m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Bare.class.getName(),
                    options);
            return true;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }

    /** Computes a map with no room set aside for ImageJ's copy of it. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] arguments) {
            Options options = OptionLine.parse(arguments[0]);
            MapPlan small = MapPlan.of(
                    Cases.values(options).without(List.of(AxisOptions.X.steps(), AxisOptions.Y.steps())),
                    FileSources.READER,
                    Tasks.SILENT);
            int side = (int) Cases.values(options).number(AxisOptions.X.steps());
            new MapPlan(
                            small.measure(),
                            small.axes().stream()
                                    .map(a -> new Axis(a.name(), a.min(), a.max(), side, a.log()))
                                    .toList(),
                            2)
                    .compute(Tasks.SILENT);
        }
    }

    private static void column(Path root) throws Exception {
        row(
                "%n| Hybrid levels | Scheme | ms an evaluation | numpy | ratio | 32² map, all threads, s |%n| --- | --- | --- | --- | --- | --- |");
        for (int layers : new int[] {60, 137}) {
            Path levels = Files.createTempFile("levels", ".txt");
            Files.write(
                    levels,
                    IntStream.rangeClosed(0, layers)
                            .mapToDouble(i -> (double) i / layers)
                            .mapToObj(x -> 1e5 * (x * x - x * x * x * x) / 2 + " " + x * x * x * x)
                            .toList());
            for (String scheme : List.of("2tl", "2tl-x", "3tl")) {
                String options = "system=column profile=250 levels=" + levels + " scheme=" + scheme;
                String[] numpy = output(
                                "python3",
                                root.resolve("src/test/python/column_peer.py").toString(),
                                levels.toString(),
                                scheme)
                        .strip()
                        .split(" ");
                assertEquals(Double.parseDouble(numpy[0]), gammaOf(options + " pref=80000"), 1e-7);
                double ours = time(
                                options
                                        + " pref=80000 x=tref xmin=299 xmax=301 xsteps=2 y=k ymin=0.99e-4 ymax=1e-4 ysteps=2 threads=1",
                                false)
                        / 1e6;
                String map = layers > 60
                        ? ""
                        : String.format(Locale.ROOT, "%.1f", time(options + " x=tref y=pref", true) * 1024 / 1e9);
                row(
                        "| %d | `%s` | %.1f | %.1f | %.2f | %s |",
                        layers, scheme, ours, Double.parseDouble(numpy[1]), Double.parseDouble(numpy[1]) / ours, map);
            }
            Files.delete(levels);
        }
    }

    private static void spread(String what, double[] times) {
        Arrays.sort(times);
        row("| %s | %.0f | %.0f |", what, times[times.length / 2], times[times.length - 1]);
    }

    private static void latency(Path root) throws Exception {
        row("%n| Delay, ms | Median | Longest |%n| --- | --- | --- |");
        double[] shell = new double[7];
        for (int i = 0; i < shell.length; i++) {
            long start = System.nanoTime();
            output(root.resolve("scripts/stability-maps").toString(), "map", "--out", "map.png");
            shell[i] = (System.nanoTime() - start) / 1e6;
        }
        spread("`map --out map.png` from the shell", shell);
        for (String line : List.of(PC, LEAPFROG, PC + " worst")) {
            spread("Explorer's first frame, `" + line + "`", Latencies.firstFrames(line));
        }
        for (String line : List.of(
                "xsteps=8192 ysteps=4096", "worst xsteps=512", "system=column levels=60 scheme=3tl x=tref y=pref")) {
            spread("Cancelling, `" + line + "`", Latencies.cancellations(line));
        }
    }
}
