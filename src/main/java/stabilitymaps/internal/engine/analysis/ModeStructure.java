package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.numerics.Eigenvectors;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.system.Layered;

/** How a column's mode is spread over its layers: |D| and |T′|, top first, each scaled to a peak of 1. */
public record ModeStructure(double[] divergence, double[] temperature) {
    /** The structure of a root's mode. */
    public static ModeStructure of(Layered column, int layers, Step<?> step, Complex root) {
        Complex[][] matrix = step.matrix().orElseThrow().entries();
        double[] vector = new Eigenvectors(matrix, root).from(Eigenvectors.anyStart(matrix.length, 0));
        return new ModeStructure(
                sizes(vector, column.firstDivergence(), layers), sizes(vector, column.firstTemperature(), layers));
    }

    private static double[] sizes(double[] vector, int first, int layers) {
        double[] size = IntStream.range(first, first + layers)
                .mapToDouble(i -> Math.hypot(vector[2 * i], vector[2 * i + 1]))
                .toArray();
        double peak = Arrays.stream(size).reduce(Double.MIN_NORMAL, Math::max);
        return Arrays.stream(size).map(x -> x / peak).toArray();
    }
}
