package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import stabilitymaps.internal.formats.FileSources;

/** Recovers a map from an ImageJ image that was made as one, and since then perhaps saved, reopened, copied or cropped. */
public final class StoredMap {
    private final ImagePlus image;
    private final Values options;
    private final List<Axis> axes;
    private final MapPixels pixels;

    private StoredMap(ImagePlus image) {
        this.image = image;
        options = options(image);
        axes = MapPlan.AXES.stream()
                .filter(axis -> options.has(axis.name()))
                .map(axis -> axis.restore(options))
                .toList();
        if (axes.size() < 2) throw new InputException(image.getTitle() + " is not a stability map: it has no axes");
        pixels = MapPixels.of(image);
    }

    /** Whether an image has a map's properties, and a type that can hold its values. */
    public static boolean isMap(ImagePlus image) {
        return image.getProp(MapImage.FORMAT) != null && (image.getBitDepth() == 32 || image.getBitDepth() == 8);
    }

    /** The parameters of the map that an image came from. An image whose values cannot be that map's is refused. */
    public static Values options(ImagePlus image) {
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
        if (image.getBitDepth() != (Quantity.of(options) == Quantity.STABLE ? 8 : 32)) {
            throw new InputException(image.getTitle() + " has been converted to another type, and has lost its values");
        }
        return options;
    }

    /** The map, or the part of it, that the image's pixels are, if that can be told without computing. */
    public static Optional<MapData> intact(ImagePlus image) {
        try {
            StoredMap stored = new StoredMap(image);
            return stored.original().flatMap(original -> stored.partOf(original.map()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Whether the image is a crop of a map that is not at hand, so that only {@link #of} can place it. */
    public static boolean isStrayCrop(ImagePlus image) {
        try {
            StoredMap stored = new StoredMap(image);
            return !stored.isWhole() && stored.original().isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    /**
     * The map of an image. Its 32-bit pixels cannot hold Γ − 1 below 1e-7, so it is computed again from its
     * parameters, and that result is taken if it agrees with the pixels.
     */
    public static MapData of(ImagePlus image, Monitor monitor) {
        return new StoredMap(image).recover(monitor);
    }

    /** Whether an image has been flipped, turned, resized or cut in an unknown place, so that its calibration may be wrong. */
    public static boolean hasMoved(ImagePlus image) {
        try {
            StoredMap stored = new StoredMap(image);
            return stored.isOffItsAxes()
                    || stored.original()
                            .filter(whole -> stored.isWhole()
                                    ? stored.mirrors(whole.map())
                                    : stored.partOf(whole.map()).isEmpty())
                            .isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    private boolean isOffItsAxes() {
        // A TIFF keeps the size of a pixel only roughly, and an extreme one not at all.
        double ratio = image.getCalibration().pixelWidth / MapCalibration.spacing(axes.get(0));
        return corner().isEmpty() || isWhole() && pixels.isShuffled(axes) || !isWhole() && Math.abs(ratio - 1) > 1e-3;
    }

    private boolean mirrors(MapData map) {
        return isWhole() && map.axes().equals(axes) && pixels.mirrors(map);
    }

    private MapData recover(Monitor monitor) {
        Optional<Originals.Original> original = original();
        if (original.filter(Originals.Original::exact).isPresent()) {
            return partOf(original.get().map())
                    .orElseGet(() -> edited(original.get().map(), monitor));
        }
        MapData exact;
        try {
            exact = MapPlan.of(known(options), FileSources.READER, monitor).compute(monitor);
        } catch (InputException e) {
            monitor.note("the 32-bit pixels are taken as they are, since the map cannot be computed again: "
                    + e.getMessage());
            return original.flatMap(whole -> partOf(whole.map())).orElseGet(this::byCalibration);
        }
        Optional<MapData> part = exact.axes().equals(axes) ? partOf(exact) : Optional.empty();
        if (part.isPresent()) {
            Originals.keep(image, new Originals.Original(exact, true));
            return part.get();
        }
        // A file that the parameters name may have changed since.
        Optional<MapData> saved = original.flatMap(whole -> partOf(whole.map()));
        if (saved.isPresent()) {
            monitor.note("the pixels are not what the map's parameters give; they are taken as they are");
        }
        return saved.orElseGet(() -> edited(exact, monitor));
    }

    /** Refuses values that name a system or a scheme that is not defined. */
    private static Values known(Values stored) {
        return Stream.of(Systems.SYSTEM, Schemes.SCHEME)
                .reduce(stored, (values, p) -> values.withParsed(p, values.text(p)), Values::with);
    }

    private boolean isWhole() {
        return image.getWidth() == axes.get(0).steps()
                && image.getHeight() == axes.get(1).steps()
                && image.getStackSize() == (axes.size() > 2 ? axes.get(2).steps() : 1);
    }

    /** The whole map: one that is in memory, or the image itself if it is as it was saved. */
    private Optional<Originals.Original> original() {
        Optional<Originals.Original> kept = Originals.of(image);
        if (image instanceof MapImage || !isWhole()) return kept;
        String checksum = pixels.checksum();
        // A file without a checksum is trusted while its origin stands: ImageJ moves that when it flips.
        if (image.getProp(MapImage.CHECKSUM) == null && corner().isPresent()) {
            image.setProp(MapImage.CHECKSUM, checksum);
        }
        if (!checksum.equals(image.getProp(MapImage.CHECKSUM))) return kept;
        // A script may have changed the values of the map in memory since it was saved.
        if (Originals.of(image).flatMap(whole -> partOf(whole.map())).isEmpty()) {
            Originals.keep(image, new Originals.Original(whole(pixels.values()), false));
        }
        return Originals.of(image);
    }

    private Optional<MapPixels.Corner> corner() {
        List<Integer> slices = pixels.firstSlices(axes);
        return slices.size() == 1 ? MapCalibration.corner(image, axes, slices.get(0)) : Optional.empty();
    }

    private MapData whole(double[] values) {
        return new MapData(
                options,
                axes,
                axes.stream()
                        .map(axis -> StoredValues.parameter(axis.name(), options.text(Systems.SYSTEM), true))
                        .toList(),
                values,
                Map.of());
    }

    private Optional<MapData> partOf(MapData map) {
        if (image.getWidth() < 2 || image.getHeight() < 2) {
            throw new InputException(
                    image.getTitle() + " is too narrow for a map, which has at least 2 samples an axis");
        }
        return pixels.within(map, corner()).map(corner -> map.part(from(corner), size()));
    }

    private static int[] from(MapPixels.Corner corner) {
        return new int[] {corner.x(), corner.y(), corner.z()};
    }

    private int[] size() {
        return new int[] {image.getWidth(), image.getHeight(), image.getStackSize()};
    }

    /** Values that were changed where they stand still have their axes. */
    private MapData edited(MapData map, Monitor monitor) {
        if (!isWhole() || isOffItsAxes() || mirrors(map)) throw lostAxes();
        monitor.note("the pixels have been edited; they are taken as they are, and give no verdict");
        return whole(pixels.values()).asEdited();
    }

    /** The pixels where ImageJ's calibration puts them, when there is nothing to check that against. */
    private MapData byCalibration() {
        if (isOffItsAxes()) throw lostAxes();
        MapPixels.Corner corner = corner().orElseThrow();
        if (isWhole()) return whole(pixels.values()).asEdited();
        // A crop whose origin has not moved may as well be one that ImageJ lost track of.
        boolean unmoved =
                corner.x() == 0 && corner.y() + image.getHeight() == axes.get(1).steps();
        if (unmoved || Math.min(image.getWidth(), image.getHeight()) < 2) throw lostAxes();
        return whole(new double[0]).part(from(corner), size(), pixels.values(), Map.of());
    }

    private InputException lostAxes() {
        return new InputException(image.getTitle()
                + " has been flipped, turned, resized, or both cropped and edited, so its stored axes no longer fit");
    }
}
