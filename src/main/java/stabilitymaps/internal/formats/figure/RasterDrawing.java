package stabilitymaps.internal.formats.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws with Java 2D, into an image or a window. */
public final class RasterDrawing implements Drawing {
    private final Graphics2D g;

    /** Draws in the graphics' own units. */
    public RasterDrawing(Graphics2D g) {
        this.g = g;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** A figure of the given size in points, at so many pixels a point. */
    public static BufferedImage render(Figure figure, double width, double height, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(scale, scale);
        figure.draw(new RasterDrawing(g), width, height);
        g.dispose();
        return image;
    }

    @Override
    public void fill(Rectangle2D box, Color colour) {
        g.setColor(colour);
        g.fill(box);
    }

    @Override
    public void dot(double x, double y, double radius, Color colour) {
        g.setColor(colour);
        g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void line(double[] points, Color colour, double width, double... dashes) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) path.lineTo(points[i], points[i + 1]);
        float[] pattern = new float[dashes.length];
        for (int i = 0; i < dashes.length; i++) pattern[i] = (float) dashes[i];
        g.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : pattern,
                0));
        g.setColor(colour);
        g.draw(path);
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        AffineTransform before = g.getTransform();
        g.setFont(new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) type.size()));
        double width =
                g.getFont().getStringBounds(text, g.getFontRenderContext()).getWidth();
        g.translate(x, y);
        if (type.vertical()) g.rotate(-Math.PI / 2);
        g.setColor(INK);
        g.drawString(text, (float) (-type.anchor() * width), 0);
        g.setTransform(before);
    }

    @Override
    public void image(BufferedImage image, Rectangle2D box) {
        AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
        place.scale(box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
        g.drawImage(image, place, null);
    }
}
