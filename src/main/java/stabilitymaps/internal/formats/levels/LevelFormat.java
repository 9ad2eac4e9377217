package stabilitymaps.internal.formats.levels;

import stabilitymaps.internal.formats.text.InputFile;

/** One form in which levels are kept. */
interface LevelFormat {
    /** The size limit of a text file of levels. */
    int MAX_MEGABYTES = 1;

    /** What it is called in notes, and in the list of the forms that are read. */
    String name();

    /** Whether a file is of this form. It may still be spoilt. */
    boolean recognises(InputFile file);

    Coefficients read(InputFile file);
}
