package stabilitymaps.internal.installed;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.io.File;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Makes the manual's picture of the plugin at work, in a real ImageJ. scripts/pictures starts it. */
public final class Screenshot {
    private Screenshot() {}

    /** The arguments are ImageJ's folder and the file to write. */
    public static void main(String[] arguments) throws Exception {
        try {
            ImageJ.main(new String[] {"-port0", "-ijpath", arguments[0]});
            EventQueue.invokeAndWait(() -> IJ.getInstance().setLocation(0, 0));
            IJ.run("Alpha-Time Step Map", "iterations=2");
            ImageCanvas canvas =
                    ImageJUser.await(() -> WindowManager.getCurrentImage().getCanvas());
            Robot robot = new Robot();
            robot.delay(1500);
            java.awt.Point corner = canvas.getLocationOnScreen();
            robot.mouseMove(corner.x + canvas.getWidth() * 55 / 100, corner.y + canvas.getHeight() * 68 / 100);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            robot.delay(2500);
            robot.mouseMove(corner.x + canvas.getWidth() * 55 / 100 + 1, corner.y + canvas.getHeight() * 68 / 100);
            robot.delay(500);
            Rectangle all = Stream.of(Window.getWindows())
                    .filter(Window::isShowing)
                    .map(Window::getBounds)
                    .reduce(Rectangle::union)
                    .orElseThrow();
            ImageIO.write(robot.createScreenCapture(all), "png", new File(arguments[1]));
        } catch (Exception e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }
}
