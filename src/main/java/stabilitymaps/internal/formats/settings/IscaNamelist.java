package stabilitymaps.internal.formats.settings;

import java.util.regex.Pattern;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.formats.text.InputFile;

/** Isca's input.nml. */
public final class IscaNamelist implements SettingsFormat {
    /** The group of its dynamics. */
    public static final Pattern GROUP = Pattern.compile("(?im)^\\h*+[&$]spectral_dynamics_nml\\b");

    @Override
    public String name() {
        return "Isca's namelist, with &spectral_dynamics_nml";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(GROUP);
    }

    @Override
    public Namelist read(InputFile file, String block, Monitor monitor) {
        return Namelist.parse(file.path(), file.text(Namelist.MAX_MEGABYTES));
    }
}
