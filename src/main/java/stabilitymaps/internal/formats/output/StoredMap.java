package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.formats.ColumnFiles;

/** Recovers a map from an ImageJ image that was made, or saved and reopened, as one. */
public final class StoredMap {
    private StoredMap() {}

    /**
     * The map of an image. Its 32-bit pixels cannot hold Γ − 1 below 1e-7, so it is computed again from its
     * parameters, and that result is taken if it agrees with the pixels.
     */
    public static MapData of(ImagePlus image, Monitor monitor) {
        MapData stored = asStored(image);
        try {
            MapData exact = image instanceof MapImage own
                    ? own.map()
                    : MapPlan.of(known(stored.options()), ColumnFiles.READER, monitor)
                            .compute(monitor);
            if (agree(stored, exact)) return exact;
            monitor.note("the pixels are not what the map's parameters give; they are taken as they are");
        } catch (InputException e) {
            monitor.note("the 32-bit pixels are taken as they are, since the map cannot be computed again: "
                    + e.getMessage());
        }
        return stored;
    }

    /** Refuses values that name a system or a scheme that is not defined. */
    private static Values known(Values stored) {
        return Stream.of(Systems.SYSTEM, Schemes.SCHEME)
                .reduce(stored, (values, p) -> values.withParsed(p, values.text(p)), Values::with);
    }

    private static boolean agree(MapData stored, MapData exact) {
        if (!stored.axes().equals(exact.axes())) return false;
        return IntStream.range(0, stored.values().length).allMatch(i -> {
            double pixel = stored.values()[i];
            double value = exact.kind() == Quantity.STABLE && Double.isNaN(exact.values()[i]) ? 0 : exact.values()[i];
            return Double.compare(pixel, value) == 0
                    || Math.abs(pixel - value) <= 2e-7 * Math.abs(value) + 1e-12
                            && stored.meansStable(pixel) == exact.meansStable(value);
        });
    }

    /** The map that the image's own pixels make. */
    public static MapData asStored(ImagePlus image) {
        String format = image.getProp(MapImage.FORMAT);
        if (format == null) {
            throw new InputException(image.getTitle() + " is not a stability map: it has none of a map's properties");
        }
        if (!format.equals(Integer.toString(Provenance.FORMAT))) {
            throw new InputException(image.getTitle() + " has format version " + format
                    + ", but this release reads version " + Provenance.FORMAT + ": update Stability Maps");
        }
        Map<String, String> properties = new TreeMap<>();
        for (String key : image.getImageProperties().stringPropertyNames()) {
            if (key.startsWith(MapImage.OPTION)) {
                properties.put(key.substring(MapImage.OPTION.length()), image.getProp(key));
            }
        }
        Values options = StoredValues.of(properties);
        List<Axis> axes = MapPlan.AXES.stream()
                .filter(axis -> options.has(axis.name()))
                .map(axis -> axis.restore(options))
                .toList();
        int width = image.getWidth();
        int height = image.getHeight();
        if (axes.size() < 2
                || width != axes.get(0).steps()
                || height != axes.get(1).steps()
                || image.getStackSize() != (axes.size() > 2 ? axes.get(2).steps() : 1)) {
            throw new InputException(
                    image.getTitle() + " has been cropped or resized, so its stored axes no longer fit");
        }
        boolean mask = Quantity.of(options) == Quantity.STABLE;
        if (image.getBitDepth() != (mask ? 8 : 32)) {
            throw new InputException(image.getTitle() + " has been converted to another type, and has lost its values");
        }
        double[] values = new double[width * height * image.getStackSize()];
        for (int slice = 0; slice < image.getStackSize(); slice++) {
            ImageProcessor pixels = image.getStack().getProcessor(slice + 1);
            for (int i = 0; i < width * height; i++) {
                values[slice * width * height + i] =
                        pixels.getf(i % width, height - 1 - i / width) / (mask ? 255.0 : 1);
            }
        }
        return new MapData(
                options,
                axes,
                axes.stream()
                        .map(axis -> StoredValues.parameter(axis.name(), options.text(Systems.SYSTEM), true))
                        .toList(),
                values,
                Map.of());
    }
}
