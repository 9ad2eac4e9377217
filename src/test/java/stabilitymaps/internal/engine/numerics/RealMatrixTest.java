package stabilitymaps.internal.engine.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;

/** Our eigenvalues against those of Commons Math. */
class RealMatrixTest {
    @Test
    void eigenvaluesOfRandomSparseAndBadlyScaledMatricesAgree() {
        Random random = new Random(1983);
        for (int n = 1; n <= 40; n++) {
            double[][] plain = new double[n][n];
            double[][] scaled = new double[n][n];
            double[] units = random.doubles(n, -8, 8).map(x -> Math.pow(10, x)).toArray();
            for (int i = 0; i < n * n; i++) {
                plain[i / n][i % n] = i / n == i % n || random.nextInt(1 + n % 7) == 0 ? random.nextGaussian() : 0;
                scaled[i / n][i % n] = plain[i / n][i % n] * units[i / n] / units[i % n];
            }
            EigenDecomposition expected = new EigenDecomposition(new Array2DRowRealMatrix(plain));
            List<Complex> found = new RealMatrix(scaled).eigenvalues();
            assertEquals(n, found.size());
            for (int i = 0; i < n; i++) {
                Complex value = new Complex(expected.getRealEigenvalue(i), expected.getImagEigenvalue(i));
                assertEquals(
                        0,
                        found.stream()
                                .mapToDouble(z -> z.subtract(value).abs())
                                .min()
                                .orElseThrow(),
                        1e-9,
                        "size " + n);
            }
        }
    }

    /** Shifts from the corner of these matrices run in a cycle, and so does one fixed exceptional shift. */
    @Test
    void matricesOnWhichTheShiftsCycleAreSolved() {
        Random random = new Random(4);
        double[][] cycling = {
            {0.5717765562214326, -0.7534360969996499, 0.7529948743354505, -1.3383597841569157},
            {-0.5289024776345689, -0.9217885297282387, 0.4978487958077521, 0.7008263800142742},
            {0, -0.644462827523851, 0.7113192268271993, 0.9442735829049889},
            {0, 0, 0.8080841183677703, -0.2944086477561578}
        };
        for (int i = 0; i < 300; i++) {
            double[][] near = Stream.of(cycling)
                    .map(row -> Arrays.stream(row)
                            .map(x -> x * (1 + 1e-4 * random.nextGaussian()))
                            .toArray())
                    .toArray(double[][]::new);
            Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(near);
            List<Complex> found = RealQr.eigenvalues(near);
            for (int power = 1; power <= 4; power++) {
                int n = power;
                assertEquals(
                        matrix.power(n).getTrace(),
                        found.stream().mapToDouble(z -> z.pow(n).getReal()).sum(),
                        1e-12);
            }
        }
    }
}
