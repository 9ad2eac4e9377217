package stabilitymaps.internal.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import stabilitymaps.api.InputException;

/** A file whose form is not yet known. It is read once, so a pipe will do, and no further than any text form needs. */
public final class InputFile {
    /** How much of a long listing or archive is looked at. */
    public static final int START_MEGABYTES = 16;

    /** By their first bytes, as ISO 8859-1: files that are known, and what to do with them. */
    private static final Map<String, String> BINARY = Map.of(
            "PK\u0003\u0004", "a ZIP archive or a spreadsheet: unpack it, or save the sheet as CSV",
            "\u00d0\u00cf\u0011\u00e0", "a spreadsheet: save the sheet as CSV",
            "\u001f\u008b", "compressed: unpack it with gunzip",
            "GRIB\u0000", "GRIB: convert it to NetCDF, as with cdo -f nc copy",
            "BUFR\u0000", "BUFR: export the pressures and temperatures as CSV");

    private final Path path;
    private final boolean netcdf;
    private final int size;
    private final String start;

    private InputFile(Path path, InputStream in) throws IOException {
        this.path = path;
        byte[] first = in.readNBytes(8);
        String magic = new String(first, StandardCharsets.ISO_8859_1);
        BINARY.forEach((mark, what) -> {
            if (magic.startsWith(mark)) throw new InputException(path + " is " + what);
        });
        netcdf = magic.matches("(?s)CDF[\u0001\u0002\u0005].*|\u0089HDF.*");
        byte[] rest = netcdf ? new byte[0] : in.readNBytes((START_MEGABYTES << 20) + 1 - first.length);
        byte[] bytes = ByteBuffer.allocate(first.length + rest.length)
                .put(first)
                .put(rest)
                .array();
        size = bytes.length;
        String text = netcdf ? "" : TextFile.decode(path, bytes, () -> {});
        start = isWhole() ? text : text.substring(0, text.lastIndexOf('\n') + 1);
    }

    /** Reads the start of a file. */
    public static InputFile open(Path path) {
        if (Files.isDirectory(path)) throw new InputException(path + " is a folder, not a file");
        try (InputStream in = Files.newInputStream(path)) {
            return new InputFile(path, in);
        } catch (IOException e) {
            throw new InputException("cannot read " + path + ": " + TextFile.reason(e), e);
        }
    }

    public Path path() {
        return path;
    }

    /** Its name, for notes. */
    public String name() {
        return String.valueOf(path.getFileName());
    }

    public boolean isNetcdf() {
        return netcdf;
    }

    /** Whether {@link #start} is all of it. */
    public boolean isWhole() {
        return size <= START_MEGABYTES << 20;
    }

    /** The whole lines of its first {@link #START_MEGABYTES}; empty for NetCDF. */
    public String start() {
        return start;
    }

    /** Whether its first megabyte has a match of a pattern. */
    public boolean has(Pattern pattern) {
        return pattern.matcher(start)
                .region(0, Math.min(start.length(), 1 << 20))
                .find();
    }

    /** All its text, which is refused if the file is larger than a limit. */
    public String text(int megabytes) {
        if (size > megabytes << 20) throw TextFile.tooLarge(path, start, megabytes);
        return start;
    }

    /** A refusal at the line on which a character of the text stands. */
    public InputException errorAt(int index, String message) {
        return TextFile.error(path, TextFile.lineAt(start, index), message);
    }
}
