package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.NevilleInterpolator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Shallow water on a ring of points, stepped as a model does it: fields are interpolated to the departure points, and the
 * implicit terms are solved on the grid. The growth of one wave there must be Γ.
 */
class GridPointModelTest {
    private static final int POINTS = 16, WAVE = 5;
    private static final double DX = 1000, DT = 37, WIND = -41, EPSILON = 0.1;

    /** The tendencies of u and then φ on a C grid, as a matrix. */
    private static RealMatrix operator(double temperature) {
        double depth = 4 * 287.0 * 287 * temperature / 1004.5;
        double[][] l = new double[2 * POINTS][2 * POINTS];
        for (int i = 0; i < POINTS; i++) {
            int next = (i + 1) % POINTS;
            l[i][POINTS + next] = -1 / DX;
            l[i][POINTS + i] = 1 / DX;
            l[POINTS + next][next] = -depth / DX;
            l[POINTS + next][i] = depth / DX;
        }
        return MatrixUtils.createRealMatrix(l);
    }

    /** Both fields at the departure points of so many steps, by a polynomial through the points round each. */
    private static RealVector upstream(RealVector fields, int steps, int degree) {
        RealVector moved = fields.copy();
        for (int i = 0; i < 2 * POINTS; i++) {
            double from = i % POINTS - steps * WIND * DT / DX;
            double[] x = IntStream.rangeClosed(0, degree)
                    .mapToDouble(j -> Math.floor(from) - degree / 2 + j)
                    .toArray();
            int field = i / POINTS * POINTS;
            double[] y = Arrays.stream(x)
                    .map(at -> fields.getEntry(field + Math.floorMod((int) at, POINTS)))
                    .toArray();
            moved.setEntry(i, new NevilleInterpolator().interpolate(x, y).value(from));
        }
        return moved;
    }

    /** Keeps the one wave, which is all that Γ speaks of. */
    private static RealVector filtered(RealVector fields) {
        RealVector kept = new ArrayRealVector(2 * POINTS);
        for (int i = 0; i < 2 * POINTS; i++) {
            for (int j = i / POINTS * POINTS; j < (i / POINTS + 1) * POINTS; j++) {
                kept.addToEntry(i, 2.0 / POINTS * Math.cos(2 * Math.PI * WAVE * (i - j) / POINTS) * fields.getEntry(j));
            }
        }
        return kept;
    }

    @ParameterizedTest
    @CsvSource({
        "2tl, 1, linear, 1",
        "2tl, 2, cubic, 3",
        "2tl-x, 1, cubic, 3",
        "settls, 1, quintic, 5",
        "settls, 2, cubic, 3",
        "3tl, 1, cubic, 3",
        "3tl, 2, linear, 1"
    })
    void oneWaveGrowsByGamma(String scheme, int iterations, String interpolation, int degree) {
        boolean leapfrog = scheme.equals("3tl");
        double h = leapfrog ? DT : DT / 2;
        RealMatrix b = operator(300).scalarMultiply(h);
        RealMatrix c = operator(380).scalarMultiply(h).subtract(b);
        DecompositionSolver implicit = new LUDecomposition(
                        MatrixUtils.createRealIdentityMatrix(2 * POINTS).subtract(b.scalarMultiply(1 + EPSILON)))
                .getSolver();
        // Each column of the step's matrix is what becomes of one value at one of the two time levels.
        RealMatrix step = MatrixUtils.createRealIdentityMatrix(4 * POINTS);
        for (int column = 0; column < 4 * POINTS; column++) {
            RealVector now = filtered(step.getColumnVector(column).getSubVector(0, 2 * POINTS));
            RealVector past = filtered(step.getColumnVector(column).getSubVector(2 * POINTS, 2 * POINTS));
            RealVector base = leapfrog ? upstream(past, 2, degree) : upstream(now, 1, degree);
            RealVector next =
                    switch (scheme) {
                        case "2tl" -> now;
                        case "2tl-x" -> now.mapMultiply(2).subtract(past);
                        case "settls" ->
                            now.add(upstream(now.subtract(past), 1, degree).mapDivide(1 + EPSILON));
                        default -> upstream(now, 1, degree).mapMultiply(2).subtract(base);
                    };
            for (int n = 0; n < iterations; n++) {
                next = implicit.solve(
                        base.add(b.operate(base).mapMultiply(1 - EPSILON)).add(c.operate(next.add(base))));
            }
            step.setColumnVector(column, filtered(next).append(now));
        }
        // The growth over 2⁴⁰ steps, by squaring
        double logGrowth = 0;
        for (int n = 0; n <= 40; n++) {
            logGrowth += Math.scalb(Math.log(step.getNorm()), -n);
            step = step.scalarMultiply(1 / step.getNorm()).power(2);
        }
        assertEquals(
                Math.exp(logGrowth),
                Cases.gammaOf(
                        "system=shallow-water grid=c dx=%s dt=%s wind=%s epsilon=%s tbar=380 k=%s iterations=%d advection=lagrangian-%s scheme=%s",
                        DX,
                        DT,
                        WIND,
                        EPSILON,
                        2 * Math.PI * WAVE / POINTS / DX,
                        iterations,
                        interpolation,
                        scheme.replace("settls", "2tl-x settls")),
                1e-10);
    }
}
