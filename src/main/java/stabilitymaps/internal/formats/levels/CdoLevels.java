package stabilitymaps.internal.formats.levels;

import java.util.Arrays;
import java.util.regex.Pattern;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.NumberRun;

/** What {@code cdo zaxisdes} prints: {@code vct} is all A in Pa, and then all B. */
final class CdoLevels implements LevelFormat {
    private static final Pattern VCT = Pattern.compile("(?im)^[\\h\"]*+vct\\h*+[=:]");
    private static final Pattern SIZE = Pattern.compile("(?im)^[\\h\"]*+vctsize\\h*+[=:]\\h*+(\\d{1,6})");
    private static final Pattern NEXT_KEY = Pattern.compile("(?m)^[\\h\"]*+[A-Za-z]");

    @Override
    public String name() {
        return "CDO's z-axis description";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(VCT);
    }

    @Override
    public Coefficients read(InputFile file) {
        String text = file.text(MAX_MEGABYTES);
        int start = VCT.matcher(text).results().findFirst().orElseThrow().end();
        NumberRun vct = NumberRun.of(file, start, NumberRun.next(file, NEXT_KEY, start));
        int count = vct.values().length;
        int stated = SIZE.matcher(text)
                .results()
                .findFirst()
                .map(m -> Integer.parseInt(m.group(1)))
                .orElse(count + count % 2);
        if (count != stated || count % 2 != 0 || count == 0) {
            throw file.errorAt(
                    start,
                    "vct has " + count + " values, but needs "
                            + (stated % 2 == 0 && stated > 0 ? stated : "an even number")
                            + "; the file may be cut short");
        }
        return new Coefficients(
                Arrays.copyOf(vct.values(), count / 2),
                Arrays.copyOfRange(vct.values(), count / 2, count),
                1,
                Arrays.copyOfRange(vct.lines(), count / 2, count),
                VCT.matcher(text).results().count() > 1 ? "the first vct" : "vct");
    }
}
