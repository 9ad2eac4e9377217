package stabilitymaps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.gammaOf;
import static stabilitymaps.Cases.given;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stabilitymaps.api.Root;

/** The engine against the paper's section 5 and against time marching, on the Euler matrices of its section 7. */
class BlockMatrixTest {
    private static final double R = 287, CP = 1004.5, CV = CP - R, G = 9.81;
    private static final FieldMatrix<Complex> ONE =
            MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), 4);

    /** μ/ξ for (D, d, T, P), with T in units of 300 K and the divergences in units of 0.1/s. */
    private static FieldMatrix<Complex> euler(double t, double k, double nu) {
        Complex s = new Complex(-0.5, nu);
        Complex heating = new Complex(-R * t / CV / 3000);
        return MatrixUtils.createFieldMatrix(new Complex[][] {
            {
                Complex.ZERO,
                Complex.ZERO,
                s.reciprocal().multiply(-k * k * R * 3000),
                s.add(1).divide(s).multiply(k * k * R * t * 10)
            },
            {Complex.ZERO, Complex.ZERO, Complex.ZERO, s.multiply(s.add(1)).multiply(-G * G / (R * t) * 10)},
            {heating, heating, Complex.ZERO, Complex.ZERO},
            {s.add(1).reciprocal().subtract(CP / CV).divide(10), new Complex(-CP / CV / 10), Complex.ZERO, Complex.ZERO}
        });
    }

    private static FieldMatrix<Complex> times(FieldMatrix<Complex> m, double x) {
        return m.scalarMultiply(new Complex(x));
    }

    private static double determinant(
            FieldMatrix<Complex> a, FieldMatrix<Complex> b, String scheme, int n, double dt, Complex z) {
        double h = scheme.equals("3tl") ? dt : dt / 2;
        FieldMatrix<Complex> m = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), 4 * (n + 2), 4 * (n + 2));
        m.setSubMatrix(
                ONE.scalarMultiply(
                                scheme.equals("2tl")
                                        ? Complex.ONE
                                        : z.reciprocal().negate().add(2))
                        .getData(),
                0,
                0);
        m.setSubMatrix(times(ONE, -1).getData(), 0, 4);
        for (int i = 1; i <= n; i++) {
            m.setSubMatrix(
                    times(ONE.add(times(a, h)), -1)
                            .scalarMultiply(scheme.equals("3tl") ? z.reciprocal() : Complex.ONE)
                            .getData(),
                    4 * i,
                    0);
            m.setSubMatrix(times(a.subtract(b), -h).getData(), 4 * i, 4 * i);
            m.setSubMatrix(ONE.subtract(times(b, h)).getData(), 4 * i, 4 * i + 4);
        }
        m.setSubMatrix(ONE.scalarMultiply(z.negate()).getData(), 4 * n + 4, 0);
        m.setSubMatrix(ONE.getData(), 4 * n + 4, 4 * n + 4);
        return new FieldLUDecomposition<>(m).getDeterminant().abs();
    }

    @Test
    void theBlockMatrixIsSingularAtEveryRoot() {
        Random random = new Random(2003);
        for (int trial = 0; trial < 60; trial++) {
            String scheme = Cases.pick(random, "2tl", "2tl-x", "3tl");
            int n = 1 + random.nextInt(3);
            double alpha = random.nextDouble(0.3, 1.4) * (random.nextBoolean() ? 1 : -0.5);
            double dt = random.nextDouble(10, 200);
            double k = random.nextDouble(1e-4, 1e-3);
            double nu = random.nextDouble(0, 5);
            List<Root> roots = Stability.roots(
                    given("scheme=%s iterations=%d alpha=%s dt=%s k=%s nu=%s", scheme, n, alpha, dt, k, nu));
            assertEquals(scheme.equals("2tl") ? 4 : 8, roots.size());
            for (Root root : roots) {
                if (root.modulus() < 1e-7) continue; // M holds 1/λ
                ToDoubleFunction<Complex> at =
                        z -> determinant(euler(300 * (1 + alpha), k, nu), euler(300, k, nu), scheme, n, dt, z);
                assertTrue(
                        at.applyAsDouble(root.value())
                                < 1e-6 * at.applyAsDouble(root.value().multiply(1.001)),
                        scheme + " " + root);
            }
        }
    }

    private static FieldMatrix<Complex> sum(
            double[] weights, FieldMatrix<Complex> next, FieldMatrix<Complex> now, FieldMatrix<Complex> past) {
        return times(next, weights[0]).add(times(now, weights[1])).add(times(past, weights[2]));
    }

    /** SETTLS is written as the model writes it: (1 + ε) N⁰ + (1 − ε) N⁰ + N⁰ − N⁻ for the explicit terms. */
    @ParameterizedTest
    @CsvSource({
        "2tl, 1, 0, 0, linear, 0, 1, false", "2tl, 3, 0.1, 0.05, linear, 0, 1.1, false",
                "2tl-x, 2, 0.05, 0.1, all, 0, 1, false",
        "3tl, 1, 0, 0.05, linear, 0.1, 1, false", "3tl, 2, 0, 0.1, all, 0.05, 1, false",
                "2tl-x, 1, 0, 0.2, all, 0, 1, true"
    })
    void marchingGrowsByGammaEachStep(
            String scheme,
            int n,
            double kappa,
            double epsilon,
            String filtered,
            double r,
            double beta,
            boolean settls) {
        boolean leapfrog = scheme.equals("3tl");
        double h = leapfrog ? 60 : 30;
        FieldMatrix<Complex> b = times(euler(300, 5e-4, 3), h * beta);
        FieldMatrix<Complex> c = times(euler(300 * 2.6, 5e-4, 3), h).subtract(b);
        double[] w = leapfrog
                ? new double[] {1 + epsilon, 0, 1 - epsilon}
                : new double[] {1 + kappa + epsilon, 1 - 2 * kappa - epsilon, kappa};
        double[] v = settls
                ? new double[] {0, 3, -1}
                : filtered.equals("all") ? w : leapfrog ? new double[] {1, 0, 1} : new double[] {1, 1, 0};
        FieldDecompositionSolver<Complex> solver = new FieldLUDecomposition<>(ONE.subtract(times(b, w[0]))).getSolver();
        FieldMatrix<Complex> now = MatrixUtils.createColumnFieldMatrix(
                new Complex[] {Complex.ONE, Complex.I, Complex.ONE, new Complex(0.3, -0.2)});
        FieldMatrix<Complex> past = now;
        double logGrowth = 0;
        for (int step = 0; step < 6000; step++) {
            FieldMatrix<Complex> next =
                    scheme.equals("2tl") ? now : times(now, 2).subtract(past);
            for (int i = 0; i < n; i++) {
                next = solver.solve((leapfrog ? past : now)
                        .add(b.multiply(sum(w, times(now, 0), now, past)))
                        .add(c.multiply(sum(v, next, now, past))));
            }
            double size = Stream.of(next.getColumn(0)).mapToDouble(Complex::abs).sum();
            past = times(now.add(times(sum(new double[] {1, -2, 1}, next, now, past), r)), 1 / size);
            now = times(next, 1 / size);
            if (step >= 2000) logGrowth += Math.log(size) / 4000;
        }
        double gamma = gammaOf(
                "scheme=%s iterations=%d kappa=%s epsilon=%s filtered=%s asselin=%s beta=%s settls=%s alpha=1.6 dt=60",
                scheme, n, kappa, epsilon, filtered, r, beta, settls);
        assertEquals(Math.exp(logGrowth), gamma, 3e-4 * gamma);
    }
}
