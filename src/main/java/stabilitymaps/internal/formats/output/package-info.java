/** Writes maps, figures and tables, whole or not at all; and makes a map into an ImageJ image, and back. */
package stabilitymaps.internal.formats.output;
