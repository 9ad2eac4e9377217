package stabilitymaps.internal.engine.scheme.ici.fast;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntConsumer;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.numerics.Wide;
import stabilitymaps.internal.engine.parameter.Batch;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.scheme.Stepping;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.scheme.ici.Weighting;
import stabilitymaps.internal.engine.system.Entries;
import stabilitymaps.internal.engine.system.ModalEquations;

/** The scheme and the matrices of a batch, one array for each number. What has not changed is not evaluated again. */
final class Inputs {
    private final ModalEquations equations;
    private final Function<Point, Weighting> weighting;
    private final int size;
    private final int lanes;
    private final double[][] arrays;
    private final char[] pattern;
    private final Entries actual;
    private final Entries reference;
    private final boolean[] undefined;
    /** The inputs of A that have ever been other than zero, in A or in B. */
    private final boolean[] touched;

    private final Batch batch;
    private final Batch.Watch schemeWatch;
    private final Batch.Watch matrixWatch;
    /** Δt of each lane; null if it is fixed. */
    private final double[] steps;

    private Shape shape;
    private int iterations;
    private double stepsPerDt;
    private boolean usesPast;
    private boolean vanishesAtZero;

    Inputs(ModalEquations equations, Function<Point, Weighting> weighting, Batch batch, Pool pool) {
        this.weighting = weighting;
        this.batch = batch;
        schemeWatch = batch.watch(p -> Ici.ALL.contains(p) && !p.equals(Stepping.DT));
        matrixWatch = batch.watch(p -> !Ici.ALL.contains(p) || p.equals(Stepping.BETA));
        steps = batch.lanes(Stepping.DT);
        this.equations = equations;
        lanes = pool.lanes();
        size = equations.variables().size();
        arrays = pool.take(Shape.input(size, 3, 0));
        pattern = new char[arrays.length];
        Arrays.fill(pattern, '0');
        actual = new Entries(size);
        reference = new Entries(size);
        undefined = new boolean[lanes];
        touched = new boolean[arrays.length];
    }

    double[][] arrays() {
        return arrays;
    }

    /** What an input lacks of its exact value. Only C = A − B is rounded. */
    double roundingError(int input, int lane) {
        if (input < Shape.input(size, Shape.C, 0)) return 0;
        int stride = 2 * size * size;
        return Wide.lost(arrays[input - 2 * stride][lane], -arrays[input - stride][lane], arrays[input][lane]);
    }

    /** Whether the atmosphere cannot exist in a lane. */
    boolean isUndefined(int lane) {
        return undefined[lane];
    }

    /** Loads the batch as it is now. All its lanes have the same number of iterations. */
    Shape load() {
        boolean schemeChanged = schemeWatch.changed();
        boolean matricesChanged = matrixWatch.changed();
        if (schemeChanged) loadScheme();
        if (steps != null) divide(stepsPerDt, steps, arrays[Scalar.INVERSE_STEP.ordinal()]);
        if (matricesChanged) loadMatrices(matrixWatch.allMatch(this::isUniform));
        if (schemeChanged || matricesChanged) {
            shape = new Shape(size, iterations, usesPast, usesPast && vanishesAtZero, new String(pattern));
        }
        return shape;
    }

    private static void divide(double numerator, double[] denominators, double[] to) {
        for (int i = 0; i < denominators.length; i++) to[i] = numerator / denominators[i];
    }

    private void loadScheme() {
        usesPast = false;
        vanishesAtZero = true;
        for (int lane = 0; lane < lanes; lane++) {
            Weighting scheme = weighting.apply(batch.at(lane));
            usesPast |= scheme.usesPast();
            vanishesAtZero &= !scheme.startsFromPast() && scheme.w().past() == 0;
            iterations = scheme.isFullyImplicit() ? 0 : (int) scheme.iterations();
            stepsPerDt = scheme.stepsPerDt();
            for (Scalar scalar : Scalar.ALL) arrays[scalar.ordinal()][lane] = scalar.of(scheme);
        }
        for (Scalar scalar : Scalar.ALL) classify(scalar.ordinal());
        if (steps != null) pattern[Scalar.INVERSE_STEP.ordinal()] = 'x';
    }

    private void loadMatrices(boolean uniform) {
        int stride = 2 * size * size;
        eachTouched(input -> {
            Arrays.fill(arrays[input], 0);
            Arrays.fill(arrays[input + stride], 0);
        });
        for (int lane = 0; lane < (uniform ? 1 : lanes); lane++) {
            Point point = batch.at(lane);
            undefined[lane] = !equations.evaluate(point, actual, reference);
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
        int first = Shape.input(size, Shape.A, 0);
        for (int i = 0; i < entries.count(); i++) {
            int input = first + 2 * entries.index(i);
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
