package stabilitymaps.internal.formats.output;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.io.TiffDecoder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.text.TextFile;

/** Writes a map as an ImageJ TIFF, and reads one. */
public final class TiffFile {
    private TiffFile() {}

    static void write(MapData map, Path file) throws IOException {
        if (!new FileSaver(new MapImage(map)).saveAsTiff(file.toString())) {
            throw new IOException("ImageJ could not save it");
        }
    }

    /** The image in a file. A file that is cut short is refused: ImageJ would fill it up with zeros. */
    public static ImagePlus read(Path file) {
        Path absolute = file.toAbsolutePath();
        String refusal = file + " is not a map saved as TIFF, or is damaged or cut short";
        try (InputStream in = Files.newInputStream(file)) {
            if (!Set.of("II*\0", "MM\0*").contains(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1))) {
                throw new InputException(refusal);
            }
            FileInfo[] parts = new TiffDecoder(
                            absolute.getParent() + File.separator,
                            absolute.getFileName().toString())
                    .getTiffInfo();
            if (parts == null || parts.length == 0) throw new InputException(refusal);
            FileInfo first = parts[0];
            long bytes = (long) first.width
                    * first.height
                    * first.getBytesPerPixel()
                    * Math.max(first.nImages, parts.length);
            ImagePlus image = first.getOffset() + bytes <= Files.size(file) ? new Opener().openTiffStack(parts) : null;
            if (image == null) throw new InputException(refusal);
            image.setProperties(first.properties);
            return image;
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + TextFile.reason(e), e);
        } catch (IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new InputException(refusal, e);
        }
    }
}
