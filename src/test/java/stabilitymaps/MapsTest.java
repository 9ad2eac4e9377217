package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.img.Img;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.StabilityMap;

/** Axes, stacks, quantities, progress and cancellation. */
@Tag("imglib2")
class MapsTest {
    @Test
    void theExpectedImgLib2IsOnTheClassPath() {
        assertTrue(Img.class
                .getPackage()
                .getImplementationVersion()
                .startsWith(System.getProperty("expected.imglib2", "8.0")));
    }

    @Test
    void aStackIsAnImageWithADimensionForEachAxis() {
        StabilityMap map =
                Cases.map("system=shallow-water dt=inf xmin=-0.5 xmax=1.5 xsteps=5 y=k ysteps=3 z=iterations");
        assertArrayEquals(new long[] {5, 3, 4}, map.img().dimensionsAsLongArray());
        assertArrayEquals(new double[] {-0.5, 0, 0.5, 1, 1.5}, map.x().values());
        assertEquals(1e-6, map.y().value(0));
        assertEquals(Math.sqrt(1e-7), map.y().value(1), 1e-18);
        assertEquals(0.1, map.y().value(2));
        for (int n = 1; n <= 4; n++) {
            assertEquals(
                    Math.abs(2 * Math.pow(-1.5, n) - 1),
                    map.img().getAt(4, 1, n - 1).get(),
                    1e-9);
        }
    }

    @Test
    void iterationsCanBeEitherAxis() {
        String line = "system=shallow-water dt=inf ";
        StabilityMap across = Cases.map(line + "x=iterations y=alpha ymin=0.5 ymax=1.5 ysteps=40");
        StabilityMap up = Cases.map(line + "y=iterations x=alpha xmin=0.5 xmax=1.5 xsteps=40");
        for (int n = 1; n <= 4; n++) {
            assertEquals(Math.abs(2 * Math.pow(-1.5, n) - 1), across.value(n - 1, 39), 1e-9);
            assertEquals(Math.abs(2 * Math.pow(-1.5, n) - 1), up.value(39, n - 1), 1e-9);
        }
    }

    @Test
    void defaultRangesSuitTheSystem() {
        assertEquals(
                new Axis("nu", 1e-6, 0.03, 2, true),
                Cases.map("system=acoustic-height y=nu xsteps=2 ysteps=2").y());
        assertEquals(
                new Axis("nu", 0.1, 316, 2, true),
                Cases.map("y=nu xsteps=2 ysteps=2").y());
    }

    /** Shallow water at so long a step has Γ = 1 + 2α, and an iteration that converges like α. */
    @ParameterizedTest
    @CsvSource({
        "gamma, 2, 1",
        "growth, 1, 0",
        "loggrowth, 0, -8",
        "rate, 6.931471805599453e-10, 0",
        "efolding, 1.4426950408889634e9, Infinity",
        "stable, 0, 1",
        "relative, 2, 1",
        "convergence, 0.5, 0"
    })
    void quantitiesAreTheSameInAMapAndAlone(String quantity, double atHalf, double atZero) {
        String line = "system=shallow-water quantity=" + quantity;
        StabilityMap map = Cases.map(line + " xmin=0 xmax=0.5 xsteps=2 ymin=1e8 ymax=1e9 ysteps=2");
        double allowed = atHalf == 0 ? 1e-9 : 1e-9 * atHalf;
        assertEquals(atHalf, map.value(1, 1), allowed);
        assertEquals(atHalf, gammaOf(line + " alpha=0.5 dt=1e9"), allowed);
        assertEquals(atZero, map.value(0, 1), allowed);
        assertTrue(map.isStable(0, 1));
        assertEquals(quantity.equals("convergence"), map.isStable(1, 1));
    }

    @Test
    void aWorstCaseMapSaysWhereEachValueIsReached() {
        StabilityMap map = Cases.map("iterations=2 worst xmin=0.1 xmax=0.6 xsteps=3 ysteps=2");
        double k = map.worst("k").getAt(2, 1).get();
        double nu = map.worst("nu").getAt(2, 1).get();
        assertEquals(gammaOf("iterations=2 alpha=0.6 dt=1e4 k=%s nu=%s", k, nu), map.value(2, 1), 1e-9);
    }

    @Test
    void progressRunsToTheEndAndCancellingStopsEarly() {
        List<Double> seen = new CopyOnWriteArrayList<>();
        AtomicInteger limit = new AtomicInteger(Integer.MAX_VALUE);
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double fraction) {
                seen.add(fraction);
            }

            @Override
            public boolean cancelled() {
                return seen.size() >= limit.get();
            }
        };
        Stability.map(given("xsteps=600 ysteps=100"), monitor);
        assertEquals(1, Collections.max(seen));
        seen.clear();
        limit.set(5);
        assertThrows(CancellationException.class, () -> Stability.map(given("xsteps=2000 ysteps=2000"), monitor));
        assertTrue(Collections.max(seen) < 0.05);
    }
}
