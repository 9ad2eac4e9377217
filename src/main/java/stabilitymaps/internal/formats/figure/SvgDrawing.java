package stabilitymaps.internal.formats.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws into SVG. Text stays text, and lines stay lines. */
public final class SvgDrawing implements Drawing {
    private final StringBuilder svg = new StringBuilder();

    private SvgDrawing() {}

    /** The document of a figure of the given size in points, with a description of its origin. */
    public static String render(Figure figure, double width, double height, String description) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(figure, width, height, description);
    }

    /** The same as an element of a web page. */
    public static String element(Figure figure, double width, double height, String description) {
        SvgDrawing drawing = new SvgDrawing();
        drawing.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                        + " width=\"%1$.2fpt\" height=\"%2$.2fpt\" viewBox=\"0 0 %1$.2f %2$.2f\""
                        + " font-family=\"DejaVu Sans, Arial, Helvetica, sans-serif\">",
                width, height);
        drawing.add("<desc>%s</desc>", escape(description));
        drawing.fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
        figure.draw(drawing, width, height);
        drawing.add("</svg>");
        return drawing.svg.toString();
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** Text as the content of an element. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[^\\t\\n\\x20-\\ud7ff\\ue000-\\ufffd\\x{10000}-\\x{10ffff}]", " ");
    }

    private static String hex(Color colour) {
        return String.format("#%06x", colour.getRGB() & 0xffffff);
    }

    private static String place(Rectangle2D box) {
        return String.format(
                Locale.ROOT,
                "x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"",
                box.getX(),
                box.getY(),
                box.getWidth(),
                box.getHeight());
    }

    private static String list(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(x -> Double.toString(Math.round(100 * x) / 100.0))
                .collect(Collectors.joining(" "));
    }

    @Override
    public void fill(Rectangle2D box, Color colour) {
        add("<rect %s fill=\"%s\"/>", place(box), hex(colour));
    }

    @Override
    public void dot(double x, double y, double radius, Color colour) {
        add("<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\" fill=\"%s\"/>", x, y, radius, hex(colour));
    }

    @Override
    public void line(double[] points, Color colour, double width, double... dashes) {
        add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.2f\" stroke-linejoin=\"round\"%s/>",
                list(points),
                hex(colour),
                width,
                dashes.length == 0 ? "" : " stroke-dasharray=\"" + list(dashes) + "\"");
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        add(
                "<text transform=\"translate(%.2f %.2f)%s\" font-size=\"%.1f\" text-anchor=\"%s\" fill=\"%s\"%s>%s</text>",
                x,
                y,
                type.vertical() ? " rotate(-90)" : "",
                type.size(),
                type.anchor() == 0 ? "start" : type.anchor() == 1 ? "end" : "middle",
                hex(INK),
                type.bold() ? " font-weight=\"bold\"" : "",
                escape(text));
    }

    @Override
    public void image(BufferedImage image, Rectangle2D box) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        add(
                "<image %s preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\""
                        + " xlink:href=\"data:image/png;base64,%s\"/>",
                place(box), Base64.getEncoder().encodeToString(png.toByteArray()));
    }
}
