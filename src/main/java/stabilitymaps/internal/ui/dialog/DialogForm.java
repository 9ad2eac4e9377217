package stabilitymaps.internal.ui.dialog;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.task.Section;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.look.Look;

/** The fields of a task, in its sections. Those that do not apply are hidden, and left out of the options. */
final class DialogForm {
    private final Task<?> task;
    private final Map<Parameter, Field> fields = new LinkedHashMap<>();
    private final JPanel common = new JPanel(new GridBagLayout());
    private final JTabbedPane more = new JTabbedPane();
    private final List<SectionPanel> panels = new ArrayList<>();
    private final Consumer<Boolean> changed;
    private final int columns;
    private boolean filling;

    /** {@code changed} is told of each change, and whether fields have come or gone with it. */
    DialogForm(Task<?> task, Consumer<Boolean> changed) {
        this.task = task;
        this.changed = changed;
        List<Section> sections = task.sections();

        columns = sections.stream().filter(Section::common).count() > 4 && Desk.isWide() ? 3 : 2;
        for (Section section : sections) {
            section.parameters().forEach(p -> fields.put(p, new Field(p, this::refresh)));
            List<Field> own = section.parameters().stream().map(fields::get).toList();
            panels.add(Look.scaled(new SectionPanel(section, own, section.common() ? 1 : columns)));
        }
        arrange();
    }

    /** Lays out the sections that have a field to show. Nothing that stays is taken out, since it would lose the focus. */
    private void arrange() {
        List<SectionPanel> shown = panels.stream()
                .filter(p -> p.section().common() && !p.isEmpty())
                // In two columns the result goes last, so that the axes share a row.
                .sorted(Comparator.comparing(p -> columns == 2
                        && panels.size() > 2
                        && p.section().parameters().contains(Task.OUT)))
                .toList();
        int tab = 0;
        for (SectionPanel panel : panels) {
            panel.arrange();
            if (panel.section().common()) {
                int index = Math.max(0, shown.indexOf(panel));
                GridBagConstraints place = new GridBagConstraints();
                place.gridx = index % columns;
                place.gridy = index / columns;
                if (index == shown.size() - 1 && columns == 2) place.gridwidth = GridBagConstraints.REMAINDER;
                place.fill = GridBagConstraints.BOTH;
                place.weightx = 1;
                if (panel.getParent() == null) common.add(panel);
                ((GridBagLayout) common.getLayout()).setConstraints(panel, place);
                panel.setVisible(!panel.isEmpty());
            } else if (panel.isEmpty()) {
                more.remove(panel);
            } else {
                if (panel.getParent() == null) more.insertTab(panel.section().title(), null, panel, null, tab);
                tab++;
            }
        }
        common.revalidate();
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

    /** Marks the field that a refusal speaks of, and brings its tab to the front. */
    Optional<Parameter> blame(String reason) {
        fields.values().forEach(field -> field.mark(false));
        Optional<Parameter> culprit = fields.keySet().stream()
                .filter(p -> fields.get(p).applies() && fields.get(p).mentionIn(reason) >= 0)
                .min(Comparator.comparingInt(p -> fields.get(p).mentionIn(reason)));
        culprit.ifPresent(p -> {
            fields.get(p).mark(true);
            if (!panelOf(p).section().common()) more.setSelectedComponent(panelOf(p));
        });
        return culprit;
    }

    private SectionPanel panelOf(Parameter p) {
        return panels.stream()
                .filter(panel -> panel.section().parameters().contains(p))
                .findFirst()
                .orElseThrow();
    }

    Section sectionOf(Parameter p) {
        return panelOf(p).section();
    }

    /** Puts the cursor in a field. */
    void select(Parameter p) {
        fields.get(p).select();
    }

    /** What the fields that apply hold. */
    Options options() {
        return read(p -> fields.get(p).applies());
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
        // Whether a field applies never turns on a number that is half typed.
        Options choices = read(p -> !p.equals(Stepping.DT)).allowed(task.parameters());
        boolean steps = task.parameters().contains(Stepping.DT);
        Values basis = attempt(
                () -> task.resolve(steps ? choices.with(Stepping.DT, 1) : choices, Tasks.SILENT)
                        .without(List.of(Stepping.DT)),
                choices.parsed(task.parameters()));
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
        boolean moved = false;
        for (Parameter p : fields.keySet()) {
            moved |= fields.get(p)
                    .update(
                            task.applies(p, basis),
                            needsStep && p.equals(Stepping.DT)
                                    ? "needed"
                                    : task.takesDefault(p, basis) ? hint(p, effective) : "none");
        }
        if (moved) arrange();
        changed.accept(moved);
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
