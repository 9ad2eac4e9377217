package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Captions;

/** A map as an ImageJ image: real values in graded colours, y upward, calibrated, with its boundary and its parameters. */
public final class MapImage extends ImagePlus {
    /** What the names of the stored properties start with. */
    static final String PREFIX = "stabilitymaps.";

    static final String FORMAT = PREFIX + "format";
    static final String COMMAND = PREFIX + "command";
    static final String CHECKSUM = PREFIX + "checksum";
    static final String OPTION = PREFIX + "option.";

    private final MapData map;
    private final MapTracker tracker = new MapTracker(this);

    /** The image of a map. */
    public MapImage(MapData map) {
        super(map.quantity() + " " + Captions.heading(map.options()).replace(",", ""), MapPixels.stack(map));
        this.map = map;
        MapCalibration.apply(this, map);
        setProp(FORMAT, Integer.toString(Provenance.FORMAT));
        setProp(COMMAND, new Provenance("map", map.options()).command());
        setProp(CHECKSUM, map.isEdited() ? "edited" : MapPixels.of(this).checksum());
        map.parameters().forEach((name, value) -> setProp(OPTION + name, value));
        if (!map.isEdited()) Originals.keep(this, new Originals.Original(map, true));
        if (map.kind() == Quantity.STABLE) {
            getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        } else {
            setLut(MapLut.of(map));
            GradedProcessor.install(this, map);
            MapOverlay.add(this, map);
        }
    }

    /** The map that it was made from, in double precision. */
    public MapData map() {
        return map;
    }

    /** Crop replaces the pixels in this way. */
    @Override
    public void setStack(String title, ImageStack pixels) {
        boolean graded = ip instanceof GradedProcessor;
        super.setStack(title, pixels);
        if (graded) GradedProcessor.install(this, map);
    }

    /** The status bar's text. ImageJ's own has too few digits for a wavenumber, and for weak growth. */
    @Override
    public String getLocationAsString(int x, int y) {
        return tracker.reading(x, y)
                .orElseGet(() -> StoredMap.hasMoved(this) ? " x=" + x + ", y=" + y : super.getLocationAsString(x, y));
    }

    @Override
    public void mouseMoved(int x, int y) {
        super.mouseMoved(x, y);
        tracker.showReading(x, y);
    }
}
