/** The one vocabulary of dialogs, macros, scripts, flags, CSV columns and metadata. */
package stabilitymaps.internal.parameter;
