package stabilitymaps.internal.ui.window;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.ui.look.Desk;

/** The one window that shows the roots of the pixel last clicked. */
final class InspectorWindow {
    private static JFrame frame;
    private static RootsPanel panel;

    private InspectorWindow() {}

    /** Shows the roots at a pixel, beside the map's window. It is called on the event thread. */
    static void inspect(MapData map, int[] pixel, Window beside) {
        if (frame == null || !frame.isDisplayable()) {
            panel = new RootsPanel(true);
            frame = new JFrame("Roots at the clicked point");
            frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
            frame.add(panel);
            frame.setAutoRequestFocus(false);
            Desk.fit(frame);
        }
        if (!frame.isShowing() || frame.getBounds().intersects(beside.getBounds())) {
            Rectangle screen = Desk.screen(beside);
            int room = Math.max(beside.getX() - screen.x, screen.x + screen.width - beside.getX() - beside.getWidth());
            Desk.place(
                    frame,
                    new Dimension(
                            Math.min(frame.getWidth(), Math.max(room, 320)),
                            Math.min(frame.getHeight(), Math.max(beside.getHeight(), 480))),
                    beside);
        }
        panel.show(
                map,
                IntStream.range(0, map.axes().size())
                        .mapToDouble(i -> map.axes().get(i).value(pixel[i]))
                        .toArray());
        frame.setVisible(true);
    }
}
