package stabilitymaps.internal.ui.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.task.Help;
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
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setOut(err); // ImageJ logs to standard output
        int status;
        try {
            status = run(List.of(arguments), out, err);
        } catch (RuntimeException | Error e) {
            e.printStackTrace(err);
            status = FAILED;
        }
        System.exit(out.checkError() ? FAILED : status);
    }

    /** Runs a subcommand, and returns the exit status. */
    static int run(List<String> words, PrintStream out, PrintStream err) {
        if (words.isEmpty() || isHelp(words.get(0))) {
            (words.isEmpty() ? err : out).print(overview());
            return words.isEmpty() ? REFUSED : 0;
        }
        if (words.equals(List.of("--version"))) {
            out.println("Stability Maps " + Main.class.getPackage().getImplementationVersion());
            return 0;
        }
        Console console = new Console(out, err);
        try {
            Task<?> task = Tasks.named(words.get(0));
            if (words.stream().anyMatch(word -> word.equals("--help") || word.equals("-h"))) {
                out.print(usage(task));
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
        return Set.of("--help", "-h", "help").contains(word);
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("usage: stability-maps COMMAND [--name value ...]\n\n");
        Tasks.ALL.forEach(task -> text.append(String.format("  %-14s %s\n", task.name(), task.summary())));
        return text + "\nstability-maps COMMAND --help lists a command's options. Those of map:\n"
                + Help.parameters(Tasks.MAP, "--");
    }

    private static String usage(Task<?> task) {
        String positional = task.positional()
                .map(p -> " [" + p.name().toUpperCase(Locale.ROOT) + "]")
                .orElse("");
        return "usage: stability-maps " + task.name() + positional + " [--name value ...]\n" + task.summary() + "\n"
                + Help.parameters(task, "--");
    }
}
