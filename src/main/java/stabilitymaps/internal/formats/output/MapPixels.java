package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;

/** A map's values as ImageJ's pixels, whose first row is the top, and the search for an image's pixels in a map. */
final class MapPixels {
    /** The index, along each axis of a map, of the first sample that an image holds. */
    record Corner(int x, int y, int z) {}

    private final ImageStack stack;
    private final int width;
    private final int height;
    private final int slices;
    private final Object[] planes;

    private MapPixels(ImageStack stack) {
        this.stack = stack;
        width = stack.getWidth();
        height = stack.getHeight();
        slices = stack.size();
        planes = IntStream.rangeClosed(1, slices).mapToObj(stack::getPixels).toArray();
    }

    /** The pixels of an 8-bit or 32-bit image. */
    static MapPixels of(ImagePlus image) {
        if (image.getStackSize() > 1) return new MapPixels(image.getImageStack());
        ImageStack one = new ImageStack(image.getWidth(), image.getHeight());
        one.addSlice(image.getProp("Slice_Label"), image.getProcessor().getPixels());
        return new MapPixels(one);
    }

    static ImageStack stack(MapData map) {
        int width = map.x().steps();
        int height = map.y().steps();
        ImageStack stack = new ImageStack(width, height);
        for (int slice = 0; slice < map.slices(); slice++) {
            ImageProcessor pixels = map.kind() == Quantity.STABLE
                    ? new ByteProcessor(width, height)
                    : new FloatProcessor(width, height);
            for (int y = 0; y < height; y++) {
                copyRow(map, (slice * height + y) * width, pixels, (height - 1 - y) * width);
            }
            stack.addSlice(map.slices() > 1 ? label(map.axes().get(2), slice) : null, pixels);
        }
        return stack;
    }

    private static void copyRow(MapData map, int from, ImageProcessor pixels, int to) {
        for (int x = 0; x < pixels.getWidth(); x++) pixels.setf(to + x, pixel(map, map.values()[from + x]));
    }

    private static String label(Axis z, int slice) {
        return z.name() + "=" + Numbers.format(z.value(slice), 6);
    }

    /** The value as the image holds it. Rounding to 32 bits never changes the verdict: Γ = 1 + 3e-8 stays above 1. */
    private static float pixel(MapData map, double value) {
        if (map.kind() == Quantity.STABLE) return value == 1 ? 255 : 0;
        float nearest = (float) value;
        if (map.meansStable(nearest) == map.meansStable(value)) return nearest;
        return nearest > value ? Math.nextDown(nearest) : Math.nextUp(nearest);
    }

    int count() {
        return width * height * slices;
    }

    /** A value, counted as in a map. A mask gives 1 or 0. */
    double value(int index) {
        int within = index % (width * height);
        int at = (height - 1 - within / width) * width + within % width;
        return planes[index / (width * height)] instanceof float[] floats
                ? floats[at]
                : (((byte[]) planes[index / (width * height)])[at] & 255) / 255.0;
    }

    double[] values() {
        return IntStream.range(0, count()).mapToDouble(this::value).toArray();
    }

    /** The CRC-32 of the pixels as a TIFF holds them, in hexadecimal. */
    String checksum() {
        CRC32 sum = new CRC32();
        ByteBuffer row = ByteBuffer.allocate(4 * width);
        for (Object plane : planes) {
            if (plane instanceof byte[] bytes) {
                sum.update(bytes);
                continue;
            }
            for (int y = 0; y < height; y++) {
                row.clear().asFloatBuffer().put((float[]) plane, y * width, width);
                sum.update(row);
            }
        }
        return Long.toHexString(sum.getValue());
    }

    /** Whether the labels of a whole stack show that its slices have changed places. */
    boolean isShuffled(List<Axis> axes) {
        if (slices == 1) return false;
        List<String> labels =
                IntStream.range(0, slices).mapToObj(z -> label(axes.get(2), z)).toList();
        return IntStream.range(0, slices).anyMatch(z -> {
            String own = String.valueOf(stack.getSliceLabel(z + 1));
            return labels.contains(own) && !labels.get(z).equals(own);
        });
    }

    /** The slices of a map at which the image may start, going by its first slice's label. */
    List<Integer> firstSlices(List<Axis> axes) {
        if (axes.size() < 3) return slices == 1 ? List.of(0) : List.of();
        List<Integer> all =
                IntStream.rangeClosed(0, axes.get(2).steps() - slices).boxed().toList();
        List<Integer> named = all.stream()
                .filter(z -> label(axes.get(2), z).equals(stack.getSliceLabel(1)))
                .toList();
        return named.isEmpty() ? all : named;
    }

    /**
     * Where the image is a part of a map: at the expected place, or else at just one other. ImageJ does not always keep
     * track of the origin when it crops.
     */
    Optional<Corner> within(MapData map, Optional<Corner> expected) {
        // The extremes tell places apart soonest.
        int[] telling = {0, 0};
        for (int i = 1; i < count(); i++) {
            if (value(i) < value(telling[0])) telling[0] = i;
            if (value(i) > value(telling[1])) telling[1] = i;
        }
        Predicate<Corner> fits = corner -> agrees(map, corner, telling[0])
                && agrees(map, corner, telling[1])
                && IntStream.range(0, count()).allMatch(i -> agrees(map, corner, i));
        if (expected.filter(fits).isPresent()) return expected;
        List<Corner> found = new ArrayList<>();
        for (int z : firstSlices(map.axes())) {
            for (int y = 0; y + height <= map.y().steps() && found.size() < 2; y++) {
                for (int x = 0; x + width <= map.x().steps() && found.size() < 2; x++) {
                    if (fits.test(new Corner(x, y, z))) found.add(new Corner(x, y, z));
                }
            }
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private boolean agrees(MapData map, Corner corner, int index) {
        int row = index / width;
        return same(
                map, value(index), map.at(corner.x + index % width, corner.y + row % height, corner.z + row / height));
    }

    /** Whether the image, which is as large as a map, is that map flipped or turned. */
    boolean mirrors(MapData map) {
        return IntStream.range(1, width == height ? 8 : 4)
                .anyMatch(how -> IntStream.range(0, count()).allMatch(i -> {
                    int x = (how & 1) == 0 ? i % width : width - 1 - i % width;
                    int y = (how & 2) == 0 ? i / width % height : height - 1 - i / width % height;
                    int slice = i / width / height;
                    return same(map, value(i), how < 4 ? map.at(x, y, slice) : map.at(y, x, slice));
                }));
    }

    private static boolean same(MapData map, double pixel, double exact) {
        double value = map.kind() == Quantity.STABLE && Double.isNaN(exact) ? 0 : exact;
        return Double.compare(pixel, (float) value) == 0
                || Math.abs(pixel - value) <= 2e-7 * Math.abs(pixel) + 1e-12
                        && Double.isFinite(pixel)
                        && map.meansStable(pixel) == map.meansStable(value);
    }
}
