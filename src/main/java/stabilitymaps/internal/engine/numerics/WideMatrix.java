package stabilitymaps.internal.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A small complex matrix in double-double precision. */
public final class WideMatrix implements Matrix<WideMatrix> {
    /** A determinant below this share of the terms that make it up is rounding error of double precision. */
    private static final double NOISE = 4e-16;

    private final int n;
    private final Wide[] entries;

    /** The matrix whose entries, row by row, are given. It takes over the array. */
    public WideMatrix(int n, Wide[] entries) {
        this.n = n;
        this.entries = entries;
    }

    private static WideMatrix of(int n, IntFunction<Wide> entry) {
        Wide[] entries = new Wide[n * n];
        Arrays.setAll(entries, entry);
        return new WideMatrix(n, entries);
    }

    private Wide get(int row, int column) {
        return entries[row * n + column];
    }

    @Override
    public WideMatrix identity() {
        return of(n, i -> i % (n + 1) == 0 ? Wide.ONE : Wide.ZERO);
    }

    @Override
    public WideMatrix diagonal(IntToDoubleFunction entry) {
        return of(n, i -> i % (n + 1) == 0 ? Wide.of(entry.applyAsDouble(i / n), 0) : Wide.ZERO);
    }

    @Override
    public WideMatrix times(Complex factor) {
        if (factor.getImaginary() == 0) return times(factor.getReal());
        Wide z = Wide.of(factor.getReal(), factor.getImaginary());
        return of(n, i -> entries[i].isZero() ? Wide.ZERO : entries[i].times(z));
    }

    @Override
    public WideMatrix plus(double factor, WideMatrix other) {
        if (factor == 0) return this;
        return of(n, i -> other.entries[i].isZero() ? entries[i] : entries[i].plus(other.entries[i].times(factor)));
    }

    @Override
    public WideMatrix times(double factor) {
        return factor == 1 ? this : of(n, i -> entries[i].isZero() ? Wide.ZERO : entries[i].times(factor));
    }

    @Override
    public WideMatrix times(WideMatrix other) {
        return of(n, i -> {
            Wide sum = Wide.ZERO;
            for (int j = 0; j < n; j++) {
                Wide left = get(i / n, j);
                Wide right = other.get(j, i % n);
                if (!left.isZero() && !right.isZero()) sum = sum.plus(left.times(right));
            }
            return sum;
        });
    }

    @Override
    public Optional<WideMatrix> inverse() {
        Minors<Wide> minors = new Minors<>(n, this::get, Wide.ONE);
        WideMatrix adjugate = of(n, i -> minors.adjugate(i / n, i % n));
        Wide determinant = minors.determinant();
        double terms = 0;
        for (int i = 0; i < n * n; i++) {
            terms += entries[i].size() * adjugate.get(i % n, i / n).size();
        }
        if (!Double.isFinite(terms)) throw new ArithmeticException("the determinant overflows");
        if (!(determinant.size() > NOISE * terms)) return Optional.empty();
        Wide factor = determinant.reciprocal();
        return Optional.of(of(n, i -> adjugate.entries[i].times(factor)));
    }

    @Override
    public Optional<WideMatrix> madeSingular() {
        Minors<Wide> minors = new Minors<>(n, this::get, Wide.ONE);
        IntToDoubleFunction term =
                i -> entries[i].size() * minors.adjugate(i % n, i / n).size();
        int largest = IntStream.range(0, n * n)
                .boxed()
                .max(Comparator.comparingDouble(term::applyAsDouble))
                .orElseThrow();
        if (term.applyAsDouble(largest) == 0 || inverse().isPresent()) return Optional.empty();
        Wide[] mended = entries.clone();
        mended[largest] = entries[largest].minus(minors.determinant()
                .times(minors.adjugate(largest % n, largest / n).reciprocal()));
        return Optional.of(new WideMatrix(n, mended));
    }

    @Override
    public WideMatrix blocks(List<WideMatrix> blocks) {
        int side = (int) Math.sqrt(blocks.size());
        int size = side * n;
        return of(size, i -> blocks.get(i / size / n * side + i % size / n).get(i / size % n, i % n));
    }

    @Override
    public List<Complex> eigenvalues() {
        if (!Arrays.stream(entries).allMatch(z -> Double.isFinite(z.size()))) return List.of(Complex.INF);
        List<Complex> values = new ArrayList<>();
        for (int[] block : irreducibleBlocks()) {
            Wide[][] part = new Wide[block.length][block.length];
            for (int i = 0; i < block.length; i++) {
                for (int j = 0; j < block.length; j++) part[i][j] = get(block[i], block[j]);
            }
            values.addAll(WideQr.eigenvalues(part));
        }
        return values;
    }

    /** The groups of indices that reach each other through non-zero entries. Each has eigenvalues of its own. */
    private List<int[]> irreducibleBlocks() {
        long[] reach = new long[n];
        for (int i = 0; i < n * n; i++) {
            if (!entries[i].isZero() || i / n == i % n) reach[i / n] |= 1L << i % n;
        }
        for (int via = 0; via < n; via++) {
            for (int i = 0; i < n; i++) {
                if ((reach[i] >> via & 1) != 0) reach[i] |= reach[via];
            }
        }
        List<int[]> blocks = new ArrayList<>();
        for (long set : Arrays.stream(reach).distinct().toArray()) {
            blocks.add(IntStream.range(0, n).filter(i -> reach[i] == set).toArray());
        }
        return blocks;
    }

    @Override
    public double smallestEntry() {
        return Arrays.stream(entries).mapToDouble(Wide::size).filter(x -> x > 0).reduce(1, Math::min);
    }

    @Override
    public double largestEntry() {
        return Arrays.stream(entries).mapToDouble(Wide::size).reduce(0, Math::max);
    }

    @Override
    public Complex[][] entries() {
        Complex[][] rounded = new Complex[n][n];
        for (int i = 0; i < n * n; i++) rounded[i / n][i % n] = entries[i].rounded();
        return rounded;
    }
}
