/** Writers of maps, tables and figures, and the reader of stored maps. docs/formats.md describes the files. */
package stabilitymaps.internal.io;
