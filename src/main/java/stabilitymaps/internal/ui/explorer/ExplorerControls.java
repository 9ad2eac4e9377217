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
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.task.MapTask;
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

    /** Stencils and diffusion need some grid spacing to start from. */
    private static final double FIRST_DX = 1000;

    private final Runnable changed;
    private Options values = Options.NONE.with(Ici.ITERATIONS, 2);
    private int lines;

    /** Whether the controls of splitting, wind, grid and diffusion are in sight. */
    private boolean flowing;

    ExplorerControls(Runnable changed) {
        super(new GridBagLayout());
        this.changed = changed;
        setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        rebuild();
    }

    /** The options of the map that is shown. */
    Options options() {
        Values chosen = choices();
        return values.only(Tasks.MAP.parameters().stream()
                .filter(p -> Tasks.MAP.applies(p, chosen))
                .toList());
    }

    private Values choices() {
        return values.allowed(Tasks.MAP.parameters()).parsed(Tasks.MAP.parameters());
    }

    private boolean applies(Parameter p) {
        if (!Flow.ALL.contains(p)) return Tasks.MAP.applies(p, choices());
        // These all show at once, since controls must not come and go while a slider is dragged.
        return flowing && Problem.applies(p, choices()) && !MapTask.isOnAxis(p, choices(), AXES);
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
        List<Parameter> candidates = Problem.axisCandidates(choices()).stream()
                .filter(p -> flowing || !Flow.ALL.contains(p))
                .toList();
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
        for (Parameter p : List.of(
                Systems.SYSTEM,
                Schemes.SCHEME,
                Ici.FILTERED,
                Physics.SLOPETERMS,
                Flow.SPLITTING,
                Flow.LINEARISED,
                Flow.ADVECTION,
                Flow.GRID,
                Flow.DIFFUSED,
                Measure.QUANTITY)) {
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
        JCheckBox flow = new JCheckBox("Splitting, wind, grid and diffusion", flowing);
        flow.setName("flow");
        flow.addActionListener(e -> showFlow(flow.isSelected()));
        addLine(List.of(flow));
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

    private void showFlow(boolean shown) {
        flowing = shown;
        values = shown ? values.with(Flow.DX, FIRST_DX) : values.without(Flow.ALL);
        if (AXES.stream()
                .anyMatch(axis -> Flow.ALL.stream().anyMatch(p -> p.name().equals(values.text(axis.name()))))) {
            resetZoom();
        }
        rebuild();
        changed.run();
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
        if (p.equals(Systems.SYSTEM)) {
            // The unit of ν differs between systems, and so may the usual axes.
            List<Parameter> before = MapTask.usualAxes(Systems.selected(choices()));
            values = values.without(List.of(Physics.NU)).with(p, value);
            List<Parameter> usual = MapTask.usualAxes(Systems.selected(choices()));
            for (int i = 0; i < 2 && !usual.equals(before); i++) {
                values = values.with(AXES.get(i).name(), usual.get(i).name());
            }
        }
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
