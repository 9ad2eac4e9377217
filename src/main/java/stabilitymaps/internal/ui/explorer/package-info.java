/** The Stability Explorer, a map that follows sliders. */
package stabilitymaps.internal.ui.explorer;
