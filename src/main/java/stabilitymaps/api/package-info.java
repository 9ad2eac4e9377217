/**
 * The values that {@link stabilitymaps.Stability} takes and returns, and the interface of an equation system.
 * Everything here keeps working in later releases; nothing under {@code stabilitymaps.internal} is promised to.
 */
package stabilitymaps.api;
