package stabilitymaps.internal.atmosphere;

import java.util.stream.IntStream;
import stabilitymaps.api.Axis;

/** Hybrid levels: the half levels, top first, lie at p = A + B·pₛ, with A in Pa. */
public record Levels(double[] a, double[] b) {
    /** The most layers. The cost of an evaluation goes with their cube. */
    public static final int MAX_LAYERS = 200;

    /** So many σ layers of equal mass. */
    public static Levels sigma(int layers) {
        return new Levels(new double[layers + 1], new Axis("σ", 0, 1, layers + 1, false).values());
    }

    public int layers() {
        return a.length - 1;
    }

    /** The pressures of the half levels. */
    public double[] half(double surface) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] + b[i] * surface)
                .toArray();
    }

    /** The pressures of the layers: the means of their half levels. */
    public double[] full(double surface) {
        double[] half = half(surface);
        return IntStream.range(0, layers())
                .mapToDouble(l -> (half[l] + half[l + 1]) / 2)
                .toArray();
    }

    /** The first layer, counted from 1, that has no thickness at a surface pressure; 0 if all have some. */
    public int crossing(double surface) {
        double[] half = half(surface);
        return IntStream.range(1, half.length)
                .filter(l -> !(half[l] > half[l - 1]))
                .findFirst()
                .orElse(0);
    }
}
