package stabilitymaps.internal.engine.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;

/** A computed or reopened map. Values run along x first, then y, then z, each from the axis's minimum. */
public final class MapData implements StabilityMap {
    private final Values options;
    private final List<Axis> axes;
    private final List<Parameter> varied;
    private final double[] values;
    private final Map<String, double[]> worst;
    private final Quantity quantity;
    private final double tolerance;
    private final double limit;
    private boolean edited;

    /** A map that takes over the arrays. {@code worst} has the wavenumbers at which a worst case is reached. */
    public MapData(
            Values options, List<Axis> axes, List<Parameter> varied, double[] values, Map<String, double[]> worst) {
        this.options = options;
        this.axes = axes;
        this.varied = varied;
        this.values = values;
        this.worst = worst;
        quantity = Quantity.of(options);
        tolerance = options.number(Problem.TOLERANCE);
        limit = quantity == Quantity.GAMMA ? 1 + tolerance : Double.NaN;
    }

    @Override
    public Img<DoubleType> img() {
        return wrap(values);
    }

    @Override
    public Img<DoubleType> worst(String parameter) {
        if (worst.containsKey(parameter)) return wrap(worst.get(parameter));
        throw new InputException("this map has no worst case over " + parameter + "; it searched " + worst.keySet());
    }

    private Img<DoubleType> wrap(double[] array) {
        return ArrayImgs.doubles(array, axes.stream().mapToLong(Axis::steps).toArray());
    }

    @Override
    public List<Axis> axes() {
        return axes;
    }

    @Override
    public String quantity() {
        return quantity.key();
    }

    @Override
    public Map<String, String> parameters() {
        return options.asMap();
    }

    @Override
    public double value(int... pixel) {
        if (pixel.length != axes.size()) {
            throw new InputException("a pixel of this map has " + axes.size() + " indices, not " + pixel.length);
        }
        int index = 0;
        for (int d = pixel.length - 1; d >= 0; d--) {
            index = index * axes.get(d).steps()
                    + Objects.checkIndex(pixel[d], axes.get(d).steps());
        }
        return values[index];
    }

    @Override
    public boolean isStable(int... pixel) {
        return meansStable(value(pixel));
    }

    /** Whether a value of this map's quantity means stable. */
    public boolean meansStable(double value) {
        return !edited && (Double.isNaN(limit) ? quantity.isStable(value, tolerance) : value <= limit);
    }

    public Values options() {
        return options;
    }

    /** The parameter of each axis. */
    public List<Parameter> varied() {
        return varied;
    }

    public Quantity kind() {
        return quantity;
    }

    public double tolerance() {
        return tolerance;
    }

    /** The values themselves, not a copy. */
    public double[] values() {
        return values;
    }

    /** Whether any value is NaN. */
    public boolean hasUndefined() {
        for (double value : values) {
            if (Double.isNaN(value)) return true;
        }
        return false;
    }

    /** The wavenumbers of a worst case, by name. */
    public Map<String, double[]> worstModes() {
        return worst;
    }

    public int slices() {
        return axes.size() > 2 ? axes.get(2).steps() : 1;
    }

    /** The value at a pixel, unchecked. */
    public double at(int x, int y, int slice) {
        return values[index(x, y, slice)];
    }

    @Override
    public String toString() {
        return quantity() + " over "
                + axes.stream().map(a -> a.name() + "[" + a.steps() + "]").collect(Collectors.joining(" × "));
    }

    /** The part that starts at some indices along x, y and z, and has so many samples. A lone slice is no longer a stack. */
    public MapData part(int[] from, int[] size) {
        if (size[0] * size[1] * size[2] == values.length) return this;
        UnaryOperator<double[]> cut = all -> IntStream.range(0, size[0] * size[1] * size[2])
                .mapToDouble(i -> all[
                        index(from[0] + i % size[0], from[1] + i / size[0] % size[1], from[2] + i / size[0] / size[1])])
                .toArray();
        Map<String, double[]> modes = new LinkedHashMap<>(worst);
        modes.replaceAll((name, all) -> cut.apply(all));
        return part(from, size, cut.apply(values), modes);
    }

    /** The same part with values that are given. */
    public MapData part(int[] from, int[] size, double[] partValues, Map<String, double[]> modes) {
        Values changed = options;
        List<Axis> kept = new ArrayList<>();
        for (int d = 0; d < axes.size(); d++) {
            Axis all = axes.get(d);
            if (size[d] == 1) {
                changed = changed.without(MapPlan.AXES.get(d).all()).with(varied.get(d), all.value(from[d]));
            } else {
                kept.add(
                        new Axis(all.name(), all.value(from[d]), all.value(from[d] + size[d] - 1), size[d], all.log()));
                changed = changed.with(MapPlan.AXES.get(d).describe(kept.get(d)));
            }
        }
        MapData part = new MapData(changed, List.copyOf(kept), varied.subList(0, kept.size()), partValues, modes);
        return edited ? part.asEdited() : part;
    }

    private int index(int x, int y, int slice) {
        return (slice * axes.get(1).steps() + y) * axes.get(0).steps() + x;
    }

    /** The same map with values of its own. */
    public MapData copy() {
        MapData copy = new MapData(options, axes, varied, values.clone(), worst);
        copy.edited = edited;
        return copy;
    }

    /** The same axes round values that a user has changed, and which therefore give no verdict. */
    public MapData asEdited() {
        MapData changed = new MapData(options, axes, varied, values, worst);
        changed.edited = true;
        return changed;
    }

    public boolean isEdited() {
        return edited;
    }
}
