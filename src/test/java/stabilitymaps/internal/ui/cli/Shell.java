package stabilitymaps.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stabilitymaps.Cases;

/** Runs the shell front end in this process. */
public final class Shell {
    private Shell() {}

    /** Runs a line of words; {@code more} are words that may hold spaces. */
    public static Cases.Ran run(String line, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> words = Stream.concat(
                        Stream.of(line.split(" +")), Stream.of(more).map(Object::toString))
                .toList();
        int status = Main.run(
                words,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        return new Cases.Ran(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs some words. */
    public static Cases.Ran run(List<String> words) {
        return run(words.get(0), words.subList(1, words.size()).toArray());
    }

    /** The words that a shell makes of a line with single quotes. */
    public static List<String> words(String line) {
        return Pattern.compile("(?:'[^']*'|\\\\'|[^\\s'])+")
                .matcher(line)
                .results()
                .map(word -> Pattern.compile("'([^']*)'|\\\\(')")
                        .matcher(word.group())
                        .replaceAll(part -> Matcher.quoteReplacement(part.group(1) == null ? "'" : part.group(1))))
                .toList();
    }

    /** Asserts status 2, no result, and one line of error that has the fragment. */
    public static void assertRefusal(Cases.Ran ran, String fragment) {
        assertEquals(2, ran.status(), ran.err());
        assertEquals("", ran.out());
        assertEquals(1, ran.err().lines().count(), ran.err());
        assertTrue(ran.err().contains(fragment), ran.err());
    }
}
