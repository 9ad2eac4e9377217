/** Time schemes: weights, first guess and iteration. They turn the matrices of a mode into roots. */
package stabilitymaps.internal.scheme;
