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
