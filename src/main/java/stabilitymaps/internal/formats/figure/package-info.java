/**
 * Colour scales, contours, axes and figures. They are drawn by hand on a small interface, which gives the same
 * picture in a window, a PNG and an SVG whose text stays editable.
 */
package stabilitymaps.internal.formats.figure;
