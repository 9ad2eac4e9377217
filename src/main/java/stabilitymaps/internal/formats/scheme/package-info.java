/** The tables of schemes as JSON: the product's own catalogue, and users' files. */
package stabilitymaps.internal.formats.scheme;
