package stabilitymaps.internal.ui.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.column.Climate;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;

/** The script that completes commands, options and values. zsh runs the same one through its bashcompinit. */
final class Completion {
    static final String COMMAND = "completion";

    private static final List<String> SHELLS = List.of("bash", "zsh");

    private static final String SCRIPT = """
        _stability_maps() {
          local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} words='' files='' prefix=''
          # bash cuts --name=value at the sign, and zsh does not.
          if [[ $word == = ]]; then word=''
          elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD-2]}
          elif [[ $word == --*=* ]]; then before=${word%%%%=*}; prefix=$before=; word=${word#*=}
          fi
          if [[ $COMP_CWORD -eq 1 ]]; then
            words='%s'
          elif [[ $word == --* ]]; then
            case ${COMP_WORDS[1]} in
        %s    esac
          else
            case $before in
        %s      *) files=yes ;;
            esac
          fi
          COMPREPLY=($(compgen -P "$prefix" -W "$words" -- "$word"))
          # With no match, the shell offers files.
          [[ -n $files || ${#COMPREPLY[@]} -gt 0 ]] || compopt +o default 2>/dev/null
          return 0
        }
        complete -o default -F _stability_maps stability-maps
        """;

    private Completion() {}

    /** The script for the shell that some words name, or else for both. */
    static String script(List<String> words) {
        if (words.size() > 1 || !SHELLS.containsAll(words)) {
            throw new InputException("completion takes the name of a shell, bash or zsh, and not "
                    + Words.excerpt(String.join(" ", words)));
        }
        Map<String, String> values = new TreeMap<>(Map.of(COMMAND, arm(SHELLS)));
        StringBuilder options = new StringBuilder();
        for (Task<?> task : Tasks.ALL) {
            options.append(branch(
                    task.name(),
                    arm(Stream.concat(task.parameters().stream().map(p -> "--" + p), Stream.of("--help", "--help-all"))
                            .toList())));
            task.parameters().forEach(p -> values.putIfAbsent("--" + p, arm(p)));
        }
        values.put("compare", values.get("--scheme"));
        values.put("--schemes", values.get("--scheme"));
        String commands = Tasks.ALL.stream().map(Task::name).collect(Collectors.joining(" ")) + " " + COMMAND;
        return "# Load this with: source <(stability-maps completion)\n"
                + "if [[ -n ${ZSH_VERSION:-} ]]; then\n  whence compdef >/dev/null || { autoload -U +X compinit && compinit; }\n  autoload -U +X bashcompinit && bashcompinit\nfi\n"
                + SCRIPT.formatted(
                        commands,
                        options,
                        values.entrySet().stream()
                                .map(entry -> branch(entry.getKey(), entry.getValue()))
                                .collect(Collectors.joining()));
    }

    private static String branch(String pattern, String action) {
        return "      " + pattern + ") " + action + " ;;\n";
    }

    private static String arm(Parameter p) {
        List<String> words = new ArrayList<>(p.choices());
        if (p.equals(Layers.LEVELS)) words.add(Layers.HYBRID);
        if (p.equals(Layers.PROFILE) || p.equals(Layers.REFPROFILE)) {
            words.add(Layers.STANDARD);
            Stream.of(Climate.values()).map(Climate::key).forEach(words::add);
        }
        if (p.equals(Measure.WAVE)) words.addAll(List.of("gravity", "acoustic"));
        boolean file = p.kind() == Parameter.Kind.INPUT_FILE
                || p.kind() == Parameter.Kind.OUTPUT_FILE
                || p.kind() == Parameter.Kind.FLAG
                || p.isSwitchable();
        return arm(words) + (file ? " files=yes" : "");
    }

    /** A plugin's names are users' text, so only plain ones go into the script. */
    private static String arm(List<String> words) {
        return "words='"
                + words.stream().filter(word -> word.matches("[\\w.-]+")).collect(Collectors.joining(" ")) + "'";
    }
}
