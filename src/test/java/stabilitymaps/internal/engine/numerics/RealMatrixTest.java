package stabilitymaps.internal.engine.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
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
}
