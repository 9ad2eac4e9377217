package stabilitymaps.internal.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.numerics.Eigenvectors;
import stabilitymaps.internal.engine.scheme.Step;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Prognostic;

/** How a column's mode is spread over its layers: |D| and |T′|, top first, each scaled to a peak of 1. */
public record ModeStructure(double[] divergence, double[] temperature) {
    /** The structure of a root's mode. */
    public static ModeStructure of(Equations column, Step<?> step, Complex root) {
        Complex[][] matrix = step.matrix().orElseThrow().entries();
        double[] vector = new Eigenvectors(matrix, root).from(Eigenvectors.anyStart(matrix.length, 0));
        return new ModeStructure(
                sizes(vector, column, Prognostic.Kind.WIND), sizes(vector, column, Prognostic.Kind.TEMPERATURE));
    }

    private static double[] sizes(double[] vector, Equations column, Prognostic.Kind kind) {
        List<Prognostic> fields = column.fields();
        double[] size = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).kind() == kind)
                .mapToDouble(i -> Math.hypot(vector[2 * i], vector[2 * i + 1]))
                .toArray();
        double peak = Arrays.stream(size).reduce(Double.MIN_NORMAL, Math::max);
        return Arrays.stream(size).map(x -> x / peak).toArray();
    }
}
