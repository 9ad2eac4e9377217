package stabilitymaps.internal.formats.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Draws into a PDF of one page. Lines stay lines, and letters are drawn as their outlines, so that no reader needs a font. */
public final class PdfDrawing implements Drawing {
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private final StringBuilder content = new StringBuilder();
    private final List<BufferedImage> images = new ArrayList<>();

    private PdfDrawing() {}

    /** The document of a figure of the given size in points, with a description of its origin. */
    public static byte[] render(Figure figure, double width, double height, String description) {
        PdfDrawing drawing = new PdfDrawing();
        drawing.put("cm 1 j", 1, 0, 0, -1, 0, height).fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
        figure.draw(drawing, width, height);
        String pictures = IntStream.range(0, drawing.images.size())
                .mapToObj(i -> "/I" + i + " " + (6 + i) + " 0 R")
                .collect(Collectors.joining(" "));
        List<String> objects = new ArrayList<>(List.of(
                "<< /Type /Catalog /Pages 2 0 R >>",
                "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
                "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 " + number(width) + " " + number(height)
                        + "] /Contents 4 0 R /Resources << /XObject << " + pictures + " >> >> >>",
                stream("", drawing.content.toString().getBytes(StandardCharsets.US_ASCII)),
                "<< /Producer (Stability Maps) /Subject " + hexadecimal(description) + " >>"));
        drawing.images.forEach(image -> objects.add(picture(image)));
        return document(objects);
    }

    /** Each character of an object stands for one byte. */
    private static byte[] document(List<String> objects) {
        StringBuilder file = new StringBuilder("%PDF-1.5\n%\u00e2\u00e3\u00cf\u00d3\n");
        StringBuilder table = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            table.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        String end = "trailer\n<< /Size " + (objects.size() + 1) + " /Root 1 0 R /Info 5 0 R >>\nstartxref\n"
                + file.length() + "\n%%EOF\n";
        return file.append(table).append(end).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String stream(String entries, byte[] data) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "<< " + entries + "/Filter /FlateDecode /Length " + packed.size() + " >>\nstream\n"
                + packed.toString(StandardCharsets.ISO_8859_1) + "\nendstream";
    }

    /** Some readers smooth an image whatever it asks for, so a small one is enlarged first. */
    private static String picture(BufferedImage image) {
        int across = Math.max(1, 512 / image.getWidth());
        int down = Math.max(1, 512 / image.getHeight());
        int width = across * image.getWidth();
        byte[] rgb = new byte[3 * width * down * image.getHeight()];
        for (int i = 0; i < rgb.length / 3; i++) {
            int colour = image.getRGB(i % width / across, i / width / down);
            for (int channel = 0; channel < 3; channel++) rgb[3 * i + channel] = (byte) (colour >> 16 - 8 * channel);
        }
        return stream(
                "/Type /XObject /Subtype /Image /Width " + width + " /Height " + down * image.getHeight()
                        + " /ColorSpace /DeviceRGB /BitsPerComponent 8 ",
                rgb);
    }

    /** A text in which no character has a meaning of its own. */
    private static String hexadecimal(String text) {
        return "<" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(1000 * value), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private PdfDrawing put(String operator, double... operands) {
        for (double operand : operands) content.append(number(operand)).append(' ');
        content.append(operator).append('\n');
        return this;
    }

    private PdfDrawing colour(String operator, Color colour) {
        return put(operator, colour.getRed() / 255.0, colour.getGreen() / 255.0, colour.getBlue() / 255.0);
    }

    private void paint(java.awt.Shape shape, Color colour) {
        colour("rg", colour);
        double[] p = new double[6];
        double[] last = new double[2];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> put("m", p[0], p[1]);
                case PathIterator.SEG_LINETO -> put("l", p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    put(
                            "c",
                            (last[0] + 2 * p[0]) / 3,
                            (last[1] + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> put("c", p);
                default -> put("h");
            }
            System.arraycopy(
                    p, kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0, last, 0, 2);
        }
        put("f");
    }

    @Override
    public void fill(Rectangle2D box, Color colour) {
        paint(box, colour);
    }

    @Override
    public void dot(double x, double y, double radius, Color colour) {
        paint(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    @Override
    public void line(double[] points, Color colour, double width, double... dashes) {
        colour("RG", colour).put("w [", width).put("] 0 d", dashes);
        for (int i = 0; i < points.length; i += 2) put(i == 0 ? "m" : "l", points[i], points[i + 1]);
        put("S");
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        if (text.isBlank()) return;
        // Large letters have outlines that no hinting has bent.
        TextLayout layout =
                new TextLayout(text, new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, 200), METRICS);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(type.vertical() ? -1 : 0);
        place.scale(type.size() / 200, type.size() / 200);
        place.translate(-type.anchor() * layout.getAdvance(), 0);
        paint(layout.getOutline(place), INK);
    }

    @Override
    public void image(BufferedImage image, Rectangle2D box) {
        put("q").put(
                        "cm /I" + images.size() + " Do Q",
                        box.getWidth(),
                        0,
                        0,
                        -box.getHeight(),
                        box.getX(),
                        box.getMaxY());
        images.add(image);
    }
}
