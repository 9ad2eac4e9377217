package stabilitymaps.internal.formats.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import stabilitymaps.internal.engine.map.MapData;

/** Draws one slice of a map in a frame: its colours, its boundary and its axes. */
public final class HeatMap {
    private static final int LEAST_PIXELS = 480, MOST_PIXELS = 1200;

    private final MapData map;
    private final ColourScale colours;

    /** A drawer of this map's slices. */
    public HeatMap(MapData map, ColourScale colours) {
        this.map = map;
        this.colours = colours;
    }

    /** Draws a slice. */
    public void draw(Drawing d, PlotFrame frame, int slice) {
        Rectangle2D box = frame.box();
        d.image(raster(slice), box);
        for (double[] line : Contours.of(map, slice)) {
            for (int i = 0; i < line.length; i += 2) {
                line[i] = box.getX() + (line[i] + 0.5) / map.x().steps() * box.getWidth();
                line[i + 1] = box.getMaxY() - (line[i + 1] + 0.5) / map.y().steps() * box.getHeight();
            }
            d.line(line, Drawing.INK, 0.085 * frame.font());
        }
        frame.draw(d);
    }

    /** Where several pixels become one, the worst of them is shown: a thin unstable line must not vanish. */
    private BufferedImage raster(int slice) {
        int nx = map.x().steps();
        int ny = map.y().steps();
        int width = Math.min(nx, MOST_PIXELS);
        int height = Math.min(ny, MOST_PIXELS);
        int[] rgb = new int[width * height];
        boolean undefined = false;
        for (int j = 0; j < height; j++) {
            for (int i = 0; i < width; i++) {
                double worst = Double.NEGATIVE_INFINITY;
                for (int y = j * ny / height; y < (j + 1) * ny / height; y++) {
                    for (int x = i * nx / width; x < (i + 1) * nx / width; x++) {
                        double value = map.at(x, y, slice);
                        worst = Math.max(
                                worst,
                                Double.isNaN(value) ? value : colours.line().applyAsDouble(value));
                    }
                }
                undefined |= Double.isNaN(worst);
                rgb[(height - 1 - j) * width + i] = colours.colour(worst).getRGB() & 0xffffff;
            }
        }
        return undefined ? hatched(rgb, width, height) : image(rgb, width, height);
    }

    /** The image, enlarged enough to hatch its undefined pixels. */
    static BufferedImage hatched(int[] rgb, int width, int height) {
        int across = (LEAST_PIXELS + width - 1) / width;
        int down = (LEAST_PIXELS + height - 1) / height;
        int[] large = new int[rgb.length * across * down];
        for (int i = 0; i < large.length; i++) {
            int x = i % (width * across);
            int y = i / (width * across);
            large[i] = rgb[y / down * width + x / across];
            if (large[i] == (Palette.UNDEFINED.getRGB() & 0xffffff) && (x + y) % 10 < 2) large[i] = 0xdddddd;
        }
        return image(large, width * across, height * down);
    }

    private static BufferedImage image(int[] rgb, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, rgb);
        return image;
    }
}
