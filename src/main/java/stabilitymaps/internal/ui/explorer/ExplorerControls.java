package stabilitymaps.internal.ui.explorer;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.ChoiceBox;
import stabilitymaps.internal.ui.look.Look;

/** The explorer's choices and sliders, and the options that they make. */
@SuppressWarnings("serial") // never serialised
final class ExplorerControls extends JPanel {
    private static final List<AxisOptions> AXES = List.of(AxisOptions.X, AxisOptions.Y);
    private static final List<Parameter> WITHOUT_SLIDER =
            List.of(Physics.TBAR, Physics.RD, Physics.CP, Physics.GRAVITY);

    private final Runnable changed;
    private Options values = Options.NONE.with(Ici.ITERATIONS, 2);
    private int lines;

    ExplorerControls(Runnable changed) {
        super(new GridBagLayout());
        this.changed = changed;
        setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        rebuild();
    }

    /** The options of the map that is shown. */
    Options options() {
        return values.only(
                Tasks.MAP.parameters().stream().filter(p -> applies(p)).toList());
    }

    private Values choices() {
        return values.choices(Tasks.MAP.parameters());
    }

    private boolean applies(Parameter p) {
        return Tasks.MAP.applies(p, choices());
    }

    /** Shows a range of an axis. */
    void zoom(int axis, double from, double to) {
        // Enough digits to tell the ends apart, and few enough to read in a macro.
        int digits = 3 + (int) Math.max(0, Math.ceil(Math.log10(Math.abs(from) / Math.abs(to - from))));
        values = values.with(AXES.get(axis).min(), Numbers.format(Math.min(from, to), digits))
                .with(AXES.get(axis).max(), Numbers.format(Math.max(from, to), digits));
    }

    void resetZoom() {
        AXES.forEach(axis -> values = values.without(List.of(axis.min(), axis.max())));
    }

    private void rebuild() {
        removeAll();
        lines = 0;
        List<Parameter> candidates = Problem.of(
                        choices().only(List.of(Systems.SYSTEM, Schemes.SCHEME)), FileSources.READER, Tasks.SILENT)
                .axisCandidates();
        List<String> names = candidates.stream()
                .filter(p -> !p.domain().integer())
                .map(Parameter::name)
                .toList();
        for (AxisOptions axis : AXES) {
            String other = values.text(AXES.get(1 - AXES.indexOf(axis)).name());
            if (names.contains(values.text(axis.name()))) continue;
            values = values.with(
                    axis.name(),
                    names.stream()
                            .filter(name -> !name.equals(other))
                            .findFirst()
                            .orElseThrow());
        }
        for (Parameter p :
                List.of(Systems.SYSTEM, Schemes.SCHEME, Ici.FILTERED, Physics.SLOPETERMS, Measure.QUANTITY)) {
            // A column needs files, and is too slow to follow a slider.
            List<String> choices = p.choices().stream()
                    .filter(choice ->
                            Systems.find(choice).filter(Equations::isCostly).isEmpty())
                    .toList();
            if (applies(p)) addChoice(p, p.fullLabel(), choices);
        }
        addChoice(AxisOptions.X.name(), "Horizontal axis", names);
        addChoice(AxisOptions.Y.name(), "Vertical axis", names);
        JCheckBox worst = new JCheckBox(Spectrum.WORST.fullLabel(), choices().flag(Spectrum.WORST));
        worst.addActionListener(e -> choose(Spectrum.WORST, worst.isSelected()));
        addLine(List.of(worst));
        for (Parameter p : candidates) {
            if (WITHOUT_SLIDER.contains(p) || !applies(p)) continue;
            addLine(new SliderRow(p, values.asMap().getOrDefault(p.name(), p.fallback()), text -> {
                        values = values.without(List.of(p)).with(p, text);
                        changed.run();
                    })
                    .parts());
        }
        Look.scaled(this).revalidate();
        repaint();
    }

    private void addChoice(Parameter p, String label, List<String> choices) {
        ChoiceBox box = new ChoiceBox(p, choices);
        box.setSelectedItem(values.text(p));

        box.addActionListener(e -> choose(p, box.key()));
        addLine(List.of(new JLabel(label), box));
    }

    private void choose(Parameter p, Object value) {
        for (AxisOptions axis : AXES) {
            // To choose the other axis's parameter swaps the axes.
            Parameter other = AXES.get(1 - AXES.indexOf(axis)).name();
            if (p.equals(axis.name()) && values.text(other).equals(value)) values = values.with(other, values.text(p));
        }
        if (p.equals(Systems.SYSTEM)) values = values.without(List.of(Physics.NU)); // its unit differs between systems
        if (p.equals(Systems.SYSTEM) || p.equals(AxisOptions.X.name()) || p.equals(AxisOptions.Y.name())) resetZoom();
        values = values.with(p, value);
        rebuild();
        changed.run();
    }

    private void addLine(List<? extends JComponent> parts) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridy = lines++;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(1, 2, 1, 2);
        for (int i = 0; i < parts.size(); i++) {
            place.gridx = i;
            place.gridwidth = i == parts.size() - 1 ? 3 - i : 1;
            add(parts.get(i), place);
        }
    }
}
