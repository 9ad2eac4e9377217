/** Readers of a model's settings. Each form becomes a {@link Namelist}: keys in groups, with their values as text. */
package stabilitymaps.internal.formats.settings;
