package stabilitymaps.internal.ui.window;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Timer;
import stabilitymaps.internal.formats.output.MapOverlay;
import stabilitymaps.internal.formats.output.StoredMap;
import stabilitymaps.internal.task.Summary;
import stabilitymaps.internal.ui.look.Background;

/**
 * Keeps axes round every image that holds a map, however it came to be shown: made, opened, duplicated, cropped, or
 * brought out of batch mode. It runs on the event thread.
 */
public final class MapWatcher implements ImageListener {
    private static final int PERIOD_MS = 80;
    private static MapWatcher running;

    private final Map<ImagePlus, MapFrame> frames = new IdentityHashMap<>();
    /** ImageJ tells nobody of a zoom, or of a macro's end. */
    private final Timer timer = new Timer(PERIOD_MS, e -> tick());

    private MapWatcher() {}

    /** Starts to watch, if there is a screen. The images that are open already are taken in too. */
    public static void start() {
        if (!GraphicsEnvironment.isHeadless()) EventQueue.invokeLater(MapWatcher::instance);
    }

    private static MapWatcher instance() {
        if (running == null) {
            running = new MapWatcher();
            ImagePlus.addImageListener(running);
            for (Window window : Window.getWindows()) {
                if (window instanceof ImageWindow shown && shown.isShowing()) running.imageOpened(shown.getImagePlus());
            }
        }
        return running;
    }

    /** Shows a new map in a free part of the screen, with a report beside it unless that is null. */
    public static void show(ImagePlus image, Summary report) {
        image.show();
        Background.onEventThread(() -> {
            instance().imageOpened(image);
            MapFrame frame = running.frames.get(image);
            if (frame != null) frame.present(report);
        });
    }

    @Override
    public void imageOpened(ImagePlus image) {
        if (image == null || image.getWindow() == null || frames.containsKey(image)) return;
        // A projection of a stack inherits the boundaries alone, and must lose them.
        if (!StoredMap.isMap(image) && !MapOverlay.hasBoundary(image)) return;
        frames.put(image, new MapFrame(image));
        timer.start();
    }

    @Override
    public void imageUpdated(ImagePlus image) {
        imageOpened(image);
        if (frames.containsKey(image)) frames.get(image).touch();
    }

    @Override
    public void imageClosed(ImagePlus image) {
        tick();
    }

    private void tick() {
        frames.keySet().removeIf(image -> image.getWindow() == null);
        if (frames.isEmpty()) timer.stop();
        List.copyOf(frames.values()).forEach(MapFrame::update);
    }
}
