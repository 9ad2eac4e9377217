/** Text as people type and save it: numbers, encodings and CSV. */
package stabilitymaps.internal.text;
