/** A problem, which is a system under a scheme; Γ and the other quantities of it; its worst case; its named roots. */
package stabilitymaps.internal.engine.analysis;
