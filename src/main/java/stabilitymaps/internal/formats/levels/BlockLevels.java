package stabilitymaps.internal.formats.levels;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.NumberRun;

/** The vertical coordinate files of CAM and E3SM: a line such as {@code 31 ! hyai}, and so many numbers; then hybi. */
final class BlockLevels implements LevelFormat {
    private static final Pattern HEAD = Pattern.compile("(?im)^[\\h\"]*+(\\d{1,6})\\h*+!\\h*+(hy[ab][im])\\b.*");

    @Override
    public String name() {
        return "CAM and E3SM's blocks of hyai and hybi";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(HEAD);
    }

    @Override
    public Coefficients read(InputFile file) {
        double[] a = block(file, "hyai").values();
        NumberRun b = block(file, "hybi");
        return new Coefficients(
                a, b.values(), Coefficients.pascalsOf("hyai", a, Double.NaN), b.lines(), "hyai and hybi");
    }

    private static NumberRun block(InputFile file, String name) {
        String text = file.text(MAX_MEGABYTES);
        MatchResult head = HEAD.matcher(text)
                .results()
                .filter(m -> m.group(2).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> file.errorAt(
                                text.length(),
                                "there is no block " + name
                                        + "; a column needs the interfaces, hyai and hybi, and not the midpoints, hyam and hybm"));
        NumberRun run = NumberRun.of(file, head.end(), NumberRun.next(file, HEAD, head.end()));
        if (run.values().length == Integer.parseInt(head.group(1))) return run;
        throw file.errorAt(
                head.start(),
                name + " has " + run.values().length + " values, where this line promises " + head.group(1));
    }
}
