package stabilitymaps.internal.system;

import stabilitymaps.internal.numerics.Matrix;

/** The atmosphere's operator A, and the reference operator L* before β multiplies it. */
public record Operators<M extends Matrix<M>>(M actual, M reference) {}
