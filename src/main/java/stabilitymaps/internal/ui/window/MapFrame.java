package stabilitymaps.internal.ui.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.concurrent.CancellationException;
import javax.swing.SwingUtilities;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.output.GradedProcessor;
import stabilitymaps.internal.formats.output.MapCalibration;
import stabilitymaps.internal.formats.output.MapOverlay;
import stabilitymaps.internal.formats.output.MapTracker;
import stabilitymaps.internal.formats.output.StoredMap;
import stabilitymaps.internal.task.Summary;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.look.Look;

/**
 * What an ordinary image window gains while its image holds a map: axes, graded colours, a reading at the cursor, and the
 * roots on a click. The window itself is never replaced, since that would change which image is active.
 */
final class MapFrame {
    private static final int COMFORTABLE_SIZE = 512;

    private final ImagePlus image;
    private final MapTracker tracker;
    private final MapMargins margins = new MapMargins();
    private ImageWindow window;
    private MarginLayout layout;
    /** The map whose axes are shown, and the one that the image's overlay and calibration were made for; null for none. */
    private MapData shown, dressed;

    private boolean touched = true;
    private boolean due = true;
    /** Whether the image had a boundary, and lost its calibration here: both come back with its axes. */
    private boolean boundary, uncalibrated;

    private boolean sought;
    private boolean presenting;

    MapFrame(ImagePlus image) {
        this.image = image;
        tracker = new MapTracker(image);
    }

    /** Says that the pixels may have changed. */
    void touch() {
        touched = true;
    }

    /** Dresses a new map's window at once, and finds room for it. */
    void present(Summary report) {
        presenting = true;
        if (window == null) attach();
        if (report != null) layout.setReport(new ReportPanel(report));
        update();
        presenting = false;
        fit(true);
    }

    /** Brings the window up to date. */
    void update() {
        if (image.isLocked() || image.getWindow() == null) return;
        try {
            if (image.getWindow() != window) attach();
            if (touched) look();
            // A macro may hold on to the processor, or count the overlay.
            if (due && !IJ.isMacro()) dress();
            margins.follow(window.getCanvas());
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NullPointerException e) {
            touched = true; // ImageJ has no lock for it: a script is changing or closing the image just now
        }
    }

    private void attach() {
        window = image.getWindow();
        layout = new MarginLayout(window, margins);
        Mouse mouse = new Mouse();
        window.getCanvas().addMouseListener(mouse);
        window.getCanvas().addMouseMotionListener(mouse);
        shown = null;
        touched = true;
    }

    private void look() {
        touched = false;
        due = true;
        if (image.changes) tracker.forget();
        MapData map = tracker.map().orElse(null);
        if (map == null && !sought && StoredMap.isStrayCrop(image)) seek();
        boolean moved = !sameAxes(map, shown);
        shown = map;
        margins.show(map, image.getProcessor());
        if (!moved) return;
        layout.setAxes(map != null);
        if (map == null) {
            window.pack();
        } else if (!presenting) {
            fit(dressed == null && !IJ.isMacro() && !image.changes);
        }
    }

    private static boolean sameAxes(MapData one, MapData other) {
        return one == null || other == null ? one == other : one.axes().equals(other.axes());
    }

    /** A crop that was saved on its own is placed by computing its map again. */
    private void seek() {
        sought = true;
        Background.thread("Stability Maps").execute(() -> {
            try {
                StoredMap.of(image, new Monitor() {
                    @Override
                    public boolean cancelled() {
                        return image.getWindow() == null;
                    }

                    @Override
                    public void note(String message) {
                        // Nobody asked for this.
                    }
                });
                tracker.forget();
                EventQueue.invokeLater(this::touch);
            } catch (InputException | CancellationException e) {
                return; // it stays an ordinary image
            }
        });
    }

    /** The changes to the image itself. */
    private void dress() {
        due = false;
        if (shown != null) GradedProcessor.install(image, shown);
        if (image.getProcessor() instanceof GradedProcessor graded && graded.setEdited(shown == null)) {
            image.updateAndDraw();
        }
        margins.show(shown, image.getProcessor());
        if (shown == null ? sought && dressed == null : sameAxes(shown, dressed)) return;
        dressed = shown;
        boundary |= MapOverlay.remove(image, shown == null);
        if (shown != null && boundary) MapOverlay.add(image, shown);
        // A scale that the user has set is left alone.
        boolean own = uncalibrated && !image.getCalibration().scaled() || MapCalibration.isOwn(image);
        if (own && shown != null) MapCalibration.apply(image, shown);
        uncalibrated = own && shown == null && (uncalibrated || StoredMap.hasMoved(image));
        if (uncalibrated) image.setCalibration(null);
        image.repaintWindow();
    }

    /** Zooms so that two maps fit side by side, under ImageJ's own window. It moves if it is new or covers an image. */
    private void fit(boolean fresh) {
        Rectangle screen = Desk.screen(window);
        Dimension rest = layout.room();
        int bar = IJ.getInstance() == null ? 0 : IJ.getInstance().getHeight();
        double across = (layout.hasReport() ? screen.width : screen.width / 2) - rest.width;
        double up = screen.height - bar - rest.height;
        double most = Math.min(
                (double) Look.px(COMFORTABLE_SIZE) / Math.max(image.getWidth(), image.getHeight()),
                Math.min(Math.max(200, across) / image.getWidth(), Math.max(200, up) / image.getHeight()));
        double zoom = Math.min(32, most >= 3 ? Math.floor(most) : most >= 0.5 ? Math.floor(8 * most) / 8 : most);
        ImageCanvas canvas = window.getCanvas();
        canvas.setSourceRect(new Rectangle(image.getWidth(), image.getHeight()));
        canvas.setMagnification(zoom);
        canvas.setSize((int) (image.getWidth() * zoom), (int) (image.getHeight() * zoom));
        // On X11 this limits the size, and ImageJ has set it for the image alone.
        window.setMaximizedBounds(screen);
        window.invalidate();
        Dimension size = window.getPreferredSize();
        if (fresh || Desk.coversImage(window, size)) {
            Desk.place(window, size, null);
        } else {
            Desk.fit(window);
        }
    }

    /** Reads out the pixel at the cursor, and inspects one that is clicked. */
    private final class Mouse extends MouseAdapter {
        private boolean selected;

        @Override
        public void mouseMoved(MouseEvent e) {
            ImageCanvas canvas = window.getCanvas();
            if (shown != null) tracker.showReading(canvas.offScreenX(e.getX()), canvas.offScreenY(e.getY()));
            // By the time that a press arrives here, ImageJ has replaced the selection.
            selected = image.getRoi() != null;
        }

        @Override
        public void mouseClicked(MouseEvent e) {
            boolean plain =
                    SwingUtilities.isLeftMouseButton(e) && !selected && Toolbar.getToolId() == Toolbar.RECTANGLE;
            selected = image.getRoi() != null;
            if (!plain || shown == null) return;
            ImageCanvas canvas = window.getCanvas();
            int[] pixel = {
                canvas.offScreenX(e.getX()),
                image.getHeight() - 1 - canvas.offScreenY(e.getY()),
                image.getCurrentSlice() - 1
            };
            InspectorWindow.inspect(shown, pixel, window);
        }
    }
}
