package stabilitymaps.internal.ui.dialog;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.border.TitledBorder;
import stabilitymaps.internal.task.Section;
import stabilitymaps.internal.ui.look.Look;

/** The fields of one section that apply, in columns and without gaps. */
@SuppressWarnings("serial") // never serialised
final class SectionPanel extends JPanel {
    private final Section section;
    private final List<Field> fields;
    private final int columns;
    private final JPanel grid = new JPanel(new GridBagLayout());

    SectionPanel(Section section, List<Field> fields, int columns) {
        super(new BorderLayout());
        this.section = section;
        this.fields = fields;
        this.columns = columns;
        add(grid, BorderLayout.NORTH);
        if (section.common()) {
            TitledBorder border = BorderFactory.createTitledBorder(section.title());
            border.setTitleFont(Look.font(Font.BOLD, 1));
            setBorder(border);
        }
        arrange();
    }

    Section section() {
        return section;
    }

    boolean isEmpty() {
        return fields.stream().noneMatch(Field::applies);
    }

    void arrange() {
        int index = 0;
        for (Field field : fields) {
            field.placeIn(grid, index % columns, index / columns);
            if (field.applies()) index++;
        }
        grid.revalidate();
    }
}
