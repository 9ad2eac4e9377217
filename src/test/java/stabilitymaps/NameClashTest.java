package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.api.StabilityMap;

/** Scripts that were written before some names became ours. They run in a Java of their own, since systems stay defined. */
class NameClashTest {
    private static final String[] EXPECTED = {"2.0", "4.0", "0.5", "-2", "1.0"};

    /** Forward Euler on dx/dt = wind·grid·x has Γ = |1 + wind·grid·Δt|. */
    public static void main(String[] arguments) {
        if (arguments[0].equals("open")) {
            StabilityMap map = Stability.open("old.tif");
            System.out.println((float) map.value(1, 0) + " " + map.parameters().get("grid") + " "
                    + map.x().name());
            return;
        }
        Stability.define("boussinesq", "x")
                .parameter("wind", 1, "1/s", "Rate", 0, 3)
                .parameter("grid", 1, "", "Factor", -2, 2)
                .parameter("sound", -1, "", "Unused", -2, 2)
                .matrix(s -> List.of(List.of(s.isReference() ? 0 : s.get("wind") * s.get("grid"))));
        System.out.println(Stability.gamma(Map.of("system", "boussinesq", "dt", 1)));
        System.out.println(Stability.gamma(Map.of("system", "boussinesq", "dt", 1, "wind", 3)));
        StabilityMap map = Stability.map(Map.of(
                "system",
                "boussinesq",
                "x",
                "wind",
                "xmax",
                0.25,
                "xsteps",
                2,
                "ysteps",
                2,
                "grid",
                -2,
                "out",
                "old.tif"));
        System.out.println((float) map.value(1, 0) + "\n" + map.parameters().get("grid"));
        // Beside it, our own wind keeps its meaning: exact trajectories leave a neutral scheme neutral.
        System.out.println((float)
                Stability.gamma(Map.of("alpha", 0, "wind", 30, "advection", "lagrangian", "grid", "c", "dx", 1000)));
    }

    private static Cases.Ran run(Path folder, String what) throws IOException, InterruptedException {
        return Cases.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                NameClashTest.class.getName(),
                what);
    }

    @Test
    void theUsersOwnKeepsItsMeaningAndItsMapsOpen(@TempDir Path folder) throws IOException, InterruptedException {
        Cases.Ran ran = run(folder, "define");
        assertEquals(List.of(EXPECTED), ran.out().lines().toList(), ran.err());
        ran = run(folder, "open");
        assertEquals("0.5 -2 wind", ran.out().strip(), ran.err());
    }
}
