/** Readers of a model's levels. A new form is one {@link LevelFormat} and one entry in {@link LevelFile}. */
package stabilitymaps.internal.formats.levels;
