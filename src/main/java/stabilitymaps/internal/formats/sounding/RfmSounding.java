package stabilitymaps.internal.formats.sounding;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.table.Units;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;
import stabilitymaps.internal.formats.text.NumberRun;

/** The {@code .atm} files of the Reference Forward Model and of MIPAS: a line such as {@code *PRE [mb]}, and its values. */
final class RfmSounding implements SoundingFormat {
    private static final Pattern BLOCK = Pattern.compile("(?m)^\\*(\\w++)[^\\[\\n]*+(?:\\[([^]\\n]*+)])?.*+");
    private static final Pattern PRESSURE = Pattern.compile("(?m)^\\*PRE\\b");

    @Override
    public String name() {
        return "RFM's .atm";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(PRESSURE);
    }

    @Override
    public Readings read(InputFile file, Place place) {
        NumberRun pressures = block(file, "PRE", "hPa");
        NumberRun temperatures = block(file, "TEM", "K");
        if (pressures.values().length != temperatures.values().length) {
            throw file.errorAt(file.start().length(), "*PRE and *TEM differ in length; the file may be cut short");
        }
        return new Readings(
                new Series("*PRE", pressures.values(), "hPa"),
                new Series("*TEM", temperatures.values(), "K"),
                false,
                Double.NaN,
                temperatures.lines(),
                "",
                new Ledger());
    }

    private static NumberRun block(InputFile file, String name, String unit) {
        MatchResult head = BLOCK.matcher(file.text(MAX_MEGABYTES))
                .results()
                .filter(m -> m.group(1).equals(name))
                .findFirst()
                .orElseThrow(() -> file.errorAt(file.start().length(), "there is no block *" + name));
        if (head.group(2) != null && !Units.spell(head.group(2)).equals(unit)) {
            throw file.errorAt(head.start(), "*" + name + " must be in " + unit);
        }
        return NumberRun.of(file, head.end(), NumberRun.next(file, BLOCK, head.end()));
    }
}
