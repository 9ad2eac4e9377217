package stabilitymaps.internal.ui.imagej;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.FileDialog;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.io.File;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.SwingUtilities;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The control of one parameter. While it is blank it shows, as a hint, the value that will be used. */
final class Field {
    private final Parameter parameter;
    private final JLabel label;
    private final JComponent control;
    private final JPanel row = new JPanel(new BorderLayout(2, 0));
    private String hint = "";

    Field(Parameter parameter, Runnable changed) {
        this.parameter = parameter;
        label = new JLabel(parameter.fullLabel());
        control = switch (parameter.kind()) {
            case FLAG -> checkBox(changed);
            case CHOICE -> comboBox(changed);
            default -> textField(changed);
        };
        control.setName(parameter.name());
        control.setToolTipText(parameter.name() + ": " + parameter.description());
        label.setToolTipText(control.getToolTipText());
        label.setLabelFor(control);
        row.add(control);
        if (parameter.kind() == Parameter.Kind.INPUT_FILE || parameter.kind() == Parameter.Kind.OUTPUT_FILE) {
            row.add(browser(), BorderLayout.EAST);
        }
    }

    private JCheckBox checkBox(Runnable changed) {
        JCheckBox box = new JCheckBox();
        box.addItemListener(e -> changed.run());
        return box;
    }

    private JComboBox<String> comboBox(Runnable changed) {
        JComboBox<String> box = new JComboBox<>(
                Stream.concat(Stream.of(""), parameter.choices().stream()).toArray(String[]::new));
        ListCellRenderer<? super String> plain = box.getRenderer();
        box.setRenderer((list, value, index, selected, focused) -> plain.getListCellRendererComponent(
                list,
                "".equals(value) ? "(" + (hint.isEmpty() ? "none" : hint) + ")" : value,
                index,
                selected,
                focused));
        box.setMaximumRowCount(20);
        box.addActionListener(e -> changed.run());
        return box;
    }

    @SuppressWarnings("serial") // never serialised
    private JTextField textField(Runnable changed) {
        JTextField field = new JTextField(parameter.kind() == Parameter.Kind.NUMBER ? 9 : 14) {
            @Override
            protected void paintComponent(Graphics g) {
                super.paintComponent(g);
                if (!getText().isEmpty() || !isEnabled()) return;
                ((Graphics2D) g)
                        .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                g.setColor(new Color(0x707070));
                g.drawString(hint, getInsets().left + 1, getBaseline(getWidth(), getHeight()));
            }
        };
        field.addCaretListener(e -> changed.run());
        return field;
    }

    private JButton browser() {
        JButton button = new JButton("…");
        button.setMargin(new Insets(0, 4, 0, 4));
        button.addActionListener(e -> {
            FileDialog chooser = new FileDialog(
                    (Dialog) SwingUtilities.getWindowAncestor(button),
                    parameter.fullLabel(),
                    parameter.kind() == Parameter.Kind.OUTPUT_FILE ? FileDialog.SAVE : FileDialog.LOAD);
            chooser.setVisible(true);
            if (chooser.getFile() != null) set(new File(chooser.getDirectory(), chooser.getFile()).getPath());
        });
        return button;
    }

    /** Adds the label and the control to a panel with a grid-bag layout. */
    void addTo(JPanel panel, int column, int line) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 2 * column;
        place.gridy = line;
        place.anchor = GridBagConstraints.WEST;
        place.insets = new Insets(1, column == 0 ? 4 : 16, 1, 4);
        panel.add(label, place);
        place.gridx++;
        place.insets = new Insets(1, 2, 1, 4);
        place.fill = GridBagConstraints.HORIZONTAL;
        place.weightx = 1;
        panel.add(row, place);
    }

    /** What the user entered; empty for the default. */
    String get() {
        if (control instanceof JCheckBox box) return box.isSelected() ? "true" : "";
        return control instanceof JTextField field
                ? field.getText().strip()
                : String.valueOf(((JComboBox<?>) control).getSelectedItem());
    }

    void set(String value) {
        if (control instanceof JCheckBox box) {
            box.setSelected(value.equals("true"));
        } else if (control instanceof JTextField field) {
            field.setText(value);
        } else {
            ((JComboBox<?>) control).setSelectedIndex(parameter.choices().indexOf(value) + 1);
        }
    }

    void update(boolean enabled, String newHint) {
        hint = newHint;
        label.setEnabled(enabled);
        for (Component part : row.getComponents()) part.setEnabled(enabled);
        if (control instanceof JTextField) control.setBackground(enabled ? Color.WHITE : row.getBackground());
        control.repaint();
    }

    boolean isEnabled() {
        return control.isEnabled();
    }

    void select() {
        control.requestFocusInWindow();
        if (control instanceof JTextField field) field.selectAll();
    }
}
