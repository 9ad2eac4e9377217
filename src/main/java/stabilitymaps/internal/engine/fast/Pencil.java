package stabilitymaps.internal.engine.fast;

import java.util.List;

/**
 * One step of a scheme with X⁺ = λX⁰ put in: a matrix whose determinant vanishes at the roots.
 *
 * @param matrix each entry is linear in the variables
 * @param variables polynomials in μ = λ − 1, of one degree, at whose zeros roots gather; the first is the time difference
 * @param unknown X⁺ as such a polynomial, which is monic
 * @param implicit what multiplies X⁺ in the matrix
 * @param determinant that of {@code implicit}
 * @param steps how many time steps of diffusion X⁺ takes
 */
public record Pencil(
        Form[][] matrix,
        List<Variable> variables,
        Variable unknown,
        TracedMatrix implicit,
        Bounded determinant,
        int steps) {
    /** A polynomial that is known to have λ = 0 as a zero so many times. */
    public record Variable(Polynomial polynomial, int zeros) {}
}
