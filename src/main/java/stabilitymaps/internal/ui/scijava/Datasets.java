package stabilitymaps.internal.ui.scijava;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import net.imglib2.img.Img;
import org.scijava.Context;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.formats.output.MapCalibration;

/** Maps as ImageJ2's calibrated images. Our builds cannot have imagej-common, so its classes are found by name. */
public final class Datasets {
    static final String DATASET = "net.imagej.Dataset";
    static final String IMG_PLUS = "net.imagej.ImgPlus";

    private Datasets() {}

    /** One of imagej-common's classes, if that is present. */
    static Optional<Class<?>> find(String name) {
        try {
            return Optional.of(type(name));
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.empty();
        }
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Datasets.class.getClassLoader());
    }

    /** The Dataset of a map, in the context that started last. */
    public static Object of(StabilityMap map) {
        if (find(DATASET).isEmpty()) {
            throw new InputException(
                    "a Dataset needs imagej-common, which Fiji has: use the map's img() and axes() here");
        }
        return dataset(
                TaskService.lastContext()
                        .orElseThrow(
                                () -> new InputException("a Dataset needs a SciJava context, and none is running")),
                imgPlus(map));
    }

    /** The map's own values, in double precision, with index 0 at each axis's minimum. */
    static Object imgPlus(StabilityMap map) {
        return imgPlus(map.img(), map.toString(), map.axes(), false);
    }

    /** Any image with a map's axes. {@code topFirst} says that its first row is the maximum of y, as in ImageJ. */
    static Object imgPlus(Object img, String name, List<Axis> axes, boolean topFirst) {
        try {
            Class<?> axisType = type("net.imagej.axis.AxisType");
            Object calibrated = Array.newInstance(type("net.imagej.axis.CalibratedAxis"), axes.size());
            for (int d = 0; d < axes.size(); d++) {
                Axis axis = axes.get(d);
                double step = MapCalibration.spacing(axis);
                boolean reversed = topFirst && d == 1;
                Object linear = type("net.imagej.axis.DefaultLinearAxis")
                        .getConstructor(axisType, String.class, double.class, double.class)
                        .newInstance(
                                type("net.imagej.axis.Axes")
                                        .getField("XYZ".substring(d, d + 1))
                                        .get(null),
                                MapCalibration.unit(axis),
                                reversed ? -step : step,
                                MapCalibration.start(axis) + (reversed ? step * (axis.steps() - 1) : 0));
                Array.set(calibrated, d, linear);
            }
            return type(IMG_PLUS)
                    .getConstructor(Img.class, String.class, calibrated.getClass())
                    .newInstance(img, name, calibrated);
        } catch (ReflectiveOperationException e) {
            throw unexpected(e);
        }
    }

    static Object dataset(Context context, Object imgPlus) {
        try {
            return type("net.imagej.DefaultDataset")
                    .getConstructor(Context.class, type(IMG_PLUS))
                    .newInstance(context, imgPlus);
        } catch (ReflectiveOperationException e) {
            throw unexpected(e);
        }
    }

    /** The Img within a Dataset or an ImgPlus. */
    static Object img(Object image) {
        try {
            Object plus = type(DATASET).isInstance(image)
                    ? type(DATASET).getMethod("getImgPlus").invoke(image)
                    : image;
            return type(IMG_PLUS).getMethod("getImg").invoke(plus);
        } catch (ReflectiveOperationException e) {
            throw unexpected(e);
        }
    }

    /** The unit of an axis of a Dataset or an ImgPlus. */
    static Object unit(Object image, int dimension) {
        try {
            Object axis = image.getClass().getMethod("axis", int.class).invoke(image, dimension);
            return type("net.imagej.axis.CalibratedAxis").getMethod("unit").invoke(axis);
        } catch (ReflectiveOperationException e) {
            throw unexpected(e);
        }
    }

    private static IllegalStateException unexpected(ReflectiveOperationException e) {
        return new IllegalStateException("this version of imagej-common is not one that Stability Maps knows", e);
    }
}
