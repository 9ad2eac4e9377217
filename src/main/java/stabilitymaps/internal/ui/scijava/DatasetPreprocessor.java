package stabilitymaps.internal.ui.scijava;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.imglib2.Dimensions;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.DoubleType;
import org.scijava.Named;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import stabilitymaps.internal.formats.output.StoredMap;

/**
 * Puts right the axes of a {@code #@ Dataset} or {@code #@ ImgPlus} that is a map's image: Fiji takes ImageJ's origin in
 * pixels for a calibrated one. The input is replaced by a view of the same pixels. Fiji's own Dataset is left alone, since
 * Fiji would copy a change back to the window with the same mistake.
 */
public final class DatasetPreprocessor extends AbstractPreprocessorPlugin {
    @Override
    public void process(Module module) {
        for (ModuleItem<?> input : module.getInfo().inputs()) {
            String type = input.getType().getName();
            // An input that is an output too must stay the object that its window shows.
            if (input.isOutput() || !type.equals(Datasets.DATASET) && !type.equals(Datasets.IMG_PLUS)) continue;
            Object value = module.getInput(input.getName());
            if (!(value instanceof Dimensions size) || !(value instanceof Named named)) continue;
            // One that was made from a map's own values has its axes already.
            if (Datasets.img(value) instanceof Img<?> img && img.firstElement() instanceof DoubleType) continue;
            source(value, size, named.getName()).flatMap(StoredMap::intact).ifPresent(map -> {
                Object imgPlus = Datasets.imgPlus(Datasets.img(value), named.getName(), map.axes(), true);
                module.setInput(
                        input.getName(),
                        type.equals(Datasets.DATASET) ? Datasets.dataset(context(), imgPlus) : imgPlus);
            });
        }
    }

    /** The open map that Fiji made an image from. It may have been renamed since, if it is the active one. */
    private static Optional<ImagePlus> source(Object value, Dimensions size, String name) {
        int[] open = WindowManager.getIDList();
        return Stream.concat(
                        IntStream.of(open == null ? new int[0] : open)
                                .mapToObj(WindowManager::getImage)
                                .filter(image ->
                                        image != null && image.getTitle().equals(name)),
                        Stream.ofNullable(WindowManager.getCurrentImage()))
                .filter(image -> StoredMap.isMap(image)
                        && Arrays.equals(
                                size.dimensionsAsLongArray(),
                                LongStream.of(image.getWidth(), image.getHeight(), image.getStackSize())
                                        .filter(n -> n > 1)
                                        .toArray())
                        && image.getCalibration().getXUnit().equals(Datasets.unit(value, 0)))
                .findFirst();
    }
}
