package stabilitymaps.internal.formats.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Words;

/** A run of numbers in a text, set apart by commas or spaces, over any number of lines. */
public record NumberRun(double[] values, int[] lines) {
    private static final Pattern WORD = Pattern.compile("(?:[#!]|//).*+|[^\\s\\h,#!\"]++");

    /** The numbers between two indices of a file's text. Comments are passed over, and other words are refused. */
    public static NumberRun of(InputFile file, int from, int to) {
        String text = file.start();
        DoubleStream.Builder values = DoubleStream.builder();
        IntStream.Builder lines = IntStream.builder();
        int line = TextFile.lineAt(text, from);
        int at = from;
        for (Matcher word = WORD.matcher(text).region(from, to); word.find(); ) {
            for (; at < word.start(); at++) line += text.charAt(at) == '\n' ? 1 : 0;
            if (word.group().matches("(?:[#!]|//).*|[\\\\&]")) continue;
            // TOML groups digits with _, and CDL marks a float with f.
            double value = Numbers.parse(word.group().replace("_", "").replaceFirst("(?<=[\\d.])f$", ""));
            if (!Double.isFinite(value)) {
                throw TextFile.error(file.path(), line, Words.excerpt(word.group()) + " is not a number");
            }
            values.add(value);
            lines.add(line);
        }
        return new NumberRun(values.build().toArray(), lines.build().toArray());
    }

    /** The index of the first match of a pattern after another index, or the end of the text. */
    public static int next(InputFile file, Pattern end, int from) {
        Matcher matcher = end.matcher(file.start());
        return matcher.find(from) ? matcher.start() : file.start().length();
    }
}
