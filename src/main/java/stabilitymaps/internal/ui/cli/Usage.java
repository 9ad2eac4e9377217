package stabilitymaps.internal.ui.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.task.Help;
import stabilitymaps.internal.task.Section;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;

/** The shell's help. */
final class Usage {
    /** By command, the options of some examples. */
    static final Map<String, List<String>> EXAMPLES = Map.ofEntries(
            Map.entry("map", List.of("--iterations 2 --out map.png", "--scheme ars343 --x k --y nu --out waves.pdf")),
            Map.entry("alpha-dt", List.of("--scheme 3tl --out leapfrog.png")),
            Map.entry("wavenumber", List.of("--iterations 2 --alpha 0.3 --out waves.png")),
            Map.entry("reference-map", List.of("--levels 8 --scheme 2tl-x --out reference.png")),
            Map.entry("eval", List.of("--iterations 2 --alpha 0.3 --dt 20", "cases.csv --out results.csv")),
            Map.entry("export", List.of("map.tif --out map.svg")),
            Map.entry("domain", List.of("--scheme 3tl --dt inf --x alpha")),
            Map.entry("curve", List.of("--dt inf --series 'iterations=1; iterations=2' --out curves.svg")),
            Map.entry("roots", List.of("--scheme 3tl --alpha 1.2")),
            Map.entry(
                    "check",
                    List.of(
                            "--model arome",
                            "fort.4 --dt 50 --dx 1300 --out report.html",
                            "fort.4 --dx 2500 --levels L65.txt --atmospheres --wind 40 --json")),
            Map.entry("compare", List.of("ars343,ark2 --system acoustic-2d --splitting vertical --dx 3000 --dt 2")),
            Map.entry("schemes", List.of("", "mine.json")),
            Map.entry("column", List.of("--levels hybrid --profile tropical --scheme 2tl-x")),
            Map.entry("paper", List.of("--out figures")));

    private Usage() {}

    private static String example(String command, String options) {
        return ("  stability-maps " + command + " " + options).stripTrailing() + "\n";
    }

    static String overview() {
        StringBuilder text = new StringBuilder("usage: stability-maps COMMAND [--name value ...]\n\nCommands:\n");
        Tasks.ALL.forEach(task -> text.append(String.format("  %-14s %s\n", task.name(), task.summary())));
        text.append(String.format(
                "  %-14s %s\n\nExamples:\n", Completion.COMMAND, "the script that completes options in bash or zsh"));
        Stream.of("map", "eval", "check")
                .forEach(command ->
                        text.append(example(command, EXAMPLES.get(command).get(0))));
        return text
                + "\nstability-maps COMMAND --help gives a command's main options, and --help-all gives all of them.\n";
    }

    /** The help of one command: its main options, or all with their units and limits. */
    static String of(Task<?> task, boolean all) {
        String positional = task.positional()
                .map(p -> " [" + p.name().toUpperCase(Locale.ROOT) + "]")
                .orElse("");
        StringBuilder text = new StringBuilder("usage: stability-maps " + task.name() + positional
                + " [--name value ...]\n" + Words.capitalised(task.summary()) + ".\n\nExamples:\n");
        EXAMPLES.get(task.name()).forEach(options -> text.append(example(task.name(), options)));
        if (all) return text + Help.parameters(task, "--");
        text.append("\nMain options:\n");
        List<Parameter> main = task.sections().stream()
                .filter(Section::common)
                .flatMap(section -> section.parameters().stream())
                .filter(p -> task.applies(p, Values.NONE) && !p.name().matches("[xy]scale"))
                .toList();
        for (Parameter p : main) {
            String meaning = p.equals(Task.OUT) && !task.formats().isEmpty()
                    ? "the file to write: ." + String.join(", .", task.formats())
                    : p.description().replaceFirst("; .*", "");
            text.append(String.format(
                    "  --%-12s %s%s%s\n",
                    p.name(),
                    meaning,
                    p.unit().isEmpty() ? "" : ", in " + p.unit(),
                    p.fallback().isEmpty() || p.kind() == Parameter.Kind.FLAG || !task.takesDefault(p, Values.NONE)
                            ? ""
                            : " [" + (task.defaults().has(p) ? task.defaults().text(p) : p.fallback()) + "]"));
        }
        return text
                + (main.size() == task.parameters().size()
                        ? ""
                        : "\n--help-all lists all " + task.parameters().size()
                                + " options, with their allowed values.\n");
    }
}
