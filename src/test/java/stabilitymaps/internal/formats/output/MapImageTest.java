package stabilitymaps.internal.formats.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.ParticleAnalyzer;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import stabilitymaps.Cases;
import stabilitymaps.Stability;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.ColourScale;
import stabilitymaps.internal.formats.figure.Contours;
import stabilitymaps.internal.formats.figure.Palette;

/** The ImageJ image of a map. */
class MapImageTest {
    @Test
    void isCalibratedWithYUpward() {
        for (double top : new double[] {1, 1e4}) {
            StabilityMap map = Cases.map("xmin=-0.5 xmax=1.5 xsteps=5 ymin=%s ymax=%s ysteps=3", top / 100, top);
            ImagePlus image = Stability.image(map);
            assertEquals(1, image.getCalibration().getX(3), 1e-12);
            assertEquals(Math.log10(top), image.getCalibration().getY(0, 3), 1e-9);
            assertEquals(Math.log10(top) - 2, image.getCalibration().getY(2, 3), 1e-9);
            assertEquals(map.value(3, 2), image.getProcessor().getf(3, 0), 1e-6);
            assertEquals("300", image.getProp("stabilitymaps.option.tref"));
        }
    }

    @Test
    void isDrawnInTheColoursOfItsFigureAndKeepsItsValues() {
        for (String quantity : List.of("gamma", "growth", "loggrowth", "rate", "efolding", "damping", "convergence")) {
            MapData map = (MapData) Cases.map("iterations=2 xmin=-1.2 xsteps=24 ysteps=9 quantity=" + quantity);
            ImagePlus image = Stability.image(map);
            ColourScale scale = ColourScale.of(map, Double.NaN, Double.NaN);
            for (BufferedImage shown : List.of(
                    image.getBufferedImage(),
                    (BufferedImage) image.getImage(),
                    image.duplicate().getBufferedImage(),
                    image.getProcessor().convertToRGB().getBufferedImage())) {
                for (int i = 0; i < 24 * 9; i++) {
                    float pixel = image.getProcessor().getf(i);
                    assertEquals(
                            (float) map.value(i % 24, 8 - i / 24),
                            pixel,
                            Float.isFinite(pixel) ? 2 * Math.ulp(pixel) : 0);
                    double place = Float.isNaN(pixel) ? pixel : scale.line().applyAsDouble(pixel);
                    Color figure = Double.isNaN(place)
                            ? Palette.UNDEFINED
                            : place == Double.POSITIVE_INFINITY
                                    ? Palette.INFINITE
                                    : Palette.diverging(scale.level(place));
                    Color drawn = new Color(shown.getRGB(i % 24, i / 24));
                    assertEquals(figure.getRed(), drawn.getRed(), 3, quantity);
                    assertEquals(figure.getGreen(), drawn.getGreen(), 3, quantity);
                    assertEquals(figure.getBlue(), drawn.getBlue(), 3, quantity);
                }
            }
        }
    }

    @Test
    void noContrastMakesGrowthLookDamped() {
        StabilityMap map = Cases.map("iterations=2 xsteps=40 ysteps=20");
        ImagePlus image = Stability.image(map);
        for (double[] range : new double[][] {{0.9, 200}, {5, 50}, {0, 0.5}, {1, 1}}) {
            image.setDisplayRange(range[0], range[1]);
            BufferedImage shown = image.getBufferedImage();
            for (int i = 0; i < 800; i++) {
                Color colour = new Color(shown.getRGB(i % 40, i / 40));
                assertEquals(!map.isStable(i % 40, 19 - i / 40), colour.getRed() > colour.getBlue());
            }
        }
    }

    /** Γ = 1 + 2α in the limit, and e-folding takes Δt/ln Γ. */
    @Test
    void theCursorReadsTheAxesTheGrowthAndTheVerdict() {
        String water = "system=shallow-water xmin=0 xmax=1.5e-8 xsteps=2 y=k ymin=1e-4 ymax=1e-3 ysteps=2 dt=inf";
        ImagePlus image = Stability.image(Cases.map(water));
        assertEquals(" α = 1.5e-8, k = 0.001 rad/m, Γ − 1 = 3e-8, unstable", image.getLocationAsString(1, 0));
        assertEquals(" α = 0, k = 1e-4 rad/m, Γ − 1 = 0, stable", image.getLocationAsString(0, 1));
        ImagePlus times = Stability.image(Cases.map(
                "system=shallow-water k=1 quantity=efolding xmin=0 xmax=0.5 xsteps=2 ymin=100 ymax=2200 ysteps=2"));
        assertEquals(" α = 0.5, Δt = 2200 s, e-folding in 53 min, unstable", times.getLocationAsString(1, 0));
    }

    /** Γ = 1 + 2α here, and a float cannot tell 1 + 3e-8 from 1. */
    @Test
    void growthTooWeakForAFloatIsStillShownAsUnstable() {
        ImagePlus image =
                Stability.image(Cases.map("system=shallow-water dt=inf xmin=0 xmax=1.5e-8 xsteps=2 y=k ysteps=2"));
        assertEquals(1, image.getProcessor().getf(0, 0));
        assertTrue(image.getProcessor().getf(1, 0) > 1);
        BufferedImage shown = image.getProcessor().getBufferedImage();
        assertEquals(Palette.NEUTRAL.getRGB(), shown.getRGB(0, 0));
        assertTrue(new Color(shown.getRGB(1, 0)).getBlue() < 180);
        assertEquals(1, (image.getDisplayRangeMin() + image.getDisplayRangeMax()) / 2, 1e-6);
    }

    @Test
    void theBoundaryRunsBetweenTheLastStableAndTheFirstUnstablePixel() {
        MapData map = (MapData)
                Cases.map("system=shallow-water scheme=3tl dt=inf xmin=0.05 xmax=1.95 xsteps=20 y=k ysteps=4");
        List<double[]> lines = Contours.of(map, 0);
        assertEquals(1, lines.size());
        assertArrayEquals(new double[] {9.5, 0, 9.5, 1, 9.5, 2, 9.5, 3}, lines.get(0));
        assertEquals(1, new MapImage(map).getOverlay().size());
        assertEquals(
                new Rectangle(0, 0, 10, 4),
                MapOverlay.select(20, 4, (x, y) -> map.isStable(x, 3 - y))
                        .orElseThrow()
                        .getBounds());
    }

    @Test
    void theStableMaskIsReadyForAnalyzeParticles() {
        ImagePlus mask = Stability.image(
                Cases.map("scheme=3tl dt=inf quantity=stable xmin=-0.85 xmax=1.45 xsteps=24 y=k ysteps=4"));
        mask.setCalibration(null);
        ResultsTable particles = new ResultsTable();
        assertTrue(new ParticleAnalyzer(0, Measurements.AREA, particles, 0, 1e9).analyze(mask));
        assertArrayEquals(new double[] {15 * 4}, particles.getColumn("Area"));
    }
}
