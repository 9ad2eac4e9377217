package stabilitymaps.internal.ui.imagej;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Stepping;
import stabilitymaps.internal.task.Section;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.check.ModelSettings;
import stabilitymaps.internal.task.options.Options;

/** The fields of a task, in its sections. Those that do not apply are disabled, and left out of the options. */
final class DialogForm {
    private final Task<?> task;
    private final Map<Parameter, Field> fields = new LinkedHashMap<>();
    private final JPanel common = new JPanel(new GridBagLayout());
    private final JTabbedPane more = new JTabbedPane();
    private final Runnable changed;
    private boolean filling;

    DialogForm(Task<?> task, Runnable changed) {
        this.task = task;
        this.changed = changed;
        List<Section> sections = task.sections();
        long shown = sections.stream().filter(Section::common).count();
        int columns = shown > 4 ? 3 : 2;
        int index = 0;
        for (Section section : sections) {
            if (!section.common()) {
                more.addTab(section.title(), panel(section, columns));
                continue;
            }
            JPanel panel = panel(section, 1);
            panel.setBorder(BorderFactory.createTitledBorder(section.title()));
            GridBagConstraints place = new GridBagConstraints();
            place.gridx = index % columns;
            place.gridy = index++ / columns;
            if (index == shown && columns == 2) place.gridwidth = GridBagConstraints.REMAINDER;
            place.fill = GridBagConstraints.BOTH;
            place.weightx = 1;
            common.add(panel, place);
        }
    }

    private JPanel panel(Section section, int columns) {
        JPanel grid = new JPanel(new GridBagLayout());
        int index = 0;
        for (Parameter p : section.parameters()) {
            fields.put(p, new Field(p, this::refresh));
            fields.get(p).addTo(grid, index % columns, index++ / columns);
        }
        JPanel top = new JPanel(new BorderLayout());
        top.add(grid, BorderLayout.NORTH);
        return top;
    }

    JPanel common() {
        return common;
    }

    JTabbedPane more() {
        return more;
    }

    /** Sets every field; those that the options lack go back to their defaults. */
    void fill(Options options) {
        filling = true;
        fields.forEach((p, field) -> field.set(options.asMap().getOrDefault(p.name(), "")));
        filling = false;
        refresh();
    }

    /** Puts the cursor in the field of that name, if there is one. */
    void select(String name) {
        fields.forEach((p, field) -> {
            if (p.name().equals(name)) field.select();
        });
    }

    /** What the enabled fields hold. */
    Options options() {
        return read(p -> fields.get(p).isEnabled());
    }

    /** How many fields behind "More options" are set. */
    long hiddenValues() {
        Options options = options();
        return task.sections().stream()
                .filter(s -> !s.common())
                .flatMap(s -> s.parameters().stream())
                .filter(options::has)
                .count();
    }

    private Options read(Predicate<Parameter> which) {
        Map<String, String> values = new LinkedHashMap<>();
        fields.keySet().stream()
                .filter(which)
                .forEach(p -> values.put(p.name(), fields.get(p).get()));
        return Options.of(values);
    }

    private void refresh() {
        if (filling) return;
        // Whether a field applies turns on choices and files, never on a number that is half typed.
        Options choices = read(p -> p.kind() != Parameter.Kind.NUMBER);
        boolean steps = task.parameters().contains(Stepping.DT);
        Values basis = attempt(
                () -> task.resolve(steps ? choices.with(Stepping.DT, 1) : choices, Tasks.SILENT)
                        .without(List.of(Stepping.DT)),
                choices.choices(task.parameters()));
        Options given = read(p -> task.applies(p, basis));
        // A namelist whose TSTEP is a placeholder is refused for that, but gives the other values all the same.
        Values withoutStep = given.has(ModelSettings.NAMELIST)
                ? attempt(
                        () -> task.resolve(given.with(Stepping.DT, 1), Tasks.SILENT)
                                .without(List.of(Stepping.DT)),
                        basis)
                : basis;
        Values effective = attempt(() -> task.effective(task.resolve(given, Tasks.SILENT)), withoutStep);
        boolean needsStep = given.has(ModelSettings.NAMELIST) && effective == withoutStep && withoutStep != basis;
        fields.forEach((p, field) -> field.update(
                task.applies(p, basis), needsStep && p.equals(Stepping.DT) ? "needed" : hint(p, effective)));
        changed.run();
    }

    private String hint(Parameter p, Values effective) {
        if (!fields.get(p).get().isEmpty() || !effective.has(p)) return p.defaultInWords();
        return p.kind() == Parameter.Kind.NUMBER ? Numbers.format(effective.number(p), 6) : effective.text(p);
    }

    /** Values that are refused are reported when OK is pressed, not while they are typed. */
    private static Values attempt(Supplier<Values> work, Values otherwise) {
        try {
            return work.get();
        } catch (InputException e) {
            return otherwise;
        }
    }
}
