/** Files that are read and written, and figures. It knows the engine's values, and nothing of commands. */
package stabilitymaps.internal.formats;
