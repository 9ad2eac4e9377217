package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import stabilitymaps.internal.engine.map.MapData;

/**
 * The maps that images came from, for as long as memory allows. Copies and crops inherit an image's properties, and so
 * find the same map.
 */
final class Originals {
    /** A whole map. If it is not {@code exact}, its values are those of 32-bit pixels. */
    record Original(MapData map, boolean exact) {}

    private static final Map<String, SoftReference<Original>> KEPT = new ConcurrentHashMap<>();

    private Originals() {}

    private static String key(ImagePlus image) {
        return image.getProp(MapImage.CHECKSUM) + " " + image.getProp(MapImage.COMMAND);
    }

    static void keep(ImagePlus image, Original original) {
        KEPT.values().removeIf(reference -> reference.get() == null);
        KEPT.put(key(image), new SoftReference<>(original));
    }

    static Optional<Original> of(ImagePlus image) {
        if (image instanceof MapImage own) return Optional.of(new Original(own.map(), true));
        return Optional.ofNullable(KEPT.get(key(image))).map(SoftReference::get);
    }
}
