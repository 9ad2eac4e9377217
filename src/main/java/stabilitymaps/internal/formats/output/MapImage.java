package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.figure.Contours;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.figure.Palette;
import stabilitymaps.internal.formats.figure.PlotFrame;

/** A map as an ImageJ image: real values, y upward, calibrated, with its boundary and its parameters. */
public final class MapImage extends ImagePlus {
    /** What the names of the stored properties start with. */
    static final String PREFIX = "stabilitymaps.";

    static final String FORMAT = PREFIX + "format";
    static final String COMMAND = PREFIX + "command";
    static final String OPTION = PREFIX + "option.";

    private final MapData map;

    /** The image of a map. */
    public MapImage(MapData map) {
        super(map.quantity() + " " + Captions.heading(map.options()).replace(",", ""), stack(map));
        this.map = map;
        calibrate();
        setProp(FORMAT, Integer.toString(Provenance.FORMAT));
        setProp(COMMAND, new Provenance("map", map.options()).command());
        map.parameters().forEach((name, value) -> setProp(OPTION + name, value));
        if (map.kind() == Quantity.STABLE) {
            getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        } else {
            setLut(MapLut.of(map));
            setOverlay(overlay());
        }
    }

    /** The map that it was made from, in double precision. */
    public MapData map() {
        return map;
    }

    private static ImageStack stack(MapData map) {
        int width = map.x().steps();
        int height = map.y().steps();
        ImageStack stack = new ImageStack(width, height);
        for (int slice = 0; slice < map.slices(); slice++) {
            ImageProcessor pixels = map.kind() == Quantity.STABLE
                    ? new ByteProcessor(width, height)
                    : new FloatProcessor(width, height);
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) pixels.setf(x, height - 1 - y, pixel(map, map.at(x, y, slice)));
            }
            stack.addSlice(
                    map.slices() > 1
                            ? map.axes().get(2).name() + "="
                                    + Numbers.format(map.axes().get(2).value(slice), 6)
                            : null,
                    pixels);
        }
        return stack;
    }

    /** The value as the image holds it. Rounding to 32 bits never changes the verdict: Γ = 1 + 3e-8 stays above 1. */
    static float pixel(MapData map, double value) {
        if (map.kind() == Quantity.STABLE) return value == 1 ? 255 : 0;
        float nearest = (float) value;
        if (map.meansStable(nearest) == map.meansStable(value)) return nearest;
        return nearest > value ? Math.nextDown(nearest) : Math.nextUp(nearest);
    }

    private static double calibrated(Axis axis, double value) {
        return axis.log() ? Math.log10(value) : value;
    }

    private static double spacing(Axis axis) {
        return (calibrated(axis, axis.max()) - calibrated(axis, axis.min())) / (axis.steps() - 1);
    }

    /** The index, perhaps far outside the axis, at which its calibrated value is zero. */
    private static double origin(Axis axis) {
        return -calibrated(axis, axis.min()) / spacing(axis);
    }

    private static String unit(Axis axis) {
        return axis.log() ? "log10(" + axis.name() + ")" : axis.name();
    }

    private void calibrate() {
        Calibration calibration = getCalibration();
        calibration.pixelWidth = spacing(map.x());
        calibration.xOrigin = origin(map.x());
        calibration.setXUnit(unit(map.x()));
        calibration.setInvertY(true);
        calibration.pixelHeight = spacing(map.y());
        double row = getHeight() - 1 - origin(map.y());
        // ImageJ takes an origin of exactly zero to mean the bottom row.
        calibration.yOrigin = row == 0 ? 1e-12 : row;
        calibration.setYUnit(unit(map.y()));
        if (map.slices() > 1) {
            calibration.pixelDepth = spacing(map.axes().get(2));
            calibration.zOrigin = origin(map.axes().get(2));
            calibration.setZUnit(unit(map.axes().get(2)));
        }
    }

    private Overlay overlay() {
        Overlay overlay = new Overlay();
        overlay.selectable(false);
        for (int slice = 0; slice < map.slices(); slice++) {
            List<Roi> rois = new ArrayList<>();
            for (double[] line : Contours.of(map, slice)) {
                FloatPolygon points = new FloatPolygon();
                // ImageJ draws a line through the centres of the pixels that it names.
                for (int i = 0; i < line.length; i += 2) points.addPoint(line[i], getHeight() - 1 - line[i + 1]);
                Roi boundary = new PolygonRoi(points, Roi.POLYLINE);
                boundary.setName("stability boundary");
                boundary.setStrokeColor(Color.BLACK);
                rois.add(boundary);
            }
            // ImageJ paints NaN in the colour of the minimum, which here would read as damped.
            select(map, slice, Double::isNaN).ifPresent(undefined -> {
                undefined.setName("undefined");
                undefined.setFillColor(Palette.UNDEFINED);
                rois.add(undefined);
            });
            for (Roi roi : rois) {
                if (map.slices() > 1) roi.setPosition(slice + 1);
                overlay.add(roi);
            }
        }
        return overlay;
    }

    /** Points out a stretch of the horizontal axis in the overlay. */
    public void mark(MapFigure.Mark mark) {
        PlotFrame frame = new PlotFrame(
                new Rectangle(getWidth(), getHeight()), Captions.scale(map, 0), Captions.scale(map, 1), 0);
        double y = frame.up(mark.y()) - 0.5;
        for (Color colour : List.of(Color.WHITE, Color.BLACK)) {
            Roi line = new Line(frame.across(mark.from()) - 0.5, y, frame.across(mark.to()) - 0.5, y);
            line.setName(mark.label());
            line.setStrokeColor(colour);
            line.setStrokeWidth(getWidth() / (colour == Color.WHITE ? 56f : 128f));
            getOverlay().add(line);
        }
    }

    /** The pixels of a slice whose values pass a test; empty if there are none. */
    public static Optional<Roi> select(MapData map, int slice, DoublePredicate test) {
        int size = map.x().steps() * map.y().steps();
        if (Arrays.stream(map.values(), slice * size, (slice + 1) * size).noneMatch(test)) return Optional.empty();
        ByteProcessor mask = new ByteProcessor(map.x().steps(), map.y().steps());
        for (int i = 0; i < size; i++) mask.set(i, test.test(map.values()[slice * size + i]) ? 255 : 0);
        mask.flipVertical();
        mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        return Optional.of(new ThresholdToSelection().convert(mask));
    }

    /** Whether it still has the size of its map, and so its axes. */
    public boolean hasItsAxes() {
        return getWidth() == map.x().steps() && getHeight() == map.y().steps() && getStackSize() == map.slices();
    }

    /** The status bar's text. ImageJ's own has two decimals, too few for a wavenumber. */
    @Override
    public String getLocationAsString(int x, int y) {
        if (!hasItsAxes()) return super.getLocationAsString(x, y);
        return " " + reading(map.x(), x) + ", " + reading(map.y(), getHeight() - 1 - y);
    }

    private static String reading(Axis axis, int index) {
        String value = axis.name() + "=" + Numbers.format(axis.value(index), 4);
        return axis.log() ? value + " (log10 " + Numbers.format(Math.log10(axis.value(index)), 4) + ")" : value;
    }
}
