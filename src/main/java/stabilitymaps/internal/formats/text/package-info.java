/** Text files in the encodings that people save, and the account of which lines were used. */
package stabilitymaps.internal.formats.text;
