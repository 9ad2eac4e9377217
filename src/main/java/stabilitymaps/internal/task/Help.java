package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.List;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;

/** The help of a task, made from its parameters. */
public final class Help {
    private Help() {}

    /** Every parameter with its meaning, unit, allowed values and default. Each name follows {@code prefix}. */
    public static String parameters(Task<?> task, String prefix) {
        StringBuilder text = new StringBuilder();
        for (Section section : task.sections()) {
            text.append('\n').append(section.title()).append('\n');
            for (Parameter p : section.parameters()) {
                List<String> facts = new ArrayList<>();
                if (!p.unit().isEmpty()) facts.add("in " + p.unit());
                facts.add(
                        p.equals(Task.OUT) && !task.formats().isEmpty()
                                ? "." + String.join(", .", task.formats())
                                : p.allowed());
                if (!p.defaultInWords().isEmpty() && task.takesDefault(p, Values.NONE)) {
                    facts.add("default " + p.defaultInWords());
                }
                text.append(String.format(
                        "  %-14s %s\n  %14s [%s]\n", prefix + p.name(), p.description(), "", String.join("; ", facts)));
            }
        }
        return text.toString();
    }
}
