package stabilitymaps.internal.formats.levels;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.text.InputFile;
import stabilitymaps.internal.formats.text.NumberRun;

/** Two named arrays: {@code ahalf = [...]} in ACCORD's TOML, or {@code hyai = ... ;} as ncdump prints it. */
final class ArrayLevels implements LevelFormat {
    private static final Pattern A = array("ahalf|hyai|ak|pk");
    private static final Pattern B = array("bhalf|hybi|bk");
    private static final Pattern P0 = Pattern.compile("(?im)^\\h*+P0\\h*+=\\h*+([\\d.eE+]++)");
    private static final Pattern END = Pattern.compile("(?m)[];]|^\\h*+\\w++\\h*+=");

    private static Pattern array(String names) {
        return Pattern.compile("(?im)(?:^|[\\h:.])(" + names + ")\\h*+=\\s*+\\[?+(?=\\s*+[-+.\\d#])");
    }

    @Override
    public String name() {
        return "named arrays (TOML's ahalf and bhalf, or ncdump's hyai and hybi)";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(A) || file.has(B);
    }

    @Override
    public Coefficients read(InputFile file) {
        MatchResult a = only(file, A, "ahalf or hyai");
        MatchResult b = only(file, B, "bhalf or hybi");
        double[] values = run(file, a).values();
        NumberRun shares = run(file, b);
        double p0 = P0.matcher(file.start())
                .results()
                .findFirst()
                .map(m -> Numbers.parse(m.group(1)))
                .orElse(Double.NaN);
        return new Coefficients(
                values,
                shares.values(),
                Coefficients.pascalsOf(a.group(1), values, p0),
                shares.lines(),
                a.group(1) + " and " + b.group(1));
    }

    private static MatchResult only(InputFile file, Pattern array, String names) {
        String text = file.text(MAX_MEGABYTES);
        List<MatchResult> found = array.matcher(text)
                .results()
                .limit(100)
                .filter(m -> !text.substring(text.lastIndexOf('\n', m.start(1)) + 1, m.start(1))
                        .matches(".*(#|//).*"))
                .toList();
        if (found.isEmpty()) throw file.errorAt(text.length(), "there is no array " + names);
        if (found.size() > 1) {
            throw file.errorAt(
                    found.get(1).start(1),
                    "there are several arrays " + names + ": keep one set of levels in the file");
        }
        return found.get(0);
    }

    private static NumberRun run(InputFile file, MatchResult start) {
        NumberRun run = NumberRun.of(file, start.end(), NumberRun.next(file, END, start.end()));
        if (run.values().length == 0) throw file.errorAt(start.end(), start.group(1) + " has no values");
        return run;
    }
}
