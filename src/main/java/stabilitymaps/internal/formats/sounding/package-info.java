/** Readers of temperature profiles. A new form is one {@link SoundingFormat} and one entry in {@link SoundingFile}. */
package stabilitymaps.internal.formats.sounding;
