package stabilitymaps.internal.formats.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import stabilitymaps.Cases;
import stabilitymaps.internal.engine.map.MapData;

/** The colours of figures. */
class ColourScaleTest {
    private static Color colour(ColourScale scale, double value) {
        return scale.colour(scale.line().applyAsDouble(value));
    }

    private static double lightness(Color c) {
        return 0.2126 * c.getRed() + 0.7152 * c.getGreen() + 0.0722 * c.getBlue();
    }

    @Test
    void strongerGrowthIsDarkerAndDampingIsBlue() {
        ColourScale scale = ColourScale.of((MapData) Cases.map("xsteps=2 ysteps=2"), Double.NaN, Double.NaN);
        double[] gammas = {1 + 2e-8, 1 + 1e-4, 1.01, 19};
        for (int i = 1; i < gammas.length; i++) {
            assertTrue(lightness(colour(scale, gammas[i])) < lightness(colour(scale, gammas[i - 1])) - 30);
        }
        assertEquals(Palette.NEUTRAL, colour(scale, 1 + 9e-9));
        assertTrue(colour(scale, 0.999).getBlue() > colour(scale, 0.999).getRed() + 50);
        assertEquals(Palette.INFINITE, colour(scale, Double.POSITIVE_INFINITY));
        assertEquals(Palette.UNDEFINED, colour(scale, Double.NaN));
    }

    @Test
    void noColourRangeMakesGrowthLookStable() {
        for (double[] range : new double[][] {{0.5, 0.9}, {1.5, 3}, {0, 1}}) {
            Color weak = colour(ColourScale.of((MapData) Cases.map("xsteps=2 ysteps=2"), range[0], range[1]), 1.00001);
            assertTrue(weak.getRed() > weak.getBlue() + 15);
        }
    }

    @Test
    void logTicksLieAtTrueDecadesAndTheirMultiples() {
        List<Scale.Tick> ticks = new Scale("", 1, 1000, true).ticks(8);
        assertEquals(28, ticks.size());
        assertEquals(List.of(new Scale.Tick(10, "10¹"), new Scale.Tick(20, "")), ticks.subList(9, 11));
    }
}
