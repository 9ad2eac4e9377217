package stabilitymaps.internal.engine.system;

import stabilitymaps.internal.engine.numerics.ComplexMatrix;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.numerics.RealMatrix;

/** The atmosphere's operator A, and the reference operator L* before β multiplies it. */
public record Operators<M extends Matrix<M>>(M actual, M reference) {
    /** The same as matrices that can hold complex numbers. */
    public Operators<?> complex() {
        return actual instanceof RealMatrix a && reference instanceof RealMatrix b
                ? new Operators<>(ComplexMatrix.of(a), ComplexMatrix.of(b))
                : this;
    }
}
