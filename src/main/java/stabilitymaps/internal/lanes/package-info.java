/**
 * Runs a straight-line formula on hundreds of points at once. The formula is recorded once, and each of its
 * operations becomes a loop over arrays that is small enough for the JIT compiler to vectorise.
 */
package stabilitymaps.internal.lanes;
