package stabilitymaps.internal.formats.sounding;

import java.util.regex.Pattern;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.TextFile;

/** The Storm Prediction Center's text, which SHARPpy reads: pressure, height and temperature between two marks. */
final class SpcSounding implements SoundingFormat {
    private static final Pattern RAW = Pattern.compile("%RAW%.*+");

    @Override
    public String name() {
        return "an SPC sounding";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(RAW);
    }

    @Override
    public Readings read(InputFile file, Place place) {
        String text = file.text(MAX_MEGABYTES);
        int start = RAW.matcher(text).results().findFirst().orElseThrow().end();
        int end = text.indexOf("%END%", start);
        if (end < 0) throw file.errorAt(text.length(), "the file is cut short: it has no %END%");
        String rows = text.substring(start, Math.max(start, text.lastIndexOf('\n', end)));
        return Readings.ofSonde(
                NumberTable.parse(file.path(), rows, TextFile.lineAt(text, start), label -> false), 0, 2, "");
    }
}
