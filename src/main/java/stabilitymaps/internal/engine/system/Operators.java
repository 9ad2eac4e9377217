package stabilitymaps.internal.engine.system;

import stabilitymaps.internal.engine.numerics.Matrix;

/** The atmosphere's operator A, and the reference operator L* before β multiplies it. */
public record Operators<M extends Matrix<M>>(M actual, M reference) {}
