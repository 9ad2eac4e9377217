package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stabilitymaps.Cases.gammaOf;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;

/** What must hold for any case, on seeded random ones. */
class InvariantsTest {
    private final Random random = new Random(131);

    private String mode() {
        return String.format(
                Locale.ROOT,
                "system=%s k=%s nu=%s dt=%s",
                Cases.randomSystem(random),
                Math.pow(10, random.nextDouble(-7, -1)),
                Math.pow(10, random.nextDouble(-5, 2)),
                random.nextInt(5) == 0 ? "inf" : Math.pow(10, random.nextDouble(-3, 8)));
    }

    @Test
    void anExactReferenceWithNoFilterIsNeutral() {
        for (int trial = 0; trial < 400; trial++) {
            String line = mode() + " alpha=0 scheme=" + Cases.pick(random, "2tl", "2tl-x", "3tl") + " iterations="
                    + (1 + random.nextInt(5));
            assertEquals(1, gammaOf(line), 1e-11, line);
        }
    }

    @Test
    void theFullyImplicitSchemeDoesNotDependOnTheReference() {
        for (int trial = 0; trial < 300; trial++) {
            String line = mode() + " iterations=inf filtered=all epsilon=0.1 tbar=" + random.nextInt(150, 400)
                    + " scheme=" + Cases.pick(random, "2tl", "2tl-x", "3tl");
            assertEquals(gammaOf(line + " tref=300"), gammaOf(line + " tref=" + random.nextInt(100, 500)), 1e-11, line);
        }
    }

    @Test
    void aPixelDependsOnNeitherItsNeighboursNorTheThreads() {
        for (int trial = 0; trial < 12; trial++) {
            String line = "system=" + Cases.randomSystem(random) + " " + Cases.randomScheme(random);
            StabilityMap fine = Cases.map(line + " xsteps=601 ysteps=41 threads=1");
            StabilityMap parallel = Cases.map(line + " xsteps=601 ysteps=41 threads=3");
            StabilityMap turned = Cases.map(line + " x=dt y=alpha xsteps=11 ysteps=13");
            assertArrayEquals(((MapData) fine).values(), ((MapData) parallel).values(), line);
            for (int i = 0; i < 13 * 11; i++) {
                double value = fine.value(i % 13 * 50, i / 13 * 4);
                assertEquals(value, turned.value(i / 13, i % 13), 1e-9 * Math.max(1, value), line);
            }
        }
    }
}
