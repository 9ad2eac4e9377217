package stabilitymaps.internal.engine.numerics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** A large complex matrix in double precision. A part that is zero costs little, since real products skip zeros. */
public record ComplexMatrix(RealMatrix re, RealMatrix im) implements Matrix<ComplexMatrix> {
    /** A real matrix as a complex one. */
    public static ComplexMatrix of(RealMatrix real) {
        return new ComplexMatrix(real, real.times(0));
    }

    private boolean isReal() {
        return im.largestEntry() == 0;
    }

    @Override
    public ComplexMatrix identity() {
        return of(re.identity());
    }

    @Override
    public ComplexMatrix diagonal(IntToDoubleFunction entry) {
        return of(re.diagonal(entry));
    }

    @Override
    public ComplexMatrix plus(double factor, ComplexMatrix other) {
        return new ComplexMatrix(re.plus(factor, other.re), im.plus(factor, other.im));
    }

    @Override
    public ComplexMatrix times(double factor) {
        return new ComplexMatrix(re.times(factor), im.times(factor));
    }

    @Override
    public ComplexMatrix times(Complex factor) {
        double x = factor.getReal();
        double y = factor.getImaginary();
        return new ComplexMatrix(re.times(x).plus(-y, im), im.times(x).plus(y, re));
    }

    @Override
    public ComplexMatrix times(ComplexMatrix other) {
        if (other.isReal()) return new ComplexMatrix(re.times(other.re), im.times(other.re));
        return new ComplexMatrix(
                re.times(other.re).plus(-1, im.times(other.im)),
                re.times(other.im).plus(1, im.times(other.re)));
    }

    /** Few schemes treat the wind implicitly, so this is mostly real. If not, it is inverted as a real one of twice the size. */
    @Override
    public Optional<ComplexMatrix> inverse() {
        if (isReal()) return re.inverse().map(ComplexMatrix::of);
        return re.blocks(List.of(re, im.times(-1), im, re))
                .inverse()
                .map(both -> new ComplexMatrix(both.leftQuarter(0), both.leftQuarter(1)));
    }

    @Override
    public ComplexMatrix blocks(List<ComplexMatrix> blocks) {
        return new ComplexMatrix(
                re.blocks(blocks.stream().map(ComplexMatrix::re).toList()),
                im.blocks(blocks.stream().map(ComplexMatrix::im).toList()));
    }

    @Override
    public List<Complex> eigenvalues() {
        if (isReal()) return re.eigenvalues();
        if (!Double.isFinite(largestEntry())) return List.of(Complex.INF);
        return ComplexQr.eigenvalues(re.copy(), im.copy());
    }

    @Override
    public double smallestEntry() {
        return Math.min(re.smallestEntry(), im.smallestEntry());
    }

    @Override
    public double largestEntry() {
        return Math.max(re.largestEntry(), im.largestEntry());
    }

    @Override
    public Complex[][] entries() {
        Complex[][] entries = re.entries();
        double[][] imaginary = im.copy();
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] = new Complex(entries[i][j].getReal(), imaginary[i][j]);
            }
        }
        return entries;
    }
}
