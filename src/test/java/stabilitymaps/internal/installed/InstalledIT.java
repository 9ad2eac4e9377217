package stabilitymaps.internal.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.Cases;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.cli.Shell;

/** What the build makes, used away from the checkout. */
class InstalledIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @Test
    void theRunnableJarWorksOnItsOwn() throws Exception {
        Files.copy(Path.of("target/stability-maps-cli.jar"), folder.resolve("s.jar"));
        assertEquals(
                0,
                Cases.run(
                                folder,
                                JAVA,
                                "-Duser.language=de",
                                "-jar",
                                "s.jar",
                                "map",
                                "--k",
                                "0,0005",
                                "--out",
                                "map.tif")
                        .status());
        assertEquals(
                0,
                Cases.run(folder, JAVA, "-jar", "s.jar", "export", "map.tif", "--out", "map.png")
                        .status());
        assertEquals(1260, ImageIO.read(folder.resolve("map.png").toFile()).getWidth());
        Shell.assertRefusal(
                Cases.run(
                        folder,
                        JAVA,
                        "-Xmx32m",
                        "-jar",
                        "s.jar",
                        "map",
                        "--xsteps",
                        "4000",
                        "--ysteps",
                        "4000",
                        "--out",
                        "big.tif"),
                "MB");
    }

    @Test
    void theLauncherWorksThroughALinkFromAnyFolder() throws Exception {
        Cases.needs("bash");
        Files.createSymbolicLink(
                folder.resolve("sm"), Path.of("scripts/stability-maps").toAbsolutePath());
        assertEquals(
                new Cases.Ran(0, "stable\n0.0\n", ""),
                Cases.run(folder, "./sm", "eval", "--quantity", "stable", "--alpha", "0.5", "--dt", "inf"));
    }

    @Test
    void aClosedPipeIsNoFailureButAFullDiskIs() throws Exception {
        Cases.needs("bash");
        String command = Path.of("scripts/stability-maps").toAbsolutePath() + " curve --xsteps 16000";
        assertEquals(
                new Cases.Ran(0, "alpha,gamma\n", ""),
                Cases.run(folder, "bash", "-o", "pipefail", "-c", command + " | head -1"));
        if (Files.exists(Path.of("/dev/full"))) {
            assertEquals(
                    70, Cases.run(folder, "bash", "-c", command + " >/dev/full").status());
        }
    }

    /** {@code .ci/run} installs what they need for Debian's Python. */
    @Test
    void thePythonExamplesRun() throws Exception {
        String python = "/usr/bin/python3";
        Cases.skipUnless(
                Files.exists(Path.of(python))
                        && Cases.run(folder, python, "-c", "import jpype, xarray, netCDF4")
                                        .status()
                                == 0,
                "Python lacks jpype, xarray or netCDF4");
        Path examples = Path.of("scripts/python").toAbsolutePath();
        Cases.Ran direct =
                Cases.run(folder, python, examples.resolve("map_with_jpype.py").toString());
        assertEquals(
                "Γ = 1.00098 at α = 0.3 and Δt = 20 s", direct.out().lines().reduce("", (a, b) -> b), direct.err());
        assertEquals(
                0,
                Shell.run(
                                "map --iterations 2 --x alpha --xmin -1.1 --xmax 0.3 --xsteps 8 --y k --ymin 5e-4 --ysteps 2 --out",
                                folder.resolve("map.nc"))
                        .status());
        Cases.Ran read =
                Cases.run(folder, python, examples.resolve("read_netcdf.py").toString(), "map.nc");
        assertEquals(
                List.of(
                        "Euler equations, predictor–corrector",
                        "Growth factor Γ [1]",
                        "k: Horizontal wavenumber [rad m-1], 2 values",
                        "alpha: Non-linearity [1], 8 values"),
                read.out().lines().limit(4).toList(),
                read.err());
    }

    @Test
    void theZipWorksInACleanImageJ() throws Exception {
        Cases.needs("xvfb-run");
        Cases.skipUnless(
                Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so")),
                "this Java cannot open windows");
        try (ZipFile zip = new ZipFile("target/Stability_Maps-imagej.zip")) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.isDirectory()) {
                    Files.createDirectories(folder.resolve(entry.getName()));
                } else {
                    Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
                }
            }
        }
        Files.copy(
                Path.of(IJ.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                folder.resolve("ij.jar"));
        Path drivers = Path.of("stabilitymaps/internal/installed");
        Files.createDirectories(folder.resolve("driver").resolve(drivers));
        for (String name : List.of("ImageJUser.class", "Recorded.class")) {
            Files.copy(
                    Path.of("target/test-classes").resolve(drivers).resolve(name),
                    folder.resolve("driver").resolve(drivers).resolve(name));
        }
        Files.copy(Path.of("src/test/resources/stored/format-1.tif"), folder.resolve("format-1.tif"));
        Cases.Ran ran = Cases.run(
                folder,
                "xvfb-run",
                "-a",
                "-s",
                "-screen 0 1366x768x24",
                JAVA,
                "-Duser.home=" + folder,
                "-cp",
                "ij.jar" + File.pathSeparator + "driver",
                ImageJUser.class.getName(),
                folder.toString());
        assertEquals(0, ran.status(), ran.out() + ran.err());
        Map<String, String> seen = ran.out()
                .lines()
                .filter(line -> line.contains("="))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(p -> p[0], p -> p[1]));
        assertTrue(
                seen.remove("explorer.lines")
                        .matches("run\\(\"Custom Map\", \"iterations=3 xmin=\\S+ xmax=\\S+ ymin=\\S+ ymax=\\S+\"\\);"),
                ran.out());
        assertEquals(
                Map.ofEntries(
                        Map.entry("menu", "true"),
                        Map.entry("kappaShown", "false"),
                        Map.entry("scheme", "Leapfrog (3tl)"),
                        Map.entry("error", "Atmosphere and mode, Horizontal wavenumber"),
                        Map.entry("axes", "follow"),
                        Map.entry("ownScale", "cm"),
                        Map.entry("otherMacro", "ended"),
                        Map.entry("ownMacro", "null"),
                        Map.entry("staysOpen", "true"),
                        Map.entry(
                                "dialog.lines",
                                "run(\"Alpha-Time Step Map\", \"system=euler scheme=3tl iterations=1 k=1e-4 xsteps=40 title=[a \\\"b\\\" \\\\]\");"),
                        Map.entry("dialog.same", "true"),
                        Map.entry("remembered", "1e-4"),
                        Map.entry("reset", ""),
                        Map.entry("macroK", "5e-4"),
                        Map.entry("measured", "2.00000 2.00000 600 4.00000"),
                        Map.entry("windows", "2"),
                        Map.entry("dialogs", Integer.toString(Tasks.ALL.size())),
                        Map.entry("explorer.same", "true")),
                seen);
        replaysAlike();
    }

    /** What each menu command left when it was recorded, and what its line leaves in the three ways to run a macro. */
    private void replaysAlike() throws Exception {
        Cases.Ran ran = Cases.run(
                folder,
                JAVA,
                "-Djava.awt.headless=true",
                "-Duser.home=" + folder,
                "-cp",
                String.join(File.pathSeparator, "ij.jar", "driver", "plugins/*", "jars/*"),
                Recorded.class.getName());
        assertEquals(0, ran.status(), ran.out() + ran.err());
        List<String> recorded = Files.readAllLines(folder.resolve("recorded.txt"));
        assertEquals(
                Files.readAllLines(Path.of("plugins.config")).stream()
                        .filter(line -> line.contains("Bridge("))
                        .count(),
                recorded.size());
        // The limit of leapfrog is −0.5 ≤ α ≤ 1, and the second of two like maps gets a title of its own.
        assertTrue(recorded.contains("Stable Intervals: -0.5 -0.5 1"), recorded::toString);
        assertTrue(
                recorded.stream().anyMatch(line -> line.startsWith("Custom Map: gamma euler 2tl semi-implicit-2 ")),
                recorded::toString);
        for (String way : List.of("gui", "batch", "headless")) {
            assertEquals(recorded, Files.readAllLines(folder.resolve(way + ".txt")), way);
        }
    }
}
