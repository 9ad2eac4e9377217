package stabilitymaps.internal.ui.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.task.MapTask;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** The runnable jar. Results go to standard output and all else to standard error. */
public final class Main {
    /** The exit status of bad input. */
    static final int REFUSED = 2;
    /** The exit status of a failure that is not the user's; a verdict never has it. */
    static final int FAILED = 70;

    private Main() {}

    /** Runs a subcommand. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        PrintStream out = new PrintStream(Streams.output(), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setOut(err); // ImageJ logs to standard output
        int status;
        try {
            status = run(List.of(arguments), out, err, Streams.errorIsTerminal());
        } catch (RuntimeException | Error e) {
            e.printStackTrace(err);
            status = FAILED;
        }
        if (out.checkError()) err.println("error: the result could not be written to standard output");
        System.exit(out.checkError() ? FAILED : status);
    }

    /** Runs a subcommand, and returns the exit status. */
    static int run(List<String> words, PrintStream out, PrintStream err, boolean terminal) {
        if (words.size() > 1 && words.get(0).equals("help")) {
            return run(List.of(words.get(1), "--help"), out, err, terminal);
        }
        if (words.isEmpty() || isHelp(words.get(0))) {
            (words.isEmpty() ? err : out)
                    .print(Usage.overview() + (words.contains("--help-all") ? "\n" + Usage.of(Tasks.MAP, true) : ""));
            return words.isEmpty() ? REFUSED : 0;
        }
        if (words.equals(List.of("--version"))) {
            out.println("Stability Maps " + Main.class.getPackage().getImplementationVersion());
            return 0;
        }
        Console console = new Console(out, err, terminal);
        try {
            if (words.get(0).equals(Completion.COMMAND)) {
                out.print(
                        words.stream().anyMatch(Main::isHelp)
                                ? "usage: source <(stability-maps completion)\nPut that line in ~/.bashrc or ~/.zshrc.\n"
                                : Completion.script(words.subList(1, words.size())));
                return 0;
            }
            Task<?> task = Tasks.named(words.get(0), Completion.COMMAND);
            if (words.stream().anyMatch(word -> word.startsWith("-") && isHelp(word))) {
                out.print(Usage.of(task, words.contains("--help-all")));
                return 0;
            }
            Options options = Arguments.parse(task, words.subList(1, words.size()));
            if (task instanceof MapTask) task.resolve(options, Tasks.SILENT).required(Task.OUT);
            Outcome<?> outcome = task.run(options, console);
            console.finish();
            console.printRest(outcome.lines());
            boolean saved = options.has(Task.OUT) && !task.formats().isEmpty();
            if (outcome.table() != null && outcome.lines().isEmpty() && !saved) {
                out.print(outcome.table().toCsv());
            }
            return outcome.status();
        } catch (InputException e) {
            console.clear();
            err.println("error: " + e.getMessage());
            return REFUSED;
        }
    }

    private static boolean isHelp(String word) {
        return Set.of("--help", "--help-all", "-h", "help").contains(word);
    }
}
