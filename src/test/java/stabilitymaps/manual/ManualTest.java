package stabilitymaps.manual;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stabilitymaps.Cases;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.ui.cli.Shell;

/** The commands of the README and the guides run as they are typed, and print what is quoted. All links lead somewhere. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|console)\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?:\\$ )?(?:scripts/)?stability-maps (.*?)(?: +#.*)?");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    @TempDir
    Path folder;

    /** A command is a line of an sh block, or one after a $ in a console block. The lines after that must be in its output, in order. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/guides/tutorial.md",
                "docs/guides/schemes.md",
                "docs/guides/models.md",
                "docs/guides/column.md"
            })
    void everyCommandRunsAndPrintsWhatIsQuoted(String page) throws IOException {
        assumeTrue(
                !page.contains("schemes") || Boolean.getBoolean("stabilitymaps.comparisons"),
                "the comparisons are slow, so only .ci/run makes them");
        int commands = 0;
        for (MatchResult block :
                BLOCK.matcher(Files.readString(Path.of(page))).results().toList()) {
            Deque<String> printed = new ArrayDeque<>();
            for (String line :
                    block.group(2).replaceAll(" \\\\\n +", " ").lines().toList()) {
                Matcher command = COMMAND.matcher(line);
                if (command.matches()) {
                    printed = run(command.group(1));
                    commands++;
                } else if (block.group(1).equals("console") && !line.equals("…")) {
                    String all = String.join("\n", printed);
                    while (!printed.isEmpty() && !agrees(line, printed.peek())) printed.pop();
                    assertNotNull(printed.poll(), line + "\nis not in\n" + all);
                } else {
                    // The rest set up the shell, or are run by the tests of the build.
                    assertTrue(line.matches("…|mvn .*|export PATH=.*|source <\\(stability-maps completion\\).*"), line);
                }
            }
        }
        assertTrue(commands > 1);
    }

    /** Numbers may differ by rounding in their last digits. */
    private static boolean agrees(String quoted, String printed) {
        UnaryOperator<String> rounded = line -> Pattern.compile("\\d+\\.\\d{8,}")
                .matcher(line)
                .replaceAll(number -> Numbers.format(Double.parseDouble(number.group()), 8));
        return rounded.apply(quoted).equals(rounded.apply(printed));
    }

    private Deque<String> run(String line) {
        List<String> words = new ArrayList<>(Shell.words(line));
        int out = words.indexOf("--out") + 1;
        if (out > 0) words.set(out, folder.resolve(words.get(out)).toString());
        // The panels of a comparison take long, and nothing of them is quoted.
        if (out > 0 && words.get(0).equals("compare")) words.addAll(List.of("--xsteps", "2", "--ysteps", "2"));
        Cases.Ran ran = Shell.run(words);
        assertTrue(ran.status() == 0 || words.get(0).equals("check") && ran.status() != 2, line + "\n" + ran.err());
        assertTrue(out == 0 || Files.exists(Path.of(words.get(out))), line);
        return new ArrayDeque<>(ran.out().lines().toList());
    }

    @Test
    void everyLinkLeadsToAFileAndAHeadingAndEveryPictureHasItsCommand() throws IOException {
        String script = Files.readString(Path.of("scripts/pictures"));
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("./README.md")))
                    .filter(Files::isRegularFile)
                    .toList()) {
                if (!page.toString().endsWith(".md")) {
                    assertTrue(
                            script.contains(page.getFileName().toString().replaceFirst("\\d\\.svg", "")),
                            page + " is not made by scripts/pictures");
                    continue;
                }
                for (MatchResult link :
                        LINK.matcher(Files.readString(page)).results().toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertTrue(
                            Files.exists(target)
                                    && (link.group(2) == null || anchors(target).contains(link.group(2))),
                            page + ": " + link.group());
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
