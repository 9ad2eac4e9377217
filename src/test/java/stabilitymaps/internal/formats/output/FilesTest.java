package stabilitymaps.internal.formats.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import stabilitymaps.Cases;
import stabilitymaps.Stability;
import stabilitymaps.api.Axis;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.ui.cli.Shell;

/** What is written, read back by readers other than ours. */
class FilesTest {
    private static final String WATER =
            "system=shallow-water dt=inf xmin=0 xmax=1 xsteps=3 y=k ymin=1e-10 ymax=1e-6 ysteps=2";

    @TempDir
    Path folder;

    private Path save(StabilityMap map, String name, Map<String, ?> options) {
        Stability.save(map, folder.resolve(name).toString(), options);
        return folder.resolve(name);
    }

    @Test
    void csvHasARowForEachPixelWithEveryDigit() throws IOException {
        StabilityMap map = Cases.map("xsteps=3 ysteps=2");
        List<String> lines = Files.readAllLines(save(map, "map.csv", Map.of()));
        assertEquals("alpha,dt,gamma", lines.get(0));
        assertEquals(7, lines.size());
        assertArrayEquals(
                new double[] {1.5, 1e4, map.value(2, 1)},
                Stream.of(lines.get(6).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertEquals(
                "\"# a,=b\"",
                Files.readAllLines(save(map, "titled.csv", Map.of("title", "a,=b")))
                        .get(0));
    }

    @Test
    void ncdumpReadsTheNetcdfFile() throws Exception {
        Cases.needs("ncdump");
        save(Cases.map(WATER + " z=iterations zmax=2"), "map.nc", Map.of());
        assertEquals(
                "classic", Cases.run(folder, "ncdump", "-k", "map.nc").out().strip());
        String dump = Cases.run(folder, "ncdump", "-p", "9,9", "map.nc").out().replaceAll("\\s+", " ");
        for (String part : List.of(
                "double gamma(iterations, k, alpha)",
                "k:units = \"rad m-1\"",
                ":stabilitymaps_format = \"1\"",
                ":dt = \"inf\"",
                ":history = \"stability-maps map --system shallow-water",
                "k = 1e-10, 1e-06 ;",
                "gamma = 1, 2, 3, 1, 2, 3, 1, 1, 1, 1, 1, 1 ;")) {
            assertTrue(dump.contains(part), part + " is not in " + dump);
        }
    }

    @Test
    void svgKeepsAUsersTitleAsTextAndRecordsACommandThatMakesItAgain() throws Exception {
        String title = "</text><script>&\"x\"";
        Path file = save(Cases.map(WATER), "map.svg", Map.of("title", title));
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals(title, svg.getElementsByTagName("text").item(0).getTextContent());
        String command =
                svg.getElementsByTagName("desc").item(0).getTextContent().split("\n")[1];
        assertEquals(
                0,
                Shell.run(
                                command.replace("stability-maps ", "").replace("'", "") + " --out",
                                folder.resolve("again.svg"))
                        .status());
        assertEquals(Files.readString(file), Files.readString(folder.resolve("again.svg")));
    }

    @Test
    void pngHasTheSizeAskedForAndItsCommand() throws IOException {
        Path file = save(Cases.map(WATER), "map.png", Map.of("width", 127, "height", 76.2, "dpi", 100));
        BufferedImage image = ImageIO.read(file.toFile());
        assertEquals(List.of(500, 300), List.of(image.getWidth(), image.getHeight()));
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1)
                .contains("stability-maps map --system shallow-water"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma",
                "growth",
                "loggrowth",
                "rate",
                "efolding",
                "stable",
                "relative",
                "convergence",
                "phase",
                "damping"
            })
    void tiffReopensWithExactAxesAndValuesAndExportsAgain(String quantity) throws IOException {
        StabilityMap map = Cases.map(
                "iterations=2 xmin=-1.1 xsteps=9 y=k ymin=1e-10 ymax=3e-3 yscale=linear ysteps=5 z=dt zsteps=2 quantity="
                        + quantity);
        StabilityMap reopened = Stability.open(save(map, "map.tif", Map.of()).toString());
        assertEquals(map.axes(), reopened.axes());
        assertEquals(map.parameters(), reopened.parameters());
        assertEquals(
                Files.readString(save(map, "a.svg", Map.of())), Files.readString(save(reopened, "b.svg", Map.of())));
        assertArrayEquals(((MapData) map).values(), ((MapData) reopened).values());
    }

    @Test
    void aMapOfFormatVersion1StillOpens() {
        ImagePlus image = TiffFile.read(Path.of("src/test/resources/stored/format-1.tif"));
        MapData map = StoredMap.intact(image).orElseThrow();
        assertEquals(List.of(new Axis("alpha", 0, 1, 3, false), new Axis("k", 1e-10, 1e-6, 2, true)), map.axes());
        assertArrayEquals(new double[] {1, 2, 3, 1, 2, 3}, MapPixels.of(image).values());
        assertArrayEquals(map.values(), ((MapData) Stability.map(map.parameters())).values(), 1e-9);
    }

    @Test
    void damagedAndForeignImagesAreRefused() throws IOException {
        byte[] whole = Files.readAllBytes(save(Cases.map("xsteps=64 ysteps=64"), "map.tif", Map.of()));
        for (int length : new int[] {0, 6, 100, 600, whole.length - 1000}) {
            Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, length));
            assertRefused(() -> Stability.open(cut.toString()), "cut.tif");
        }
        ImagePlus image = Stability.image(Cases.map(WATER));
        image.setProcessor(image.getProcessor().resize(5, 4));
        assertRefused(() -> StoredMap.of(image, Tasks.SILENT), "resized");
        image.setProp("stabilitymaps.format", "2");
        assertRefused(() -> StoredMap.of(image, Tasks.SILENT), "version 2");
        assertRefused(
                () -> StoredMap.of(new ImagePlus("blobs", new FloatProcessor(2, 2)), Tasks.SILENT),
                "not a stability map");
    }

    @Test
    void editedPixelsAreExportedAsTheyAre() {
        ImagePlus image = Stability.image(Cases.map(WATER));
        image.getProcessor().setf(0, 0, 7);
        assertEquals(7, StoredMap.of(image, Tasks.SILENT).value(0, 1));
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("map.csv"), "precious");
        assertRefused(
                () -> Output.write(old, file -> {
                    Files.writeString(file, "half");
                    throw new IOException("No space left on device");
                }),
                "No space left");
        assertEquals("precious", Files.readString(old));
        assertArrayEquals(new String[] {"map.csv"}, folder.toFile().list());
    }

    @Test
    void anIndependentReaderDrawsThePdfAsWeDrawThePng() throws IOException, InterruptedException {
        Cases.needs("pdftoppm");
        for (String file : List.of("map.pdf", "map.png")) {
            assertEquals(
                    0,
                    Shell.run("map --xsteps 40 --ysteps 30 --dpi 100 --title a)b\\( --out", folder.resolve(file))
                            .status());
        }
        assertEquals(
                new Cases.Ran(0, "", ""),
                Cases.run(folder, "pdftoppm", "-r", "100", "-png", "-singlefile", "map.pdf", "read"));
        BufferedImage ours = ImageIO.read(folder.resolve("map.png").toFile());
        BufferedImage read = ImageIO.read(folder.resolve("read.png").toFile());
        int width = ours.getWidth() - 1;
        double difference = IntStream.range(0, width * (ours.getHeight() - 1))
                .map(i ->
                        Math.abs((ours.getRGB(i % width, i / width) & 255) - (read.getRGB(i % width, i / width) & 255)))
                .average()
                .orElseThrow();
        assertTrue(difference < 6, "the mean difference in blue is " + difference);
        assertTrue(Cases.run(folder, "pdfinfo", "map.pdf").out().contains("--title 'a)b\\('"));
    }
}
