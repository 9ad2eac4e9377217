package stabilitymaps.internal.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import stabilitymaps.Cases;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Printer;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.explorer.Latencies;

/** Runs the benchmarks and prints Markdown tables. scripts/benchmark starts it. */
public final class Report {
    private static final String PC = "iterations=2";
    private static final int PEER_SIDE = 128;

    private final Path root;
    private final String python;

    private Report(Path root, String python) {
        this.root = root;
        this.python = python;
    }

    /** The arguments are the project's folder, a Python with numpy, and the parts to run. */
    public static void main(String[] arguments) throws Exception {
        Report report = new Report(Path.of(arguments[0]), arguments[1]);
        List<String> known = List.of("maps", "shell", "sizes", "column", "latency");
        for (String part : arguments.length == 2 ? known : List.of(arguments).subList(2, arguments.length)) {
            switch (part) {
                case "maps" -> report.maps();
                case "shell" -> report.shell();
                case "sizes" -> sizes();
                case "column" -> report.column();
                case "latency" -> latency();
                default -> System.err.println("error: " + part + " is not one of the parts " + known);
            }
        }
    }

    private static void row(String format, Object... values) {
        System.out.printf(Locale.ROOT, format + "%n", values);
    }

    private static void header(String... names) {
        row("%n| %s |%n|%s", String.join(" | ", names), " --- |".repeat(names.length));
    }

    /** The median of JMH's iterations on one thread, in nanoseconds a pixel. */
    private static double time(String options) throws RunnerException {
        ChainedOptionsBuilder builder = new OptionsBuilder()
                .include(MapBenchmark.class.getName())
                .param("options", options + " threads=1")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        return new Runner(builder.build())
                        .runSingle()
                        .getPrimaryResult()
                        .getStatistics()
                        .getPercentile(50)
                / MapPlan.of(Cases.values(OptionLine.parse(options)), FileSources.READER, Tasks.SILENT)
                        .pixels();
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("benchmark");
        Cases.Ran ran = Cases.run(folder, command);
        try (Stream<Path> left = Files.walk(folder)) {
            for (Path path : left.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
        }
        if (ran.status() != 0) throw new IOException(ran.err());
        return ran.out();
    }

    private double[] peer(String script, String... arguments) throws IOException, InterruptedException {
        String[] command = Stream.concat(
                        Stream.of(
                                python,
                                root.resolve("src/test/python/" + script).toString()),
                        Stream.of(arguments))
                .toArray(String[]::new);
        return Stream.of(output(command).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** numpy's nanoseconds a pixel, once it is seen to compute the same map. Its long steps lose digits. */
    private double numpy(String scheme) throws IOException, InterruptedException {
        double[] peer = peer("map_peer.py", scheme, Integer.toString(PEER_SIDE));
        double[] ours = ((MapData) Cases.map(
                        "%s xsteps=%2$d ysteps=%2$d", scheme.equals("2tl") ? PC : "scheme=" + scheme, PEER_SIDE))
                .values();
        for (int i = 0; i < ours.length; i++) {
            assertEquals(
                    peer[i + 1],
                    ours[i],
                    (i < ours.length / 2 ? 1e-9 : 1e-5) * Math.max(1, ours[i]),
                    scheme + " at " + i);
        }
        return 1e3 * peer[0];
    }

    private void maps() throws Exception {
        header("Map of 1024², one thread", "ns a pixel", "numpy's Γ, ns", "Times as fast");
        for (String line : List.of(
                PC,
                "scheme=3tl",
                "scheme=ars343",
                "scheme=ark2",
                PC + " x=k y=nu",
                "scheme=sbdf2",
                "system=euler-height scheme=wrf ymax=100",
                PC + " diffusion=600 dx=1000",
                PC + " wind=30",
                PC + " wind=30 advection=lagrangian-cubic dx=1000",
                PC + " quantity=phase",
                PC + " quantity=damping",
                PC + " quantity=convergence",
                PC + " quantity=relative slope=0.3",
                PC + " worst xsteps=16 ysteps=64")) {
            double numpy = numpy(line.matches("scheme=(3tl|ar.*)") ? line.substring("scheme=".length()) : "2tl");
            double ours = time(line + (line.contains("steps") ? "" : " xsteps=1024 ysteps=1024"));
            row("| `%s` | %.0f | %.0f | %s |", line, ours, numpy, Numbers.format(numpy / ours, 2));
        }
    }

    /** The median of some runs of the launcher, in seconds. */
    private double launch(String line, int runs) throws IOException, InterruptedException {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            output(Stream.concat(
                            Stream.of(root.resolve("scripts/stability-maps").toString()), Stream.of(line.split(" ")))
                    .toArray(String[]::new));
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    private void shell() throws Exception {
        header("From the shell", "s", "Times as fast as numpy's Γ");
        row("| `map --out map.png` | %.2f | |", launch("map --out map.png", 5));
        for (String flags :
                List.of("--iterations 2", "--scheme 3tl", "--scheme ark2", "--iterations 2 --quantity phase")) {
            double numpy = numpy(flags.startsWith("--scheme") ? flags.substring("--scheme ".length()) : "2tl");
            double ours = launch("map --xsteps 2048 --ysteps 2048 --threads 1 --out map.tif " + flags, 3);
            row(
                    "| 2048² to TIFF on one thread, `%s` | %.2f | %s |",
                    flags, ours, Numbers.format(numpy * 2048 * 2048 / 1e9 / ours, 2));
        }
    }

    private static void sizes() throws RunnerException {
        header("Side", "ns a pixel, one thread", "Runs in a heap of the image and 64 MB");
        for (int side : new int[] {512, 1620, 5120}) {
            String options = PC + " xsteps=" + side + " ysteps=" + side;
            row("| %d | %.0f | %s |", side, time(options), fits(options, (8L * side * side >> 20) + 64) ? "Yes" : "No");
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

    private void column() throws Exception {
        header("Column", "Layers", "Scheme", "ms an evaluation", "numpy, ms", "Times as fast");
        Path levels = Files.createTempFile("levels", ".txt");
        double numpy = 0;
        for (String line : List.of(
                "column 60 2tl", "column 60 3tl", "euler-column 90 2tl", "column 137 2tl", "column 137 2tl-x")) {
            String[] words = line.split(" ");
            int layers = Integer.parseInt(words[1]);
            Files.write(
                    levels,
                    IntStream.rangeClosed(0, layers)
                            .mapToDouble(i -> (double) i / layers)
                            .mapToObj(x -> 1e5 * (x * x - x * x * x * x) / 2 + " " + x * x * x * x)
                            .toList());
            String options = "profile=250 pref=80000 system=" + words[0] + " levels=" + levels + " scheme=" + words[2];
            double[] peer = peer("column_peer.py", levels.toString(), words[2], words[0]);
            assertEquals(peer[0], Cases.gammaOf(options + " k=1e-4 dt=900"), 1e-7);
            numpy = peer[1];
            double ours =
                    time(options + " dt=900 x=tref xmin=299 xmax=301 xsteps=2 y=k ymin=0.99e-4 ymax=1e-4 ysteps=2")
                            / 1e6;
            row("| `%s` | %d | `%s` | %.1f | %.1f | %.1f |", words[0], layers, words[2], ours, numpy, numpy / ours);
        }
        long start = System.nanoTime();
        long[] first = {0};
        Tasks.CHECK.run(OptionLine.parse("model=ifs dt=1800 dx=25000 levels=" + levels), new Printer() {
            @Override
            public void print(String line) {
                if (first[0] == 0) first[0] = System.nanoTime();
            }

            @Override
            public void note(String message) {
                // Only the times are wanted.
            }
        });
        double seconds = (System.nanoTime() - start) / 1e9;
        row(
                "%n`check --model ifs --dt 1800 --dx 25000` on those 137 layers, on all cores, takes %.0f s, or %.0f of numpy's evaluations. Its verdict comes after %.0f.",
                seconds, 1e3 * seconds / numpy, (first[0] - start) / 1e6 / numpy);
        Files.delete(levels);
    }

    private static void spread(String what, double[] times) {
        Arrays.sort(times);
        row("| %s | %.0f | %.0f |", what, times[times.length / 2], times[times.length - 1]);
    }

    private static void latency() throws InterruptedException {
        header("Delay, ms", "Median", "Longest");
        for (String line : List.of(
                PC,
                "scheme=3tl",
                "scheme=ars343",
                "scheme=sbdf3",
                "system=euler-height scheme=wrf",
                PC + " quantity=phase",
                PC + " quantity=damping",
                PC + " quantity=convergence",
                PC + " quantity=relative slope=0.3",
                PC + " worst",
                "scheme=ars343 worst",
                "system=euler-height scheme=wrf worst")) {
            spread("Explorer's first frame, `" + line + "`", Latencies.firstFrames(line));
        }
        for (String line : List.of(
                "xsteps=8192 ysteps=8192", "worst xsteps=512", "system=column levels=60 scheme=3tl x=tref y=pref")) {
            spread("Cancelling, `" + line + "`", Latencies.cancellations(line));
        }
    }
}
