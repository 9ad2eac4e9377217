package stabilitymaps.internal.formats.output;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.PdfDrawing;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.formats.figure.SvgDrawing;

/** Writes a figure as PNG, SVG or PDF. */
public final class FigureFile {
    public static final Parameter TITLE =
            Parameter.text("title", Parameter.Kind.TEXT, "Title", "a title of your own for the figure or CSV file");
    public static final Parameter WIDTH = Parameter.number(
                    "width", "Width", Domain.between(40, 1000), "width of the figure")
            .written("width", "mm")
            .byDefault(160);
    public static final Parameter HEIGHT = Parameter.number(
                    "height", "Height", Domain.between(30, 1000), "height of the figure")
            .written("height", "mm")
            .ifAbsent("to suit");
    public static final Parameter DPI = Parameter.number(
                    "dpi", "Resolution", Domain.between(30, 1200), "resolution of a PNG")
            .written("dpi", "dpi")
            .byDefault(200);
    public static final Parameter CMIN = Parameter.number(
                    "cmin",
                    "Range from",
                    Domain.FINITE,
                    "lowest value of the quantity on the colour bar, or on a curve's vertical axis")
            .ifAbsent("automatic");
    public static final Parameter CMAX = Parameter.number("cmax", "Range to", Domain.FINITE, "highest such value")
            .ifAbsent("automatic");

    /** The extensions. */
    public static final List<String> FORMATS = List.of("png", "svg", "pdf");

    /** The extensions of a result that has a figure and a table. */
    public static final List<String> WITH_TABLE = List.of("png", "svg", "pdf", "csv");

    /** The options of a page. */
    public static final List<Parameter> PAGE = List.of(TITLE, WIDTH, HEIGHT, DPI);

    /** The options of a figure that has a range of values. */
    public static final List<Parameter> ALL = List.of(TITLE, WIDTH, HEIGHT, DPI, CMIN, CMAX);

    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final double MAX_PIXELS = 1e8;
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private FigureFile() {}

    /** Refuses options that no figure can meet. */
    public static void check(Values options) {
        if (options.number(CMIN) >= options.number(CMAX)) {
            throw options.refuse(CMIN, "is not allowed: it must be below cmax = " + options.text(CMAX));
        }
        double perMm = options.number(DPI) / 25.4;
        if (options.number(WIDTH) * options.number(HEIGHT, options.number(WIDTH)) * perMm * perMm > MAX_PIXELS) {
            throw options.refuse(
                    DPI, "is not allowed at this width and height: a figure has at most 100 million pixels");
        }
    }

    /** Writes the figure in the format of the file's extension. */
    public static void save(Figure figure, Path file, Values options, Provenance origin) {
        double width = options.number(WIDTH) * POINTS_PER_MM;
        double height = options.number(HEIGHT, options.number(WIDTH) * figure.aspect()) * POINTS_PER_MM;
        if (Output.format(file).equals("svg")) {
            String svg = SvgDrawing.render(figure, width, height, origin.description());
            Output.write(file, temporary -> Files.writeString(temporary, svg));
        } else if (Output.format(file).equals("pdf")) {
            byte[] pdf = PdfDrawing.render(figure, width, height, origin.description());
            Output.write(file, temporary -> Files.write(temporary, pdf));
        } else {
            BufferedImage image = RasterDrawing.render(figure, width, height, options.number(DPI) / 72);
            Output.write(file, temporary -> writePng(image, options.number(DPI), origin.description(), temporary));
        }
    }

    private static void writePng(BufferedImage image, double dpi, String description, Path file) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        IIOMetadataNode text = node("iTXt");
        text.appendChild(node(
                "iTXtEntry",
                "keyword",
                "Description",
                "compressionFlag",
                "FALSE",
                "compressionMethod",
                "0",
                "languageTag",
                "",
                "translatedKeyword",
                "",
                "text",
                description));
        IIOMetadataNode root = node(PNG_METADATA);
        root.appendChild(
                node("pHYs", "pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter"));
        root.appendChild(text);
        metadata.mergeTree(PNG_METADATA, root);
        try (OutputStream stream = Files.newOutputStream(file);
                ImageOutputStream out = new MemoryCacheImageOutputStream(stream)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) node.setAttribute(attributes[i], attributes[i + 1]);
        return node;
    }
}
