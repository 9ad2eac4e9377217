package stabilitymaps.internal.formats.settings;

import stabilitymaps.api.Monitor;
import stabilitymaps.internal.formats.text.InputFile;

/** One form in which the settings of ARPEGE, AROME or the IFS are kept. */
interface SettingsFormat {
    /** What it is called in the list of the forms that are read. */
    String name();

    /** Whether a file is of this form. It may still be spoilt. */
    boolean recognises(InputFile file);

    /** Its settings. {@code block} is what the user picked among several sets of them, or is empty. */
    Namelist read(InputFile file, String block, Monitor monitor);
}
