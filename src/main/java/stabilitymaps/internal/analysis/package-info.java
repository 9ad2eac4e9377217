/** Γ and the other quantities, at one point or a batch of them; the worst case; stable intervals; named roots. */
package stabilitymaps.internal.analysis;
