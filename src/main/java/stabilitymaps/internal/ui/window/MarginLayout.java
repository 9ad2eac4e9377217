package stabilitymaps.internal.ui.window;

import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.awt.Panel;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** ImageJ's layout of an image window, with room kept for axes round the image and for a report to its left. */
final class MarginLayout implements LayoutManager {
    private static final int LEAST = 64;
    /** The new size arrives a little after the news that a window is maximised or restored. */
    private static final long MAXIMISING_NANOS = 700_000_000;

    private final ImageWindow window;
    private final LayoutManager usual;
    private final Color background;
    private final MapMargins margins;
    private final Container inner = new Inner();
    private Component report;
    private long stateChanged = System.nanoTime() - MAXIMISING_NANOS;

    /** Takes over a window's layout. The axes are off at first. */
    MarginLayout(ImageWindow window, MapMargins margins) {
        this.window = window;
        this.margins = margins;
        usual = window.getLayout();
        background = window.getBackground();
        margins.setVisible(false);
        window.setLayout(this);
        window.add(margins);
        window.addWindowStateListener(e -> {
            if (((e.getOldState() ^ e.getNewState()) & Frame.MAXIMIZED_BOTH) == 0) return;
            stateChanged = System.nanoTime();
            window.invalidate();
            window.validate();
        });
    }

    void setAxes(boolean on) {
        margins.setVisible(on);
        window.setBackground(on ? Color.WHITE : background);
        window.invalidate();
    }

    void setReport(JComponent content) {
        // An image window does not paint Swing's components unless they are in one of AWT's.
        Panel holder = new Panel(new BorderLayout());
        holder.add(content);
        report = holder;
        window.add(report);
    }

    boolean hasReport() {
        return report != null;
    }

    /** What the window needs beside the image. */
    Dimension room() {
        Dimension all = preferredLayoutSize(window);
        Dimension canvas = window.getCanvas().getPreferredSize();
        Insets small = window.getInsets();
        Insets bare = window.getInsets(false);
        return new Dimension(
                all.width - canvas.width - 2 * (small.left - bare.left),
                all.height - canvas.height - 2 * (small.top - bare.top));
    }

    private Insets axes() {
        return margins.isVisible() ? MapMargins.insets() : new Insets(0, 0, 0, 0);
    }

    @Override
    public Dimension preferredLayoutSize(Container parent) {
        return usual.preferredLayoutSize(inner);
    }

    @Override
    public Dimension minimumLayoutSize(Container parent) {
        return usual.minimumLayoutSize(inner);
    }

    @Override
    public void layoutContainer(Container parent) {
        ImageCanvas canvas = window.getCanvas();
        Insets axes = axes();
        boolean toFit = canvas.getScaleToFit();
        // ImageJ would fill the whole window with the image, margins and all.
        boolean maximising = System.nanoTime() - stateChanged < MAXIMISING_NANOS;
        if (maximising) {
            canvas.setSourceRect(new Rectangle(
                    window.getImagePlus().getWidth(), window.getImagePlus().getHeight()));
        }
        if (toFit || maximising) fill(canvas);
        canvas.setScaleToFit(false);
        usual.layoutContainer(inner);
        canvas.setScaleToFit(toFit);
        // A stack's slider goes under the axis.
        for (Component part : ownParts()) {
            if (part != canvas) part.setLocation(part.getX(), part.getY() + axes.bottom);
        }
        margins.setBounds(
                canvas.getX() - axes.left,
                canvas.getY() - axes.top,
                canvas.getWidth() + axes.left + axes.right,
                canvas.getHeight() + axes.top + axes.bottom);
        if (report == null) return;
        Insets edge = window.getInsets(false);
        int top = edge.top + ImageWindow.VGAP;
        report.setBounds(edge.left, top, report.getPreferredSize().width, window.getHeight() - top - edge.bottom);
    }

    private void fill(ImageCanvas canvas) {
        Rectangle seen = canvas.getSrcRect();
        Dimension rest = room();
        double zoom = Math.min(
                Math.max(LEAST, window.getWidth() - rest.width) / seen.getWidth(),
                Math.max(LEAST, window.getHeight() - rest.height) / seen.getHeight());
        canvas.setMagnification(zoom);
        canvas.setSize((int) (seen.width * canvas.getMagnification()), (int) (seen.height * canvas.getMagnification()));
    }

    private List<Component> ownParts() {
        return Stream.of(window.getComponents())
                .filter(part -> part != margins && part != report)
                .toList();
    }

    @Override
    public void addLayoutComponent(String name, Component part) {
        usual.addLayoutComponent(name, part);
    }

    @Override
    public void removeLayoutComponent(Component part) {
        usual.removeLayoutComponent(part);
    }

    /** The window as ImageJ's layout is shown it: with wider edges, and without our parts. */
    @SuppressWarnings("serial") // never serialised
    private final class Inner extends Container {
        @Override
        public int getComponentCount() {
            return ownParts().size();
        }

        @Override
        public Component getComponent(int index) {
            return ownParts().get(index);
        }

        @Override
        public Dimension getSize() {
            // ImageJ would give its canvas a negative size.
            Insets edge = getInsets();
            return new Dimension(
                    Math.max(window.getWidth(), edge.left + edge.right + LEAST),
                    Math.max(window.getHeight(), edge.top + edge.bottom + LEAST));
        }

        @Override
        public Insets getInsets() {
            Insets edge = window.getInsets();
            Insets axes = axes();
            int side = report == null ? 0 : report.getPreferredSize().width;
            return new Insets(
                    edge.top + axes.top,
                    edge.left + axes.left + side,
                    edge.bottom + axes.bottom,
                    edge.right + axes.right);
        }
    }
}
