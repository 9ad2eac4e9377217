package stabilitymaps.internal.formats.output;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;

/** Follows which map, or part of a map, an image holds while it is cropped and edited, and reads out its pixels. */
public final class MapTracker {
    private static final int SAMPLES = 2000;
    /** Γ − 1 below this is rounding. */
    private static final double NOISE = 1e-12;

    private final ImagePlus image;
    private List<Object> seen = List.of();
    private Optional<MapData> map = Optional.empty();

    /** A tracker of any image. */
    public MapTracker(ImagePlus image) {
        this.image = image;
    }

    /** Makes the next answer look at every pixel again. */
    public synchronized void forget() {
        seen = List.of();
    }

    /** The map that the image holds now. This is quick unless a sample of its pixels has changed. */
    public synchronized Optional<MapData> map() {
        if (image.getProcessor() == null || !StoredMap.isMap(image)) return Optional.empty();
        MapPixels pixels = MapPixels.of(image);
        long sum = 0;
        for (int i = 0; i < SAMPLES; i++) {
            // A prime stride reaches all rows and columns.
            sum = 31 * sum + Double.hashCode(pixels.value((int) (i * 1_000_003L % pixels.count())));
        }
        List<Object> now = List.of(image.getWidth(), image.getHeight(), image.getStackSize(), sum);
        if (!now.equals(seen)) map = StoredMap.intact(image);
        seen = now;
        return map;
    }

    /** A pixel's place on the axes, its value and the verdict; empty if the image has lost its axes. */
    public Optional<String> reading(int x, int y) {
        Optional<MapData> held = map().filter(m -> x >= 0 && y >= 0 && x < m.x().steps() && y < m.y().steps());
        if (held.isEmpty()) return Optional.empty();
        MapData now = held.get();
        int row = now.y().steps() - 1 - y;
        double value = now.at(x, row, image.getCurrentSlice() - 1);
        return Optional.of(" " + place(now, 0, x) + ", " + place(now, 1, row) + ", "
                + (Double.isNaN(value) ? "undefined" : words(now, value)));
    }

    /** Puts the reading in ImageJ's status bar, unless that is in use for a selection. */
    public void showReading(int x, int y) {
        Roi roi = image.getRoi();
        if (IJ.statusBarProtected() || roi != null && roi.getState() != Roi.NORMAL) return;
        reading(x, y).ifPresent(IJ::showStatus);
    }

    private static String place(MapData map, int axis, int index) {
        Parameter p = map.varied().get(axis);
        return (p.symbol() + " = " + Numbers.format(map.axes().get(axis).value(index), 4) + " " + p.unit()).strip();
    }

    private static String words(MapData map, double value) {
        if (map.isEdited()) return "edited value = " + Numbers.format(value, 8);
        String verdict = map.meansStable(value) ? "stable" : "unstable";
        return switch (map.kind()) {
            case GAMMA -> "Γ − 1 = " + small(value - 1) + ", " + verdict;
            case GROWTH -> "Γ − 1 = " + small(value) + ", " + verdict;
            case LOGGROWTH ->
                (map.meansStable(value) ? "Γ − 1 ≤ " : "Γ − 1 = ") + small(Math.pow(10, value)) + ", " + verdict;
            case RELATIVE -> "relative Γ − 1 = " + small(value - 1) + ", " + verdict;
            case RATE -> "rate = " + Numbers.format(value, 3) + " 1/s, " + verdict;
            case EFOLDING -> (map.meansStable(value) ? "" : "e-folding in " + Numbers.duration(value) + ", ") + verdict;
            case STABLE -> verdict;
            case CONVERGENCE ->
                "radius = " + Numbers.format(value, 5) + (map.meansStable(value) ? ", converges" : ", diverges");
            case PHASE -> "phase = " + Numbers.format(value, 7);
            case DAMPING -> "damping = " + small(value);
        };
    }

    private static String small(double amount) {
        return Numbers.format(Math.abs(amount) < NOISE ? 0 : amount, 3);
    }
}
