package stabilitymaps.internal.formats.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A surface to draw on. Lengths are in points, with y downward. */
public interface Drawing {
    /** The colour of lines and text. */
    Color INK = new Color(0x1a1a1a);

    /** How a piece of text is set. {@code anchor} is 0, 0.5 or 1 for its start, middle or end. */
    record Type(double size, double anchor, boolean bold, boolean vertical) {
        public static Type of(double size, double anchor) {
            return new Type(size, anchor, false, false);
        }

        /** The same, centred and reading upward. */
        public Type upward() {
            return new Type(size, 0.5, bold, true);
        }

        /** A generous estimate of a text's width, which needs no font. */
        public double width(String text) {
            return (bold ? 0.66 : 0.56) * size * text.length();
        }
    }

    void fill(Rectangle2D box, Color colour);

    void dot(double x, double y, double radius, Color colour);

    /** A line through points given as x, y, x, y, …; {@code dashes} is empty for a solid one. */
    void line(double[] points, Color colour, double width, double... dashes);

    /** Text whose baseline passes through the point. */
    void text(String text, double x, double y, Type type);

    /** An image, stretched over a box without smoothing. */
    void image(BufferedImage image, Rectangle2D box);

    /** The edge of a box. */
    default void outline(Rectangle2D box) {
        double left = box.getMinX();
        double right = box.getMaxX();
        line(
                new double[] {
                    left,
                    box.getMinY(),
                    right,
                    box.getMinY(),
                    right,
                    box.getMaxY(),
                    left,
                    box.getMaxY(),
                    left,
                    box.getMinY()
                },
                INK,
                0.6);
    }
}
