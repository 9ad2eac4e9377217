package stabilitymaps.internal.ui.imagej;

import java.awt.Rectangle;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import stabilitymaps.internal.engine.map.MapData;

/** The one window that shows the roots of the pixel last clicked. */
final class InspectorWindow {
    private static JFrame frame;
    private static RootsPanel panel;

    private InspectorWindow() {}

    /** Shows the roots at a pixel. It is called on the event thread. */
    static void inspect(MapData map, int[] pixel) {
        if (frame == null) {
            panel = new RootsPanel(true);
            frame = new JFrame("Roots at the clicked point");
            frame.add(panel);
            frame.pack();
            frame.setAutoRequestFocus(false);
            Rectangle screen = frame.getGraphicsConfiguration().getBounds();
            frame.setLocation(screen.x + screen.width - frame.getWidth(), screen.y + 60);
        }
        panel.show(
                map,
                IntStream.range(0, map.axes().size())
                        .mapToDouble(i -> map.axes().get(i).value(pixel[i]))
                        .toArray());
        frame.setVisible(true);
    }
}
