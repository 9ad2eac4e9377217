package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.figure.Contours;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.figure.Palette;
import stabilitymaps.internal.formats.figure.PlotFrame;

/** What is drawn over a map's image: its boundary, grey over NaN, and marks. */
public final class MapOverlay {
    private static final String BOUNDARY = "stability boundary";
    private static final String UNDEFINED = "undefined";
    private static final String MARK = MapImage.PREFIX + "mark";

    private MapOverlay() {}

    /** Adds a map's boundary to its image. */
    public static void add(ImagePlus image, MapData map) {
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        if (overlay.size() == 0) overlay.selectable(false);
        boolean undefinedSomewhere = map.hasUndefined();
        for (int slice = 0; slice < map.slices(); slice++) {
            List<Roi> rois = new ArrayList<>();
            for (double[] line : Contours.of(map, slice)) {
                FloatPolygon points = new FloatPolygon();
                // ImageJ draws a line through the centres of the pixels that it names.
                for (int i = 0; i < line.length; i += 2) {
                    points.addPoint(line[i], map.y().steps() - 1 - line[i + 1]);
                }
                Roi boundary = new PolygonRoi(points, Roi.POLYLINE);
                boundary.setName(BOUNDARY);
                boundary.setStrokeColor(Color.BLACK);
                rois.add(boundary);
            }
            // Without the plugin ImageJ paints NaN in the colour of the minimum, which here would read as damped.
            int plane = slice;
            Optional.of(map)
                    .filter(any -> undefinedSomewhere)
                    .flatMap(any -> select(
                            map.x().steps(),
                            map.y().steps(),
                            (x, y) -> Double.isNaN(map.at(x, map.y().steps() - 1 - y, plane))))
                    .ifPresent(undefined -> {
                        undefined.setName(UNDEFINED);
                        undefined.setFillColor(Palette.UNDEFINED);
                        rois.add(undefined);
                    });
            for (Roi roi : rois) {
                if (map.slices() > 1) roi.setPosition(slice + 1);
                overlay.add(roi);
            }
        }
        boolean hidden = image.getHideOverlay();
        image.setOverlay(overlay);
        image.setHideOverlay(hidden);
    }

    /** Whether an image has a map's boundary. */
    public static boolean hasBoundary(ImagePlus image) {
        return image.getOverlay() != null && image.getOverlay().getIndex(BOUNDARY) >= 0;
    }

    /** Takes away the boundary, and the marks if asked, but nothing of the user's. It says whether there was a boundary. */
    public static boolean remove(ImagePlus image, boolean marksToo) {
        Overlay overlay = image.getOverlay();
        boolean had = false;
        for (int i = overlay == null ? -1 : overlay.size() - 1; i >= 0; i--) {
            Roi roi = overlay.get(i);
            boolean own = BOUNDARY.equals(roi.getName()) || UNDEFINED.equals(roi.getName());
            if (own || marksToo && roi.getProperty(MARK) != null) overlay.remove(i);
            had |= own;
        }
        return had;
    }

    /** Points out a stretch of the horizontal axis. */
    public static void mark(ImagePlus image, MapData map, MapFigure.Mark mark) {
        PlotFrame frame = new PlotFrame(
                new Rectangle(image.getWidth(), image.getHeight()), Captions.scale(map, 0), Captions.scale(map, 1), 0);
        double y = frame.up(mark.y()) - 0.5;
        for (Color colour : List.of(Color.WHITE, Color.BLACK)) {
            Roi line = new Line(frame.across(mark.from()) - 0.5, y, frame.across(mark.to()) - 0.5, y);
            line.setName(mark.label());
            line.setProperty(MARK, "true");
            line.setStrokeColor(colour);
            line.setStrokeWidth(image.getWidth() / (colour == Color.WHITE ? 56f : 128f));
            image.getOverlay().add(line);
        }
    }

    /** A test of an image's pixel. */
    public interface PixelTest {
        boolean passes(int x, int y);
    }

    /** The pixels that pass a test; empty if there are none. */
    public static Optional<Roi> select(int width, int height, PixelTest test) {
        if (IntStream.range(0, width * height).noneMatch(i -> test.passes(i % width, i / width))) {
            return Optional.empty();
        }
        ByteProcessor mask = new ByteProcessor(width, height);
        for (int i = 0; i < width * height; i++) mask.set(i, test.passes(i % width, i / width) ? 255 : 0);
        mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        return Optional.of(new ThresholdToSelection().convert(mask));
    }
}
