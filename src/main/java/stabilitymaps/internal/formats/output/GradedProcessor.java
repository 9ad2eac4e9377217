package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.ColourScale;
import stabilitymaps.internal.formats.figure.Palette;

/**
 * 32-bit pixels that are drawn in a figure's graded colours. ImageJ can only spread a lookup table evenly over the values,
 * which shows all weak growth alike. The display range acts as a figure's cmin and cmax do, so the hue follows the verdict
 * at any contrast. Another lookup table, or a threshold on show, brings back ImageJ's own drawing.
 */
public final class GradedProcessor extends FloatProcessor {
    private static final int COLD = 84, WARM = 169, UNDEFINED = COLD + WARM + 1, INFINITE = UNDEFINED + 1;
    private static final IndexColorModel COLOURS = colours();

    /** What the colours depend on. {@code min} and {@code max} are the display range that gives the usual ones. */
    private record Grading(Quantity kind, double tolerance, int[] table, double min, double max) {}

    private final Grading grading;
    private volatile boolean edited;

    private GradedProcessor(ImageProcessor like, int width, int height, float[] pixels, Grading grading) {
        super(width, height, pixels, like.getColorModel());
        this.grading = grading;
        setMinAndMax(like.getMin(), like.getMax());
        setInterpolationMethod(like.getInterpolationMethod());
    }

    /** Gives an image of a map's values these colours. Its pixels, and any lookup table of the user's, stay as they are. */
    public static void install(ImagePlus image, MapData map) {
        ImageProcessor plain = image.getProcessor();
        if (!(plain instanceof FloatProcessor) || plain instanceof GradedProcessor || plain.isThreshold()) return;
        Grading grading =
                new Grading(map.kind(), map.tolerance(), table(MapLut.of(map)), plain.getMin(), plain.getMax());
        image.setProcessor(
                new GradedProcessor(plain, plain.getWidth(), plain.getHeight(), (float[]) plain.getPixels(), grading));
    }

    private static int[] table(ColorModel model) {
        return IntStream.range(0, 256).map(model::getRGB).toArray();
    }

    private static IndexColorModel colours() {
        int[] rgb = new int[256];
        for (int i = 0; i < UNDEFINED; i++) {
            // The first step on either side of neutral is the palest colour of that side.
            double level = i == COLD ? 0 : i < COLD ? (i - COLD + 0.999) / (COLD - 1) : (i - COLD - 0.999) / (WARM - 1);
            rgb[i] = Palette.diverging(level).getRGB();
        }
        rgb[UNDEFINED] = Palette.UNDEFINED.getRGB();
        rgb[INFINITE] = Palette.INFINITE.getRGB();
        return new IndexColorModel(8, 256, rgb, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    /** Says whether the pixels have ceased to be the map's, so that contrast is ImageJ's business. It returns whether that is news. */
    public boolean setEdited(boolean now) {
        boolean news = edited != now;
        edited = now;
        return news;
    }

    /** The scale that it is drawn in; empty while ImageJ draws it. */
    public Optional<ColourScale> scale() {
        boolean usual = getMin() == grading.min && getMax() == grading.max;
        boolean thresholded = isThreshold() && getLutUpdateMode() != NO_LUT_UPDATE;
        if (thresholded || edited && !usual || !Arrays.equals(table(getColorModel()), grading.table)) {
            return Optional.empty();
        }
        try {
            if (!usual) return Optional.of(ColourScale.of(grading.kind, grading.tolerance, getMin(), getMax()));
        } catch (InputException e) {
            // A range without extent leaves the usual colours.
        }
        return Optional.of(ColourScale.of(grading.kind, grading.tolerance, Double.NaN, Double.NaN));
    }

    private BufferedImage picture(ColourScale scale) {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, COLOURS);
        float[] values = (float[]) getPixels();
        IntStream.range(0, height).parallel().forEach(y -> {
            byte[] row = new byte[width];
            for (int x = 0; x < width; x++) row[x] = (byte) index(scale, values[y * width + x]);
            picture.getRaster().setDataElements(0, y, width, 1, row);
        });
        return picture;
    }

    private static int index(ColourScale scale, float value) {
        double place = Float.isNaN(value) ? value : scale.line().applyAsDouble(value);
        if (Double.isNaN(place)) return UNDEFINED;
        if (place == Double.POSITIVE_INFINITY) return INFINITE;
        double level = Math.max(-1, Math.min(1, scale.level(place)));
        if (level == 0) return COLD;
        return COLD + (int) (level > 0 ? 1 + Math.round(level * (WARM - 1)) : Math.round(level * (COLD - 1)) - 1);
    }

    @Override
    public Image createImage() {
        return scale().<Image>map(this::picture).orElseGet(super::createImage);
    }

    @Override
    public BufferedImage getBufferedImage() {
        return scale().map(this::picture).orElseGet(super::getBufferedImage);
    }

    @Override
    public ImageProcessor convertToRGB() {
        return scale().<ImageProcessor>map(scale -> new ColorProcessor(picture(scale)))
                .orElseGet(super::convertToRGB);
    }

    /** Copies and crops keep the colours. */
    @Override
    public ImageProcessor createProcessor(int newWidth, int newHeight) {
        return new GradedProcessor(this, newWidth, newHeight, new float[newWidth * newHeight], grading);
    }
}
