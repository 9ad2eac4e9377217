/**
 * The fast path: the roots of hundreds of points at once, from the characteristic polynomial, with an error bound that
 * says which points must go to the reference path. docs/reference/performance.md derives it.
 *
 * <p>Take the oscillation A = iω, B = iω*, under one iteration of {@code 2tl} with h = Δt/2. Put X⁺ = λX⁰ into
 *
 * <pre>(X⁺ − X⁰)/h = B (X⁺ + X⁰) + (A − B)·2X⁰</pre>
 *
 * and write it in the time difference a = λ − 1 and the implicit average b = λ + 1, with 2 = b − a:
 *
 * <pre>(1/h + A − B)·a − A·b = 0</pre>
 *
 * A short step has its root at the zero of a, and a long one near that of b. So a cluster of roots shows as small
 * coefficients, and not as cancellation. With n variables the coefficients are matrices, and the determinant is a
 * {@link Form} of degree n in a, b and whatever other polynomials in λ the scheme needs.
 *
 * <ol>
 *   <li>{@link Inputs} evaluates 1/h, A and B for each lane, and notes which are 0 or 1 in all: the {@link Shape}.
 *   <li>The scheme's {@link Formula} records its {@link Pencil} for that shape, here (1/h + A − B)·a − A·b.
 *       {@link Characteristic} records the determinant, with each coefficient {@link Bounded} by its rounding error.
 *   <li>{@link History} predicts the roots from the lane's last few, and a {@link Weierstrass} step corrects them and
 *       draws a disc round each.
 *   <li>{@link RootTracker} repeats that until the discs are small enough. Where rounding keeps them wide, the
 *       {@link Refiner} computes the coefficients again in double-double precision. If that fails too, the lane is NaN.
 * </ol>
 */
package stabilitymaps.internal.engine.fast;
