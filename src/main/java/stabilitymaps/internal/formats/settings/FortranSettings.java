package stabilitymaps.internal.formats.settings;

import java.util.regex.Pattern;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.formats.text.InputFile;

/** The namelist that the model reads, fort.4. */
final class FortranSettings implements SettingsFormat {
    /** Other models' groups start with NAM too, so one of these must be there. */
    private static final Pattern OWN_GROUP = Pattern.compile(
            "(?i)[&$](NAM(DYNA?|CT0|ARG|RIP|CVER|GEM|DIM|PAR[01]|PHY\\d?|GFL|FPC|VV1|PARAR)|NAE(PHY|RAD)|NEM(DYN|ELBC0[AB]))\\b");

    @Override
    public String name() {
        return "a namelist, with groups such as &NAMDYN";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(OWN_GROUP);
    }

    @Override
    public Namelist read(InputFile file, String block, Monitor monitor) {
        return Namelist.parse(file.path(), file.text(Namelist.MAX_MEGABYTES));
    }
}
