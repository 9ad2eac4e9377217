package stabilitymaps.internal.formats.sounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.netcdf.Times;
import stabilitymaps.internal.formats.table.NumberTable;
import stabilitymaps.internal.formats.table.Row;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.Ledger;
import stabilitymaps.internal.formats.text.TextFile;

/** NOAA's Integrated Global Radiosonde Archive, version 2: soundings in fixed columns, each under a line that counts its levels. */
final class IgraSounding implements SoundingFormat {
    private static final Pattern HEADER =
            Pattern.compile("(?m)^#\\w{11} (\\d{4}) (\\d\\d) (\\d\\d) (\\d\\d) \\d{4} ([ \\d]{3}\\d) .*+");
    private static final Pattern LEVEL =
            Pattern.compile("[123][012] [ \\d-]{5} ( *-?\\d+)(?<=^.{15}).{7}( *-?\\d+)(?<=^.{27}).*");

    @Override
    public String name() {
        return "IGRA 2";
    }

    @Override
    public boolean recognises(InputFile file) {
        return HEADER.matcher(text(file, 1 << 16)).find();
    }

    @Override
    public boolean picks() {
        return true;
    }

    private static String text(InputFile file, int most) {
        return NumberTable.unwrap(
                        file.start().substring(0, Math.min(most, file.start().length())))
                .replace('\u00a0', ' ');
    }

    /** An hour that is not known is 99. */
    private static String date(MatchResult header) {
        return header.group(1) + "-" + header.group(2) + "-" + header.group(3)
                + (header.group(4).equals("99") ? "" : "T" + header.group(4));
    }

    @Override
    public Readings read(InputFile file, Place place) {
        String text = text(file, Integer.MAX_VALUE);
        List<MatchResult> headers = HEADER.matcher(text).results().toList();
        MatchResult header = pick(file, headers, place.time());
        int first = TextFile.lineAt(text, header.start());
        int count = Integer.parseInt(header.group(5).replace(" ", ""));
        int next = headers.indexOf(header) + 1;
        String[] lines = text.substring(
                        header.end(), next < headers.size() ? headers.get(next).start() : text.length())
                .split("\n");
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.length; i++) {
            if (lines[i].matches("[,;\\s]*|\\s*[#!].*")) continue;
            Matcher level = LEVEL.matcher(lines[i]);
            if (!level.matches()) {
                throw TextFile.error(
                        file.path(),
                        first + i,
                        "this is no level of IGRA's sounding data; its derived parameters are not read");
            }
            rows.add(new Row(
                    first + i, List.of(level.group(1).strip(), level.group(2).strip()), lines[i]));
        }
        if (rows.size() != count || count == 0) {
            throw TextFile.error(
                    file.path(),
                    first,
                    "this line promises " + count + " levels, but " + rows.size()
                            + " follow; the file may be cut short");
        }
        NumberTable table = NumberTable.of(file.path(), rows, new Ledger());
        double[] celsius = Arrays.stream(table.column(1))
                .map(tenths -> tenths <= -8888 ? Double.NaN : tenths / 10)
                .toArray();
        String remark = ", on " + date(header)
                + (headers.size() > 1 ? " (sounding " + next + " of " + headers.size() + "; time picks another)" : "");
        return new Readings(
                new Series("", table.column(0), "Pa"),
                new Series("", celsius, "°C"),
                false,
                Double.NaN,
                table.lines(),
                remark,
                table.ledger());
    }

    private static MatchResult pick(InputFile file, List<MatchResult> headers, String time) {
        if (time.isEmpty()) return headers.get(0);
        double wanted = Times.seconds(time, "");
        if (Double.isNaN(wanted)) {
            throw new InputException(
                    "time = " + Words.excerpt(time) + " is not allowed: give a date such as 2020-01-31T06:00");
        }
        MatchResult nearest = headers.stream()
                .min(Comparator.comparingDouble(header -> Math.abs(Times.seconds(date(header), "") - wanted)))
                .orElseThrow();
        if (file.isWhole() || nearest != headers.get(headers.size() - 1)) return nearest;
        throw new InputException(file.path() + ": only its first " + InputFile.START_MEGABYTES
                + " MB are searched, which end on " + date(nearest) + "; cut out the years that you need");
    }
}
