package stabilitymaps.internal.formats.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.Cases;
import stabilitymaps.Stability;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** Outputs spare inputs and permissions, and what cannot be computed is refused. */
class NothingIsLostTest {
    private static final String SOUNDING = "p (hPa),T (K)\n1000,288\n500,252\n100,216\n";

    @TempDir
    Path folder;

    @Test
    void noOutputReplacesAnInputUnderAnyName() throws IOException {
        Path sounding = Files.writeString(folder.resolve("s.csv"), SOUNDING);
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), sounding);
        for (Path out : List.of(sounding, link, folder.resolve("./s.csv"))) {
            assertRefused(
                    () -> Stability.column(Map.of("levels", 4, "profile", sounding, "out", out)),
                    "replace the input profile");
        }
        Path cases = Files.writeString(folder.resolve("cases.csv"), "levels,refprofile\n4," + sounding + "\n");
        for (Path out : List.of(cases, sounding)) {
            assertRefused(
                    () -> Tasks.EVAL.run(Options.of(Map.of("cases", cases, "out", out)), Tasks.SILENT),
                    "replace the input");
        }
        assertRefused(
                () -> Stability.curves(Map.of("x", "dt", "series", "profile=[" + sounding + "]", "out", sounding)),
                "replace the input");
        StabilityMap map = Cases.map("levels=4 profile=[%s] x=tref xsteps=2 ysteps=2", sounding);
        assertRefused(() -> Stability.save(map, sounding.toString()), "replace the input");
        assertEquals(SOUNDING, Files.readString(sounding));
    }

    @ParameterizedTest
    @CsvSource({"map.csv, rw-------", "map.tif, rw-rw-r--", "map.png, rwxr-----"})
    void overwritingKeepsThePermissions(String name, String permissions) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        Stability.save(Cases.map("xsteps=2 ysteps=2"), file.toString());
        assertTrue(Files.size(file) > 3);
        assertEquals(permissions, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    /** Long steps and short waves tend to Γ = 1 + 2α, and short steps to 1. */
    @Test
    void anOverflowIsRefusedAndDoesNotPassForAPole() {
        assertRefused(() -> gammaOf("dt=1e-300"), "dt = 1e-300", "too short");
        assertRefused(() -> gammaOf("dt=1e300"), "dt = 1e300", "give inf");
        for (String line : List.of("k=1e300", "k=1e300 levels=4", "beta=1e100", "tref=1e200")) {
            assertRefused(() -> gammaOf(line), "too large");
        }
        assertEquals(1, gammaOf("dt=1e-60"), 1e-9);
        assertEquals(1.4, gammaOf("k=1e100"), 1e-9);
    }

    @Test
    void aTableTooLargeForTheHeapIsRefusedAtOnce() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("big.csv"), "alpha,dt\n" + "0.25,20.5\n".repeat(1_300_000));
        Cases.Ran ran = Cases.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                "stabilitymaps.internal.ui.cli.Main",
                "eval",
                "big.csv");
        assertEquals(2, ran.status(), ran.err());
        assertTrue(ran.err().contains("split the file"), ran.err());
    }
}
