package stabilitymaps.internal.engine.column;

import java.util.Arrays;
import java.util.stream.IntStream;
import stabilitymaps.api.Axis;

/** Hybrid levels: the half levels, top first, lie at p = A + B·pₛ, with A in Pa. */
public record Levels(double[] a, double[] b) {
    /** The most layers. The cost of an evaluation goes with their cube. */
    public static final int MAX_LAYERS = 300;

    /** So many σ layers of equal mass. */
    public static Levels sigma(int layers) {
        return new Levels(new double[layers + 1], new Axis("σ", 0, 1, layers + 1, false).values());
    }

    /** Hybrid layers of equal mass at 1000 hPa, with B = σ²: a stand-in for a model's own. */
    public static Levels hybrid(int layers) {
        double[] sigma = sigma(layers).b;
        return new Levels(
                Arrays.stream(sigma).map(s -> 1e5 * s * (1 - s)).toArray(),
                Arrays.stream(sigma).map(s -> s * s).toArray());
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

    /** The layers' differences in pressure. */
    double[] thickness(double surface) {
        double[] half = half(surface);
        return IntStream.range(0, layers())
                .mapToDouble(l -> half[l + 1] - half[l])
                .toArray();
    }

    /** The pressures of the layers: the means of their half levels. */
    public double[] full(double surface) {
        double[] half = half(surface);
        return IntStream.range(0, layers())
                .mapToDouble(l -> (half[l] + half[l + 1]) / 2)
                .toArray();
    }

    /** Dry convective adjustment: mixes layers, keeping their enthalpy, until T nowhere grows downward faster than p^exponent. */
    public double[] mixed(double[] temperatures, double surface, double exponent) {
        double[] half = half(surface);
        double[] p = full(surface);
        double[] factor = new double[p.length];
        factor[0] = 1;
        // The vertical differences give each side of a half level half its step in temperature, so the thinner side
        // counts.
        for (int l = 1; l < p.length; l++) {
            factor[l] = factor[l - 1] * Math.pow(Math.min(half[l] / p[l - 1], p[l] / half[l]), 2 * exponent);
        }
        double[] t = temperatures.clone();
        for (int bottom = 1; bottom < t.length; bottom++) {
            double heat = 0;
            double capacity = 0;
            int top = bottom + 1;
            do {
                top--;
                heat += t[top] * (half[top + 1] - half[top]);
                capacity += factor[top] * (half[top + 1] - half[top]);
            } while (top > 0 && t[top - 1] / factor[top - 1] < heat / capacity);
            for (int l = top; top < bottom && l <= bottom; l++) t[l] = factor[l] * heat / capacity;
        }
        return t;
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
