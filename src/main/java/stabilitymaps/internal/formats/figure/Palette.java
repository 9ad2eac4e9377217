package stabilitymaps.internal.formats.figure;

import java.awt.Color;

/**
 * Blue for damped, near white for neutral, and yellow to dark red for unstable. Blue against yellow, and light
 * against dark, survive the common kinds of colour blindness.
 */
public final class Palette {
    public static final Color NEUTRAL = new Color(0xf7f7f7);
    public static final Color UNDEFINED = new Color(0x8c8c8c);
    public static final Color INFINITE = Color.BLACK;

    private static final int[] WARM = {0xfff0a0, 0xfedb70, 0xfdb84e, 0xf57f32, 0xc82a22, 0x500a3c};
    private static final int[] COLD = {0xcfe5f5, 0x8cc0e0, 0x4690c6, 0x174f96};
    /** The colours of Okabe and Ito, which are also safe for colour-blind readers. */
    private static final int[] SERIES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    private Palette() {}

    /** Blue from −1 to 0, neutral at exactly 0, and warm up to 1. */
    public static Color diverging(double level) {
        if (level == 0) return NEUTRAL;
        int[] stops = level > 0 ? WARM : COLD;
        double position = Math.min(1, Math.abs(level)) * (stops.length - 1);
        int stop = Math.min((int) position, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = stops[stop] >> shift & 255;
            rgb |= (int) Math.round(from + (position - stop) * ((stops[stop + 1] >> shift & 255) - from)) << shift;
        }
        return new Color(rgb);
    }

    /** The colour of one of several curves. */
    public static Color series(int index) {
        return new Color(SERIES[index % SERIES.length]);
    }
}
