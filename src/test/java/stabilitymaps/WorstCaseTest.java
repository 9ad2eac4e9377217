package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stabilitymaps.internal.engine.map.MapData;

/** The largest Γ over the spectrum. */
class WorstCaseTest {
    @Test
    void predictorCorrectorResonatesWhereLeapfrogStaysNeutral() {
        String line = "alpha=0.1 worst x=dt xmin=1 xmax=1000 xsteps=120";
        assertTrue(Collections.max(
                        Stability.curves(given(line + " iterations=2")).get(0).values())
                >= 1.0349);
        assertEquals(
                1,
                Collections.max(
                        Stability.curves(given(line + " scheme=3tl")).get(0).values()),
                1e-9);
    }

    /** {@code -Dstabilitymaps.scans} sets the number of cases. */
    @Test
    void isNeverBelowADenseScan() {
        IntStream.range(0, Integer.getInteger("stabilitymaps.scans", 40))
                .parallel()
                .forEach(seed -> {
                    Random random = new Random(1000L * seed + 7);
                    String line = Cases.randomScheme(random).replace("iterations=7", "iterations=2")
                            + " alpha=" + random.nextDouble(-0.7, 1.2) + " dt="
                            + Math.pow(10, random.nextDouble(-0.5, 3.5))
                            + (random.nextBoolean() ? " tacoustic=" + random.nextInt(50, 250) : "")
                            + (random.nextInt(6) == 0 ? " slope=" + random.nextDouble() : "");
                    double scanned = Arrays.stream(
                                    ((MapData) Cases.map(line + " x=k y=nu xsteps=400 ysteps=250 threads=1")).values())
                            .max()
                            .orElseThrow();
                    double worst = gammaOf(line + " worst");
                    assertTrue(worst >= scanned * (1 - 1e-9), line + ": " + worst + " is below " + scanned);
                });
    }

    @Test
    void aSlopeIsSearchedWithBothSignsOfNu() {
        assertEquals(gammaOf("iterations=2 slope=0.5 worst"), gammaOf("iterations=2 slope=-0.5 worst"), 1e-8);
        assertNotEquals(gammaOf("iterations=2 slope=0.5"), gammaOf("iterations=2 slope=-0.5"), 1e-4);
    }

    @Test
    void gridSpacingsGiveTheShortestWaves() {
        Map<String, String> used =
                Cases.map("worst dx=1000 dz=100 xsteps=2 ysteps=2").parameters();
        assertEquals(Math.PI / 1000, Double.parseDouble(used.get("kmax")), 1e-15);
        assertEquals(Math.PI * 287 * 300 / 9.81 / 100, Double.parseDouble(used.get("numax")), 1e-9);
        assertRefused(() -> gammaOf("worst dx=1000 kmax=1"), "dx", "kmax");
    }
}
