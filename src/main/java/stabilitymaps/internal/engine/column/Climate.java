package stabilitymaps.internal.engine.column;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Profiles that stand for the extremes of the Earth's climate: the AFGL atmospheres (Anderson et al. 1986), at their bends. */
public enum Climate {
    TROPICAL(
            "tropical",
            new double[] {0.0044, 0.011, 0.239, 0.854, 1.16, 40.9, 93.7, 111, 715, 805, 1013},
            new double[] {177.1, 184.8, 253.1, 270.2, 269.6, 214.6, 194.8, 197.0, 283.7, 287.7, 299.7},
            715),
    MIDLATITUDE(
            "mid-latitude",
            new double[] {0.00448, 0.012, 0.139, 0.272, 0.515, 0.951, 1.29, 19.1, 95, 179, 487, 802, 1013},
            new double[] {165.1, 174.1, 240.1, 257.1, 269.3, 275.7, 275.2, 228.5, 215.7, 215.8, 261.2, 285.2, 294.2},
            710),
    POLAR(
            "polar winter",
            new double[] {0.0045, 0.04, 0.155, 0.299, 0.5719, 4.701, 22.56, 110.3, 282.9, 330.8, 679.8, 887.8, 1013},
            new double[] {213.1, 245.4, 250.9, 259.1, 259.3, 222.3, 211.2, 217.2, 217.2, 220.9, 252.7, 259.1, 257.2},
            680);

    private final String title;
    private final Sounding sounding;
    private final double highGround;

    Climate(String title, double[] hectopascals, double[] temperatures, double highGround) {
        this.title = title;
        sounding = new Sounding(Arrays.stream(hectopascals).map(p -> 100 * p).toArray(), temperatures);
        this.highGround = 100 * highGround;
    }

    /** The one that a word names. */
    public static Optional<Climate> named(String word) {
        return Stream.of(values())
                .filter(climate -> climate.key().equalsIgnoreCase(word.strip()))
                .findFirst();
    }

    /** Its name as a profile. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Its pressure at 3,000 m, in Pa. */
    public double highGround() {
        return highGround;
    }

    public Profile profile() {
        return new Profile(Profile.of(sounding).temperatures(), null);
    }
}
