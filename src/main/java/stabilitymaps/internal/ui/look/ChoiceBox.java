package stabilitymaps.internal.ui.look;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Words;

/** A list of a parameter's choices in words. */
@SuppressWarnings("serial") // never serialised
public final class ChoiceBox extends JComboBox<ChoiceBox.Choice> {
    /** One entry. Its key is empty if it stands for the default. */
    public final class Choice {
        private final String key;

        private Choice(String key) {
            this.key = key;
        }

        @Override
        public String toString() {
            if (!key.isEmpty()) return parameter.inWords(key);
            if (parameter.choices().contains(usual)) return parameter.inWords(usual);
            return usual.isEmpty() ? "None" : Words.capitalised(usual);
        }
    }

    private final Parameter parameter;
    private String usual = "";

    /** A list of some choices. An empty one stands for the default, and is shown faintly. */
    public ChoiceBox(Parameter parameter, List<String> keys) {
        this.parameter = parameter;
        keys.forEach(key -> addItem(new Choice(key)));
        setName(parameter.name());
        setMaximumRowCount(20);
        setRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, Object value, int index, boolean selected, boolean focused) {
                boolean isDefault = value instanceof Choice choice && choice.key.isEmpty();
                // In the open list the default must not pass for the choice that it now is.
                Component entry = super.getListCellRendererComponent(
                        list, isDefault && index >= 0 ? "Default: " + value : value, index, selected, focused);
                return index < 0 || group(index).equals(group(index - 1)) ? entry : headed(group(index), entry, list);
            }
        });
    }

    private String group(int index) {
        return index < 0 ? "" : parameter.groupOf(getItemAt(index).key);
    }

    /** The first entry of a group carries the group's heading, so that no heading can be chosen. */
    private static Component headed(String heading, Component entry, JList<?> list) {
        JLabel label = new JLabel(heading);
        label.setFont(list.getFont().deriveFont(Font.BOLD));
        label.setBorder(BorderFactory.createEmptyBorder(Look.px(5), 1, 1, 1));
        JPanel both = new JPanel(new BorderLayout());
        both.setBackground(list.getBackground());
        both.add(label, BorderLayout.NORTH);
        both.add(entry, BorderLayout.CENTER);
        return both;
    }

    /** Says what the default is now: a choice, or a few words. */
    public void setDefault(String choice) {
        usual = choice;
        repaint();
    }

    public String key() {
        return getItemAt(getSelectedIndex()).key;
    }

    /** Takes a key too. One that is not on offer selects the first entry. */
    @Override
    public void setSelectedItem(Object item) {
        super.setSelectedItem(
                item instanceof String key
                        ? IntStream.range(0, getItemCount())
                                .mapToObj(this::getItemAt)
                                .filter(choice -> choice.key.equals(key))
                                .findFirst()
                                .orElse(getItemAt(0))
                        : item);
    }
}
