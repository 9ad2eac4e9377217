package stabilitymaps.internal.ui.look;

import ij.IJ;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.swing.Timer;

/** Finds room for a window on the screen. */
public final class Desk {
    private static final int SETTLING_MS = 200;

    private Desk() {}

    /** The part of the screen that a window may use. */
    public static Rectangle screen(Window window) {
        return GUI.getMaxWindowBounds(IJ.getInstance() == null || window.isShowing() ? window : IJ.getInstance());
    }

    /** Whether three columns of controls fit on the screen at the GUI scale. */
    public static boolean isWide() {
        return GUI.getMaxWindowBounds(IJ.getInstance()).width >= Look.px(1250);
    }

    /** Packs a window, but to no more than the screen, and keeps it on the screen. */
    public static void fit(Window window) {
        if (!window.isDisplayable()) window.pack();
        Rectangle screen = screen(window);
        Dimension wanted = window.getPreferredSize();
        int height = Math.min(wanted.height, screen.height);
        // A scroll bar needs room.
        int width = Math.min(wanted.width + (height < wanted.height ? Look.px(16) : 0), screen.width);
        move(window, within(screen, window.getX(), window.getY(), new Dimension(width, height)));
    }

    private static void move(Window window, Rectangle bounds) {

        java.awt.Point before = window.getLocation();
        window.setBounds(bounds);
        window.validate();
        if (!window.isShowing() || before.equals(bounds.getLocation())) return;
        // The window manager may still be placing a new window, and would then put it back.
        Timer again = new Timer(SETTLING_MS, e -> {
            if (window.isShowing() && window.getLocation().equals(before)) window.setBounds(bounds);
        });
        again.setRepeats(false);
        again.start();
    }

    private static Rectangle within(Rectangle screen, int x, int y, Dimension size) {
        return new Rectangle(
                Math.max(screen.x, Math.min(x, screen.x + screen.width - size.width)),
                Math.max(screen.y, Math.min(y, screen.y + screen.height - size.height)),
                size.width,
                size.height);
    }

    /** Moves a window to where it covers least: ImageJ's own window least of all, and then the newest. */
    public static void place(Window window) {
        place(window, window.getSize(), null);
    }

    /**
     * The same with a new size, and beside another window unless that is null. The size is given, since for
     * a while after a change a window may report its former one.
     */
    public static void place(Window window, Dimension wanted, Window beside) {
        Rectangle screen = screen(beside == null ? window : beside);
        Dimension size = new Dimension(Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
        List<Window> others = Stream.of(Window.getWindows())
                .filter(other -> other != window && other.isShowing() && other instanceof Frame)
                .toList();
        Set<Integer> lefts = new TreeSet<>(Set.of(screen.x, screen.x + screen.width));
        Set<Integer> tops = new TreeSet<>(Set.of(screen.y, screen.y + screen.height));
        for (Window other : others) {
            lefts.addAll(List.of(other.getX() + other.getWidth(), other.getX() - size.width));
            tops.addAll(List.of(other.getY(), other.getY() + other.getHeight()));
        }
        Rectangle best = tops.stream()
                .flatMap(y -> lefts.stream().map(x -> within(screen, x, y, size)))
                .min(Comparator.comparingDouble(place -> cost(place, others, beside)))
                .orElseThrow();
        // A window that must cover another leaves its title in sight.
        for (Window other : others) {
            if (other != IJ.getInstance() && best.getLocation().distance(other.getLocation()) < Look.px(12)) {
                best = within(screen, best.x + Look.px(24), best.y + Look.px(24), best.getSize());
            }
        }
        move(window, best);
    }

    /** Whether a window of some size would cover another image where it stands. */
    public static boolean coversImage(Window window, Dimension size) {
        Rectangle place = within(screen(window), window.getX(), window.getY(), size);
        return Stream.of(Window.getWindows())
                .anyMatch(other -> other != window
                        && other instanceof ImageWindow
                        && other.isShowing()
                        && place.intersects(other.getBounds()));
    }

    private static double cost(Rectangle place, List<Window> others, Window beside) {
        double cost = beside == null ? 0 : place.getLocation().distance(beside.getLocation());
        for (int i = 0; i < others.size(); i++) {
            Window other = others.get(i);
            Rectangle covered = place.intersection(other.getBounds());
            double weight = other == beside ? 100 : other == IJ.getInstance() ? 20 : 1 + (double) i / others.size();
            if (!covered.isEmpty()) {
                cost += (other instanceof ImageWindow ? 2 : 1) * weight * covered.width * covered.height;
            }
        }
        return cost;
    }
}
