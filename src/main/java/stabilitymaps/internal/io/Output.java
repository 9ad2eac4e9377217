package stabilitymaps.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.text.TextFile;

/** Writes a file whole or not at all: under a temporary name, which is then moved into place. */
public final class Output {
    /** Something that writes a file. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    private Output() {}

    /** The extension of a file, in lower case; {@code tif} for either spelling. */
    public static String format(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).replace("tiff", "tif") : "";
    }

    /** Refuses a target that cannot be written, before any work goes into it. */
    public static void check(Path file, List<String> formats) {
        Path folder = file.toAbsolutePath().getParent();
        String problem = Files.isDirectory(file)
                ? "it is a folder"
                : !formats.contains(format(file))
                        ? "its extension must be one of ." + String.join(", .", formats)
                        : !Files.isDirectory(folder)
                                ? "the folder " + folder + " does not exist"
                                : !Files.isWritable(Files.exists(file) ? file : folder)
                                        ? "it cannot be written to"
                                        : Files.exists(file) && !Files.isRegularFile(file)
                                                ? "it is not an ordinary file"
                                                : "";
        if (!problem.isEmpty()) throw new InputException("out = " + file + " is not allowed: " + problem);
    }

    /** Writes a file. */
    public static void write(Path file, Content content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            // Files.createTempFile would leave the result readable by its owner alone.
            Path temporary = Files.createFile(
                    target.resolveSibling(".stability-maps-" + Long.toHexString(new Random().nextLong()) + ".part"));
            temporary.toFile().deleteOnExit();
            try {
                content.writeTo(temporary);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + TextFile.reason(e), e);
        }
    }
}
