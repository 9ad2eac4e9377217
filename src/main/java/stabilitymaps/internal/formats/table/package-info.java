/** Tables as people type them and spreadsheets save them: their cells, headings and units. */
package stabilitymaps.internal.formats.table;
