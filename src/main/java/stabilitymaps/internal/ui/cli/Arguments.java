package stabilitymaps.internal.ui.cli;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.Options;

/** Reads {@code --name value} and {@code --name=value}. The names are a task's parameters, users' own among them. */
final class Arguments {
    private Arguments() {}

    static Options parse(Task<?> task, List<String> words) {
        Map<String, String> values = new LinkedHashMap<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.pop();
            String name;
            String value;
            if (word.matches("-[A-Za-z]\\w*(=.*)?") && !new File(word).exists()) {
                throw new InputException("unexpected " + Words.excerpt(word)
                        + ": options are written --name value (did you mean -" + Words.excerpt(word) + "?)");
            }
            if (word.startsWith("--")) {
                String[] parts = word.substring(2).split("=", 2);
                name = parts[0].toLowerCase(Locale.ROOT);
                value = parts.length > 1 ? parts[1] : valueOf(name, task, rest);
            } else {
                name = task.positional()
                        .filter(p -> !values.containsKey(p.name()))
                        .orElseThrow(() -> new InputException(
                                "unexpected " + Words.excerpt(word) + ": options are written --name value"))
                        .name();
                value = word;
                if (task.positional().orElseThrow().kind() != Parameter.Kind.TEXT
                        && word.matches("\\w+=.*")
                        && !new File(word).exists()) {
                    throw new InputException(
                            "unexpected " + Words.excerpt(word) + ": options are written --name value");
                }
            }
            // An unset shell variable must not turn into the default.
            if (value.isBlank()) throw new InputException(name + " has no value: write --" + name + " VALUE");
            if (values.put(name, value) != null) throw new InputException(name + " is given twice");
        }
        return Options.of(values);
    }

    private static String valueOf(String name, Task<?> task, Deque<String> rest) {
        Optional<Parameter> known =
                task.parameters().stream().filter(p -> p.name().equals(name)).findAny();
        boolean flag = known.map(p -> p.kind() == Parameter.Kind.FLAG).orElse(false);
        // Messages spell an option as name = value.
        if (rest.size() > 1
                && rest.peek().equals("=")
                && !List.copyOf(rest).get(1).startsWith("--")) {
            rest.pop();
            return rest.pop();
        }
        boolean follows = !rest.isEmpty() && !rest.peek().startsWith("--");
        if (follows && (!flag || task.positional().isEmpty() || Parameter.isYesOrNo(rest.peek()))) return rest.pop();
        return flag || known.map(Parameter::isSwitchable).orElse(true) ? "true" : "";
    }
}
