package stabilitymaps.internal.ui.dialog;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.FileDialog;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.ui.look.ChoiceBox;
import stabilitymaps.internal.ui.look.Look;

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
        Runnable edited = () -> {
            mark(false);
            changed.run();
        };
        control = switch (parameter.kind()) {
            case FLAG -> checkBox(edited);
            case CHOICE -> comboBox(edited);
            default -> textField(edited);
        };
        control.setName(parameter.name());
        control.setToolTipText(parameter.name() + ": " + parameter.description());
        label.setToolTipText(control.getToolTipText());
        label.setLabelFor(control);
        row.add(control);
        if (isFile()) row.add(browser(), BorderLayout.EAST);
        mark(false);
    }

    private boolean isFile() {
        return parameter.kind() == Parameter.Kind.INPUT_FILE || parameter.kind() == Parameter.Kind.OUTPUT_FILE;
    }

    private JCheckBox checkBox(Runnable changed) {
        JCheckBox box = new JCheckBox();
        box.addItemListener(e -> changed.run());
        return box;
    }

    private ChoiceBox comboBox(Runnable changed) {
        ChoiceBox box = new ChoiceBox(
                parameter,
                Stream.concat(Stream.of(""), parameter.choices().stream()).toList());
        box.addActionListener(e -> changed.run());
        return box;
    }

    @SuppressWarnings("serial") // never serialised
    private JTextField textField(Runnable changed) {
        JTextField field = new JTextField(parameter.kind() == Parameter.Kind.NUMBER ? 8 : 11) {
            @Override
            protected void paintComponent(Graphics g) {
                super.paintComponent(g);
                if (!getText().isEmpty()) return;
                ((Graphics2D) g)
                        .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                g.setColor(Look.faint(this));
                g.drawString(hint, getInsets().left + 1, getBaseline(getWidth(), getHeight()));
            }
        };
        String[] last = {""};
        field.addCaretListener(e -> {
            if (last[0].equals(field.getText())) return;
            last[0] = field.getText();
            changed.run();
        });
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

    /** Adds the label and the control to a panel with a grid-bag layout, or moves them within it. */
    void placeIn(JPanel panel, int column, int line) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 2 * column;
        place.gridy = line;
        place.anchor = GridBagConstraints.WEST;
        place.insets = new Insets(0, Look.px(column == 0 ? 4 : 16), 0, 4);
        put(panel, label, place);
        place.gridx++;
        place.insets = new Insets(0, 0, 0, 2);
        place.fill = GridBagConstraints.HORIZONTAL;
        place.weightx = 1;
        put(panel, row, place);
    }

    private static void put(JPanel panel, JComponent part, GridBagConstraints place) {
        if (part.getParent() != panel) panel.add(part);
        ((GridBagLayout) panel.getLayout()).setConstraints(part, place);
    }

    /** What the user entered; empty for the default. */
    String get() {
        if (control instanceof JCheckBox box) return box.isSelected() ? "true" : "";
        return control instanceof JTextField field ? field.getText().strip() : ((ChoiceBox) control).key();
    }

    void set(String value) {
        if (control instanceof JCheckBox box) {
            box.setSelected(value.equals("true"));
        } else if (control instanceof JTextField field) {
            field.setText(value);
        } else {
            ((ChoiceBox) control).setSelectedItem(value);
        }
    }

    /** Shows or hides it, and says whether that is a change. */
    boolean update(boolean applies, String newHint) {
        boolean change = applies != applies();
        hint = newHint;
        if (control instanceof ChoiceBox box) box.setDefault(newHint);
        label.setVisible(applies);
        row.setVisible(applies);
        control.setEnabled(applies);
        control.repaint();
        return change;
    }

    boolean applies() {
        return row.isVisible();
    }

    /** How directly a message speaks of it, with the lowest first: it asks for it, names it, or names its file; else −1. */
    int mentionIn(String message) {
        if (Pattern.compile("\\bgive " + parameter.name() + "\\b")
                        .matcher(message)
                        .find()
                && get().isEmpty()) {
            return 0;
        }
        Matcher name = Pattern.compile("^" + parameter.name() + "\\b|(?<![\\w-])" + parameter.name() + "(?= = )")
                .matcher(message);
        if (name.find()) return 1 + name.start();
        return isFile() && !get().isEmpty() && message.contains(new File(get()).getName()) ? message.length() + 1 : -1;
    }

    /** Marks it as the cause of an error, or takes the mark away. */
    void mark(boolean wrong) {
        int width = Look.px(1.4);
        row.setBorder(
                wrong
                        ? BorderFactory.createLineBorder(Look.error(), width)
                        : BorderFactory.createEmptyBorder(width, width, width, width));
        label.setForeground(wrong ? Look.error() : UIManager.getColor("Label.foreground"));
    }

    /** Brings it into sight, with the cursor in it. */
    void select() {
        row.scrollRectToVisible(new Rectangle(row.getSize()));
        control.requestFocusInWindow();
        if (control instanceof JTextField field) field.selectAll();
    }
}
