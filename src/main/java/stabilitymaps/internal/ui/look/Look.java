package stabilitymaps.internal.ui.look;

import ij.Prefs;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;

/** Colours from the theme, and sizes from Edit > Options > Appearance > GUI scale. */
public final class Look {
    private Look() {}

    public static double scale() {
        return Prefs.getGuiScale();
    }

    /** A length in pixels at the GUI scale. */
    public static int px(double length) {
        return (int) Math.round(length * scale());
    }

    /** Scales the theme's fonts in a component and all within it. Fonts that were set by hand are left. */
    public static <T extends Component> T scaled(T component) {
        if (component instanceof Container container) {
            Stream.of(container.getComponents()).forEach(Look::scaled);
        }
        if (scale() != 1
                && component instanceof JComponent
                && component.isFontSet()
                && component.getFont() instanceof UIResource) {
            component.setFont(component.getFont().deriveFont((float)
                    (scale() * component.getFont().getSize2D())));
        }
        return component;
    }

    /** The theme's font for labels in a style, and so many times its size. */
    public static Font font(int style, double size) {
        Font usual = UIManager.getFont("Label.font");
        return usual.deriveFont(style, (float) (size * scale() * usual.getSize2D()));
    }

    public static Font monospaced() {
        return new Font(Font.MONOSPACED, Font.PLAIN, px(11));
    }

    /** The colour of ordinary text. */
    public static Color text() {
        return new Color(UIManager.getColor("Label.foreground").getRGB());
    }

    /** A colour for lesser text in a component: its own, a little nearer to its background. */
    public static Color faint(Component component) {
        int fore = component.getForeground().getRGB();
        int back = component.getBackground().getRGB();
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (3 * (fore >> shift & 255) + 2 * (back >> shift & 255)) / 5 << shift;
        }
        return new Color(rgb);
    }

    private static Color onPanel(int light, int dark) {
        Color panel = UIManager.getColor("Panel.background");
        return new Color(panel.getRed() + panel.getGreen() + panel.getBlue() < 384 ? dark : light);
    }

    public static Color error() {
        return onPanel(0xb00020, 0xffa0a0);
    }

    public static Color warning() {
        return onPanel(0x8a5300, 0xffc966);
    }

    public static Color good() {
        return onPanel(0x175f9e, 0x9ccdf5);
    }

    /** Text that wraps, and looks like a label. */
    public static JTextArea paragraph() {
        JTextArea text = new JTextArea();
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        text.setFont(font(Font.PLAIN, 1));
        text.setForeground(text());
        return text;
    }

    /** A button that is named as it is labelled. */
    public static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.setName(text);
        button.addActionListener(e -> action.run());
        return button;
    }

    /** A frameless view of a component, which scrolls if the screen is too small for it. */
    public static JScrollPane scrolling(Component content) {
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(px(16));
        return pane;
    }
}
