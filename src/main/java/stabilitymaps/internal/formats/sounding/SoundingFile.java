package stabilitymaps.internal.formats.sounding;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.column.Sounding;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.text.InputFile;

/** Reads a temperature profile in any of the forms. */
public final class SoundingFile {
    /** The more particular come first. */
    private static final List<SoundingFormat> FORMATS = List.of(
            new NetcdfSounding(),
            new SpcSounding(),
            new WyomingSounding(),
            new IgraSounding(),
            new RfmSounding(),
            new WrfSounding(),
            new TableSounding());

    /** Ground at or above this pressure, in Pa, is rare enough to doubt. */
    private static final double HIGH_GROUND = 85000;

    private SoundingFile() {}

    /** Reads a file, and says what it read. */
    public static Sounding read(Path path, Place place, Air air, Monitor monitor) {
        InputFile file = InputFile.open(path);
        SoundingFormat format = FORMATS.stream()
                .filter(candidate -> candidate.recognises(file))
                .findFirst()
                .orElseThrow(() -> file.errorAt(
                        0,
                        "no profile was found; the forms that are read are "
                                + FORMATS.stream().map(SoundingFormat::name).collect(Collectors.joining("; "))));
        Readings readings = format.read(file, place);
        Sounding sounding = new Ascent(path, readings, air).sounding();
        String ground = Numbers.format(sounding.surface() / 100, 6) + " hPa";
        monitor.note(file.name() + ": read as " + format.name() + "; " + readings.describe() + "; "
                + sounding.pressures().length
                + " rows, from the surface at " + ground + " to the top at " + Numbers.format(sounding.top() / 100, 4)
                + " hPa"
                + readings.ledger().describe(readings.inLines() ? "line" : "value"));
        if (sounding.surface() <= HIGH_GROUND && !readings.level().isHeight()) {
            monitor.note(file.name() + ": the lowest row is at " + ground
                    + ", so the bottom of the profile is missing unless"
                    + " the ground is that high; that row is taken as the surface, unless you give ps");
        }
        if (!format.picks() && !place.equals(Place.ANY)) {
            monitor.note("lat, lon and time are ignored: " + file.name() + " is read as one profile");
        }
        return sounding;
    }
}
