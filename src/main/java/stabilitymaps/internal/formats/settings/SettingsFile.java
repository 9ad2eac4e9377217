package stabilitymaps.internal.formats.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.formats.text.InputFile;

/** Reads a model's settings in any of the forms. */
public final class SettingsFile {
    private static final List<SettingsFormat> FORMATS =
            List.of(new Listing(), new YamlSettings(), new FortranSettings(), new IscaNamelist());

    private SettingsFile() {}

    /** Reads a file. {@code block} picks among the blocks of a YAML file, or is empty. */
    public static Namelist read(Path path, String block, Monitor monitor) {
        InputFile file = InputFile.open(path);
        for (SettingsFormat format : FORMATS) {
            if (!format.recognises(file)) continue;
            if (!block.isEmpty() && !(format instanceof YamlSettings)) {
                monitor.note("block is ignored: " + file.name() + " has none");
            }
            return format.read(file, block, monitor);
        }
        OtherModel.of(file).ifPresent(model -> {
            throw model.refuseSettings(file);
        });
        throw file.errorAt(
                0,
                "this is not a namelist of ARPEGE, AROME, ALARO, HARMONIE, the IFS or Isca; the forms that are read are "
                        + FORMATS.stream().map(SettingsFormat::name).collect(Collectors.joining("; ")));
    }
}
