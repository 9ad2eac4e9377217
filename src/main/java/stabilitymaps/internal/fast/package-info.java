/**
 * The fast path: Γ of hundreds of points at once from the scheme's characteristic polynomial, with an error bound
 * that says which of them must go to the reference path. docs/performance.md derives it.
 */
package stabilitymaps.internal.fast;
