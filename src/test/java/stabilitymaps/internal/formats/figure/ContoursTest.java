package stabilitymaps.internal.formats.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stabilitymaps.Cases;
import stabilitymaps.internal.engine.map.MapData;

/** The boundary of regions whose shape is known. */
class ContoursTest {
    private static final int SIDE = 120;

    /** The boundary of a map that is neutral where a function is negative. */
    private static List<double[]> boundary(DoubleBinaryOperator function) {
        MapData map = (MapData) Cases.map("xsteps=%d ysteps=%d", SIDE, SIDE);
        Arrays.setAll(map.values(), i -> function.applyAsDouble(i % SIDE, i / SIDE) < 0 ? 1 : 2);
        return Contours.of(map, 0);
    }

    private static double distance(DoubleBinaryOperator signed) {
        double[] line = boundary(signed).get(0);
        return Math.sqrt(IntStream.range(0, line.length / 2)
                .mapToDouble(i -> Math.pow(signed.applyAsDouble(line[2 * i], line[2 * i + 1]), 2))
                .average()
                .orElseThrow());
    }

    /** A staircase is about 0.27 pixels off, in the root mean square. */
    @Test
    void linesAndCirclesAreFollowedFarCloserThanByAStaircase() {
        for (double slope : new double[] {0.04, 0.11, 0.37, 0.93}) {
            assertEquals(0, distance((x, y) -> (y - 5.3 - slope * x) / Math.hypot(1, slope)), 0.08, "slope " + slope);
        }
        for (double radius : new double[] {9.2, 25.6, 55.1}) {
            assertEquals(0, distance((x, y) -> Math.hypot(x - 59.3, y - 60.1) - radius), 0.15, "radius " + radius);
        }
    }

    @Test
    void aNarrowRegionIsNotWidenedAtItsBend() {
        assertEquals(0, distance((x, y) -> Math.hypot(x - 59, Math.max(0, y - 14)) - 1.4), 0.15);
    }

    @Test
    void everyPointStaysBetweenAStableAndAnUnstablePixel() {
        DoubleBinaryOperator ragged = (x, y) -> Math.sin(x * y / 90) + Math.cos(x / 3) * Math.sin(y / 2) - 0.2;
        List<double[]> lines = boundary(ragged);
        assertTrue(lines.size() > 20);
        for (double[] line : lines) {
            for (int i = 0; i < line.length; i += 2) {
                assertNotEquals(
                        ragged.applyAsDouble(Math.floor(line[i]), Math.floor(line[i + 1])) < 0,
                        ragged.applyAsDouble(Math.ceil(line[i]), Math.ceil(line[i + 1])) < 0);
            }
        }
    }
}
