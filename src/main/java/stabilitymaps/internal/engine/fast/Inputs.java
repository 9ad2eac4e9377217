package stabilitymaps.internal.engine.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.flow.Dynamics;
import stabilitymaps.internal.engine.flow.Features;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.numerics.Wide;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Entries;
import stabilitymaps.internal.engine.system.ModalEquations;

/** The scheme and the matrices of a batch, one array for each number. What has not changed is not evaluated again. */
final class Inputs {
    private final Dynamics dynamics;
    private final ModalEquations equations;
    private final Formula formula;
    private final List<Scalar> scalars;
    private final int size;
    private final int firstEntry;
    private final int lanes;
    private final double[][] arrays;
    private final char[] pattern;
    private final Entries actual;
    private final Entries reference;
    private final boolean[] undefined;
    /** The inputs of A that have ever been other than zero, in A or in B. */
    private final boolean[] touched;

    private final Batch batch;
    private final List<Batch.Watch> scalarWatches;
    private final Batch.Watch matrixWatch;
    private Shape shape;
    private boolean variablesChanged;
    private boolean onlyStepChanged;

    Inputs(Dynamics dynamics, Formula formula, Batch batch, Pool pool) {
        this.dynamics = dynamics;
        this.formula = formula;
        this.batch = batch;
        equations = dynamics.equations().modal().orElseThrow();
        scalars = Shape.scalars(formula);
        Features features = new Features(equations, batch.at(0), batch.varied());
        scalarWatches = scalars.stream()
                .map(scalar -> batch.watch(scalar.dependsOn().and(p -> !scalar.isIdle(features))))
                .toList();
        matrixWatch = batch.watch(p -> dynamics.dependsOn(p) || p.equals(Stepping.BETA));
        lanes = pool.lanes();
        size = equations.variables().size();
        firstEntry = Shape.input(formula, size, Shape.A, 0);
        arrays = pool.take(Shape.input(formula, size, 3, 0));
        pattern = new char[arrays.length];
        Arrays.fill(pattern, '0');
        actual = new Entries(size);
        reference = new Entries(size);
        undefined = new boolean[lanes];
        touched = new boolean[arrays.length];
    }

    /** The number of variables. */
    int size() {
        return size;
    }

    double[][] arrays() {
        return arrays;
    }

    /** What an input lacks of its exact value. Only C = A − B is rounded. */
    double roundingError(int input, int lane) {
        if (input < Shape.input(formula, size, Shape.C, 0)) return 0;
        int stride = 2 * size * size;
        return Wide.lost(arrays[input - 2 * stride][lane], -arrays[input - stride][lane], arrays[input][lane]);
    }

    /** Whether the atmosphere cannot exist in a lane. */
    boolean isUndefined(int lane) {
        return undefined[lane];
    }

    /** Whether the last {@link #load} changed a scalar other than the step. */
    boolean variablesChanged() {
        return variablesChanged;
    }

    /** Whether the last {@link #load} changed nothing but numbers that depend on Δt. */
    boolean onlyStepChanged() {
        return onlyStepChanged;
    }

    Formula formula() {
        return formula;
    }

    /** How many time steps in turn each lane is going to take, with nothing else changed. */
    int steps() {
        return scalarWatches.get(0).isLive() ? batch.run(Stepping.DT) : 1;
    }

    /** Loads the batch as it is now. All its lanes have the same count. */
    Shape load() {
        variablesChanged = false;
        onlyStepChanged = true;
        for (int i = 0; i < scalars.size(); i++) {
            if (!scalarWatches.get(i).changed()) continue;
            loadScalar(i);
            variablesChanged |= i > 0;
            onlyStepChanged &= scalars.get(i).dependsOn().test(Stepping.DT);
        }
        boolean matricesChanged = matrixWatch.changed();
        if (matricesChanged) loadMatrices(matrixWatch.endOfRun(0, lanes) == lanes);
        onlyStepChanged &= !matricesChanged;
        double count = formula.count().map(batch.at(0)::get).orElse(0.0);
        if (variablesChanged || matricesChanged || count != shape.count()) {
            shape = new Shape(formula, size, count, new String(pattern));
        }
        return shape;
    }

    private void loadScalar(int index) {
        Batch.Watch watch = scalarWatches.get(index);
        for (int first = 0, end; first < lanes; first = end) {
            end = watch.endOfRun(first, lanes);
            Complex value = scalars.get(index).value().apply(equations, batch.at(first));
            Arrays.fill(arrays[2 * index], first, end, value.getReal());
            Arrays.fill(arrays[2 * index + 1], first, end, value.getImaginary());
        }
        if (index == 0 && watch.isLive()) {
            // A step that passes through 1 is not worth another program.
            pattern[0] = 'x';
        } else {
            classify(2 * index);
            classify(2 * index + 1);
        }
    }

    private void loadMatrices(boolean uniform) {
        int stride = 2 * size * size;
        eachTouched(input -> {
            Arrays.fill(arrays[input], 0);
            Arrays.fill(arrays[input + stride], 0);
        });
        for (int lane = 0; lane < (uniform ? 1 : lanes); lane++) {
            Point point = batch.at(lane);
            undefined[lane] = !dynamics.evaluate(equations, point, actual, reference);
            if (undefined[lane]) continue;
            store(actual, 0, 1, lane);
            store(reference, stride, point.get(Stepping.BETA), lane);
        }
        if (uniform) Arrays.fill(undefined, undefined[0]);
        eachTouched(input -> {
            double[] a = arrays[input];
            double[] b = arrays[input + stride];
            double[] c = arrays[input + 2 * stride];
            if (uniform) {
                Arrays.fill(a, a[0]);
                Arrays.fill(b, b[0]);
            }
            for (int lane = 0; lane < c.length; lane++) c[lane] = a[lane] - b[lane];
            for (int matrix = 0; matrix < 3; matrix++) classify(input + matrix * stride);
        });
    }

    /** Stores a matrix that lies {@code offset} inputs after A. */
    private void store(Entries entries, int offset, double factor, int lane) {

        for (int i = 0; i < entries.count(); i++) {
            int input = firstEntry + 2 * entries.index(i);
            store(input, offset, factor * entries.real(i), lane);
            store(input + 1, offset, factor * entries.imaginary(i), lane);
        }
    }

    private void store(int input, int offset, double value, int lane) {
        if (value != 0) touched[input] = true;
        if (touched[input]) arrays[input + offset][lane] = value;
    }

    private void eachTouched(IntConsumer action) {
        for (int input = 0; input < touched.length; input++) {
            if (touched[input]) action.accept(input);
        }
    }

    private void classify(int input) {
        double[] values = arrays[input];
        boolean special = (values[0] == 0 || values[0] == 1) && isUniform(values);
        pattern[input] = !special ? 'x' : values[0] == 0 ? '0' : '1';
    }

    private boolean isUniform(double[] values) {
        if (Arrays.equals(values, 1, lanes, values, 0, lanes - 1)) return true;
        for (int lane = 0; lane < lanes; lane++) { // the comparison above tells 0 from −0
            if (values[lane] != values[0]) return false;
        }
        return true;
    }
}
