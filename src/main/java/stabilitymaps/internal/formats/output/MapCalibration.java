package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.map.MapData;

/** A map's axes as ImageJ's calibration, which is linear: in the logarithm, on a log axis. */
public final class MapCalibration {
    private MapCalibration() {}

    /** The calibrated value of an axis's first sample. */
    public static double start(Axis axis) {
        return axis.log() ? Math.log10(axis.min()) : axis.min();
    }

    /** The calibrated distance between samples. */
    public static double spacing(Axis axis) {
        return ((axis.log() ? Math.log10(axis.max()) : axis.max()) - start(axis)) / (axis.steps() - 1);
    }

    /** What the calibrated values are. */
    public static String unit(Axis axis) {
        return axis.log() ? "log10(" + axis.name() + ")" : axis.name();
    }

    /** The index, perhaps far outside the axis, at which its calibrated value is zero. */
    private static double origin(Axis axis) {
        return -start(axis) / spacing(axis);
    }

    /** Whether an image is calibrated in one of its map's parameters. */
    public static boolean isOwn(ImagePlus image) {
        String name = image.getCalibration().getXUnit().replaceFirst("^log10\\((.*)\\)$", "$1");
        return Stream.of("x", "y").anyMatch(axis -> name.equals(image.getProp(MapImage.OPTION + axis)));
    }

    /** Calibrates the image of a map. */
    public static void apply(ImagePlus image, MapData map) {
        Calibration calibration = image.getCalibration();
        calibration.pixelWidth = spacing(map.x());
        calibration.xOrigin = origin(map.x());
        calibration.setXUnit(unit(map.x()));
        calibration.setInvertY(true);
        calibration.pixelHeight = spacing(map.y());
        double row = image.getHeight() - 1 - origin(map.y());
        // ImageJ takes an origin of exactly zero to mean the bottom row.
        calibration.yOrigin = row == 0 ? 1e-12 : row;
        calibration.setYUnit(unit(map.y()));
        if (map.slices() > 1) {
            calibration.pixelDepth = spacing(map.axes().get(2));
            calibration.zOrigin = origin(map.axes().get(2));
            calibration.setZUnit(unit(map.axes().get(2)));
        }
    }

    /** Where an image's origin puts it in a map with these axes; empty if that is not on the map's pixels. */
    static Optional<MapPixels.Corner> corner(ImagePlus image, List<Axis> axes, int slice) {
        Calibration calibration = image.getCalibration();
        double x = origin(axes.get(0)) - calibration.xOrigin;
        double y = origin(axes.get(1)) + calibration.yOrigin - (image.getHeight() - 1);
        return fits(x, axes.get(0).steps() - image.getWidth())
                        && fits(y, axes.get(1).steps() - image.getHeight())
                ? Optional.of(new MapPixels.Corner((int) Math.round(x), (int) Math.round(y), slice))
                : Optional.empty();
    }

    private static boolean fits(double index, int last) {
        return Math.abs(index - Math.rint(index)) < 0.02 && index > -0.5 && index < last + 0.5;
    }
}
