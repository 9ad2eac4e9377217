package stabilitymaps.internal.ui.explorer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.geom.Point2D;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.look.Look;
import stabilitymaps.internal.ui.look.ProgressBar;
import stabilitymaps.internal.ui.window.RootsPanel;

/** A map that follows its sliders, with the roots at the cursor. Everything here runs on the event thread. */
public final class ExplorerWindow {
    private static final int SMALLEST_BOX = 5;
    private static final String HINT = "Drag a box to zoom in.";

    private volatile boolean cancelled;
    private final Preview preview = new Preview(view -> EventQueue.invokeLater(() -> show(view)));
    private final ExplorerControls controls = new ExplorerControls(this::request);
    private final RootsPanel roots = new RootsPanel(false);
    private final JLabel status = new JLabel(HINT);
    private final JComponent canvas = new Picture();
    private final ProgressBar progress = new ProgressBar();
    private final JButton asMap = Look.button("Open as map", this::openAsMap);
    private final JButton cancel = Look.button("Cancel", () -> cancelled = true);
    private final BiConsumer<Options, Monitor> opener;
    private Preview.View view;
    private Rectangle box;
    /** Whether a frame has come since the last change. */
    private boolean current;

    private ExplorerWindow(BiConsumer<Options, Monitor> opener) {
        this.opener = opener;
        JFrame frame = new JFrame("Stability Explorer");
        JPanel side = new JPanel(new BorderLayout());
        side.add(controls, BorderLayout.NORTH);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 6, 4));
        buttons.add(asMap);
        buttons.add(Look.button("Zoom out", () -> {
            controls.resetZoom();
            request();
        }));
        buttons.add(progress);
        buttons.add(cancel);
        cancel.setVisible(false);
        buttons.add(status);
        status.setName("status");
        JScrollPane scrolling = Look.scrolling(side);
        scrolling.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        side.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 10));
        if (Desk.isWide()) {
            frame.add(scrolling, BorderLayout.WEST);
            frame.add(roots, BorderLayout.EAST);
        } else {
            JTabbedPane tabs = new JTabbedPane();
            tabs.addTab("Settings", scrolling);
            tabs.addTab("Roots at the cursor", roots);
            frame.add(tabs, BorderLayout.WEST);
        }
        frame.add(canvas, BorderLayout.CENTER);
        frame.add(buttons, BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent e) {
                preview.stop();
            }
        });
        Desk.fit(Look.scaled(frame));
        Desk.place(frame);
        frame.setVisible(true);
    }

    /** Opens an Explorer. {@code opener} makes an ordinary map of some options, and is called on a thread of its own. */
    public static void open(BiConsumer<Options, Monitor> opener) {
        EventQueue.invokeLater(() -> new ExplorerWindow(opener));
    }

    private void request() {
        roots.clear();
        current = false;
        status.setText("Computing…");
        preview.request(controls.options(), Math.max(200, canvas.getWidth()), Math.max(200, canvas.getHeight()));
    }

    private void show(Preview.View next) {
        view = next;
        current = true;
        if (!next.last()) roots.clear();
        status.setText(!next.problem().isEmpty() ? next.problem() : next.last() ? HINT : "Refining…");
        status.setForeground(next.problem().isEmpty() ? Look.text() : Look.error());
        canvas.repaint();
    }

    private void openAsMap() {
        Options options = controls.options();
        setBusy(true);
        Background.thread("Stability Maps").execute(() -> {
            try {
                opener.accept(options, new Monitor() {
                    @Override
                    public void progress(double fraction) {
                        progress.progress(fraction);
                    }

                    @Override
                    public boolean cancelled() {
                        return cancelled;
                    }

                    @Override
                    public void note(String message) {
                        EventQueue.invokeLater(() -> status.setText(message));
                    }
                });
            } finally {
                EventQueue.invokeLater(() -> setBusy(false));
            }
        });
    }

    private void setBusy(boolean busy) {
        cancelled = false;
        asMap.setEnabled(!busy);
        progress.setBusy(busy);
        cancel.setVisible(busy);
    }

    /** The picture, and the box that is being dragged over it. */
    @SuppressWarnings("serial") // never serialised
    private final class Picture extends JComponent {
        Picture() {
            setName("map");
            setPreferredSize(new Dimension(Look.px(600), Look.px(540)));
            MouseAdapter mouse = new Mouse();
            addMouseListener(mouse);
            addMouseMotionListener(mouse);
            addComponentListener(new ComponentAdapter() {
                @Override
                public void componentResized(ComponentEvent e) {
                    request();
                }
            });
        }

        @Override
        protected void paintComponent(Graphics g) {
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, getWidth(), getHeight());
            if (view != null && view.picture() != null) g.drawImage(view.picture(), 0, 0, null);
            if (box == null) return;
            g.drawRect(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
            g.setColor(Color.BLACK);
            g.drawRect(box.x, box.y, box.width, box.height);
        }
    }

    /** Shows the roots under the cursor, and zooms to a dragged box. */
    private final class Mouse extends MouseAdapter {
        private Point2D start;

        @Override
        public void mouseMoved(MouseEvent e) {
            if (current && view.last() && view.contains(e.getPoint())) {
                roots.show(view.map(), view.value(0, e.getPoint()), view.value(1, e.getPoint()));
            }
        }

        @Override
        public void mousePressed(MouseEvent e) {
            start = view != null && view.contains(e.getPoint()) ? e.getPoint() : null;
        }

        @Override
        public void mouseDragged(MouseEvent e) {
            if (start == null) return;
            box = new Rectangle(e.getPoint());
            box.add(start);
            canvas.repaint();
        }

        @Override
        public void mouseReleased(MouseEvent e) {
            if (box != null && Math.min(box.width, box.height) >= SMALLEST_BOX && view.map() != null) {
                for (int axis = 0; axis < 2; axis++) {
                    double from = view.value(axis, start);
                    double to = view.value(axis, e.getPoint());
                    if (from != to) controls.zoom(axis, from, to);
                }
                request();
            }
            box = null;
            canvas.repaint();
        }
    }
}
