package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.formats.scheme.SchemeFile;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** What the tests share. */
public final class Cases {
    private static final List<String> TABLES =
            SchemeFile.catalogue().stream().map(Scheme::name).toList();

    private Cases() {}

    /** Options from a line as a macro would give it, with {@code String.format} arguments. */
    public static Map<String, String> given(String line, Object... values) {
        return OptionLine.parse(String.format(Locale.ROOT, line, values)).asMap();
    }

    /** Γ of one case. */
    public static double gammaOf(String line, Object... values) {
        return Tasks.EVAL
                .one(Options.of(given(line, values)), Tasks.SILENT)
                .values()
                .iterator()
                .next();
    }

    /** A map, with its notes dropped. */
    public static StabilityMap map(String line, Object... values) {
        return Stability.map(given(line, values), Tasks.SILENT);
    }

    /** Asserts that input is refused in one line that has all the fragments. */
    public static void assertRefused(Runnable action, String... fragments) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertFalse(message.contains("\n"), message);
        for (String fragment : fragments) assertTrue(message.contains(fragment), message + " should name " + fragment);
    }

    /** The rows of a file of reference values, without their empty cells. */
    public static List<Map<String, String>> reference(String name) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference", name));
        String[] header = lines.get(0).split(",");
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < header.length; i++) {
                if (!cells[i].isEmpty()) row.put(header[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }

    /** A random scheme with random filters. */
    public static String randomScheme(Random random) {
        String scheme = pick(random, "2tl", "2tl-x", "3tl");
        String line = "scheme=" + scheme + " iterations=" + pick(random, "1", "1", "2", "2", "3", "4", "7", "inf");
        if (random.nextInt(3) == 0) line += " epsilon=" + pick(random, "0.01", "0.1", "0.5");
        if (random.nextInt(4) == 0) {
            line += (scheme.equals("3tl") ? " asselin=" : " kappa=") + pick(random, "0.01", "0.1", "0.5");
        }
        if (random.nextInt(6) == 0) line += " beta=" + pick(random, "1.05", "2");
        if (scheme.equals("2tl-x") && random.nextBoolean()) line += " settls=true";
        return line + " filtered=" + pick(random, "linear", "all");
    }

    /** A random scheme of any family on a system that it fits, perhaps split, in wind and with diffusion. */
    public static String randomFlow(Random random) {
        String family = pick(random, "iterative", "iterative", "table", "table", "split");
        String system = family.equals("split")
                ? pick(random, "euler-height", "boussinesq", "acoustic-2d")
                : pick(
                        random,
                        "euler",
                        "euler",
                        "euler-height",
                        "boussinesq",
                        "acoustic-2d",
                        "hydrostatic",
                        "shallow-water");
        StringBuilder line = new StringBuilder("system=" + system + " "
                + switch (family) {
                    case "iterative" -> randomScheme(random);
                    case "table" -> "scheme=" + randomTable(random);
                    default ->
                        "scheme=" + pick(random, "wrf", "mpas", "mpas-rk3") + " substeps=" + pick(random, "2", "4", "6")
                                + " epsilon=" + pick(random, "0", "0.1") + " divdamp=" + pick(random, "0", "0.1");
                });
        if (line.indexOf("3tl") > 0 && random.nextBoolean()) line.append(" williams=0.53");
        if (!family.equals("split")) {
            line.append(" splitting=")
                    .append(pick(random, "all", "backward", system.matches("hy.*|sh.*") ? "all" : "vertical"));
        }
        if (family.equals("iterative") || random.nextBoolean()) {
            boolean lagrangian = family.equals("iterative") && random.nextInt(3) > 0;
            line.append(" wind=")
                    .append(random.nextInt(-60, 60))
                    .append(" advection=")
                    .append(
                            lagrangian
                                    ? "lagrangian" + pick(random, "", "-linear", "-cubic", "-quintic")
                                    : pick(
                                            random,
                                            "spectral",
                                            "centred2",
                                            "centred4",
                                            "centred6",
                                            "upwind3",
                                            "upwind5"));
        }
        if (random.nextInt(3) == 0) {
            line.append(" diffusion=")
                    .append(pick(random, "100", "3000"))
                    .append(" diffused=")
                    .append(pick(random, "all", "wind"));
        }
        return line + " grid=" + pick(random, "spectral", "c");
    }

    /** The name of a random scheme of the catalogue. */
    public static String randomTable(Random random) {
        return TABLES.get(random.nextInt(TABLES.size()));
    }

    /** A random built-in system of one mode. */
    public static String randomSystem(Random random) {
        return pick(
                random, "shallow-water", "acoustic-mass", "acoustic-height", "hydrostatic", "euler", "euler", "euler");
    }

    /** One of some words. */
    public static String pick(Random random, String... words) {
        return words[random.nextInt(words.length)];
    }

    /** Whether a program is installed. If not, the test is skipped with a word on why, or fails where CI requires it. */
    public static void needs(String program) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        skipUnless(found, program + " is not installed");
    }

    /** Skips a test for want of a tool. */
    public static void skipUnless(boolean available, String reason) {
        assertTrue(available || !"required".equals(System.getProperty("stabilitymaps.tools")), reason);
        if (!available) System.out.println("Skipping a test: " + reason);
        assumeTrue(available, reason);
    }

    /** What a program printed, and how it ended. */
    public record Ran(int status, String out, String err) {}

    /** Runs a program in a folder. */
    public static Ran run(Path folder, String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(150, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return new Ran(
                process.exitValue(),
                new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
                new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
    }

    /** Options as the engine takes them. */
    public static Values values(Options options) {
        return options.parsed(
                Tasks.ALL.stream().flatMap(task -> task.parameters().stream()).toList());
    }
}
