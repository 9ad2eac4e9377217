package stabilitymaps.internal.ui.explorer;

import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.formats.figure.Scale;

/** A slider over a parameter's usual range, with a field for any other value. */
final class SliderRow {
    private static final int POSITIONS = 480;

    private final Parameter parameter;
    private final Scale scale;
    private final JSlider slider;
    private final JTextField field = new JTextField(4);
    private boolean following;
    private String applied;

    /** {@code changed} is given the new value as text. */
    SliderRow(Parameter parameter, String value, Consumer<String> changed) {
        this.parameter = parameter;
        boolean whole = parameter.domain().integer();
        scale = new Scale(
                "",
                parameter.span().min(),
                whole ? 2 * parameter.span().max() : parameter.span().max(),
                parameter.span().log());
        slider = new JSlider(
                0,
                whole ? (int) (scale.max() - scale.min()) / parameter.domain().stride() : POSITIONS);
        slider.setName(parameter.name());
        slider.setPreferredSize(new Dimension(150, slider.getPreferredSize().height));
        slider.setToolTipText(parameter.description());
        field.setText(value);
        field.setToolTipText("Any value; if blank, " + parameter.defaultInWords());
        applied = value;
        follow();
        slider.addChangeListener(e -> {
            if (following) return;
            double exact = scale.value((double) slider.getValue() / slider.getMaximum());
            String text = Numbers.format(!scale.log() && Math.abs(exact) < 1e-12 ? 0 : exact, 3);
            if (text.equals(field.getText())) return;
            field.setText(text);
            applied = text;
            changed.accept(text);
        });
        Runnable typed = () -> {
            if (field.getText().equals(applied)) return;
            applied = field.getText();
            follow();
            changed.accept(applied);
        };
        field.addActionListener(e -> typed.run());
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent e) {
                typed.run();
            }
        });
    }

    private void follow() {
        following = true;
        slider.setValue((int) Math.round(slider.getMaximum()
                * Math.max(
                        0,
                        Math.min(
                                1,
                                field.getText().isBlank() ? 0.75 : scale.fraction(Numbers.parse(field.getText()))))));
        following = false;
    }

    /** The label, the slider and the field. */
    List<JComponent> parts() {
        JLabel label = new JLabel(parameter.fullLabel());
        label.setToolTipText(parameter.name() + ": " + parameter.description());
        return List.of(label, slider, field);
    }
}
