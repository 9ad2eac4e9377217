package stabilitymaps.internal.formats.sounding;

import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.text.InputFile;

/** One form in which a profile is kept. */
interface SoundingFormat {
    /** The size limit of a text file that is read whole. */
    int MAX_MEGABYTES = 4;

    /** What it is called in notes, and in the list of the forms that are read. */
    String name();

    /** Whether a file is of this form. It may still be spoilt. */
    boolean recognises(InputFile file);

    Readings read(InputFile file, Place place);

    /** Whether it holds profiles of several places or times to pick from. */
    default boolean picks() {
        return false;
    }
}
