package stabilitymaps.internal.ui.scijava;

import org.scijava.convert.AbstractConverter;
import stabilitymaps.api.StabilityMap;

/** Converts a map to one of imagej-common's images. */
public abstract class MapConverter extends AbstractConverter<StabilityMap, Object> {
    private final String target;

    private MapConverter(String target) {
        this.target = target;
    }

    @Override
    public <T> T convert(Object map, Class<T> wanted) {
        Object imgPlus = Datasets.imgPlus((StabilityMap) map);
        return wanted.cast(target.equals(Datasets.DATASET) ? Datasets.dataset(context(), imgPlus) : imgPlus);
    }

    @Override
    public Class<StabilityMap> getInputType() {
        return StabilityMap.class;
    }

    @Override
    @SuppressWarnings("unchecked") // the class is not known when this is compiled
    public Class<Object> getOutputType() {
        return (Class<Object>) Datasets.find(target).orElseThrow();
    }

    /** To a Dataset. */
    public static final class ToDataset extends MapConverter {
        /** SciJava calls this. */
        public ToDataset() {
            super(Datasets.DATASET);
        }
    }

    /** To an ImgPlus. */
    public static final class ToImgPlus extends MapConverter {
        /** SciJava calls this. */
        public ToImgPlus() {
            super(Datasets.IMG_PLUS);
        }
    }
}
