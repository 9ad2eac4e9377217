package stabilitymaps.api;

import java.util.List;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.DoubleType;

/** A quantity over two or three parameters. Only the product implements this; later releases may add methods. */
public interface StabilityMap {
    /** The values, with a dimension for each axis. Index 0 is an axis's minimum. This is a view, not a copy. */
    Img<DoubleType> img();

    /** The axes: x, y and, for a stack, z. */
    List<Axis> axes();

    /** The horizontal axis. */
    default Axis x() {
        return axes().get(0);
    }

    /** The vertical axis. */
    default Axis y() {
        return axes().get(1);
    }

    /** The name of what the pixels hold, such as {@code gamma}. */
    String quantity();

    /** The options that make this map again, defaults included. */
    Map<String, String> parameters();

    /** The value at a pixel, given by an index for each axis. It is NaN where the atmosphere cannot exist. */
    double value(int... pixel);

    /** Whether the scheme is stable at a pixel. It is false for NaN, and for a quantity that gives no verdict. */
    boolean isStable(int... pixel);

    /** In a worst-case map, the {@code k} or {@code nu} at which each pixel's value is reached. */
    Img<DoubleType> worst(String parameter);
}
