package stabilitymaps.internal.formats.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.text.TextFile;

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

    /** Refuses a target that is one of the files that the options name for reading, under whatever name. */
    public static void protect(Path file, Values options, List<Parameter> parameters) {
        for (Parameter p : parameters) {
            if (p.kind() == Parameter.Kind.INPUT_FILE && options.has(p) && isSame(file, options, p)) {
                throw new InputException("out = " + file + " is not allowed: it would replace the input " + p + " = "
                        + options.text(p) + "; write to another file");
            }
        }
    }

    private static boolean isSame(Path file, Values options, Parameter p) {
        try {
            return Files.exists(file) && Files.isSameFile(file, TextFile.path(options, p));
        } catch (IOException | InputException e) {
            return false; // the other is no file, but a word, numbers or a table
        }
    }

    /** Gives the new file the old one's permissions and, as far as we may, its group and owner. */
    private static void copyAccess(Path old, Path fresh, Set<PosixFilePermission> more) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (view == null || !Files.exists(old)) return;
        PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
        Set<PosixFilePermission> permissions = new HashSet<>(before.permissions());
        permissions.addAll(more);
        try {
            view.setPermissions(permissions);
            view.setGroup(before.group());
            view.setOwner(before.owner());
        } catch (FileSystemException e) {
            return; // only some users may give a file away, and some disks have no permissions
        }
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
                // Before, so that a private file's content is never open to others; and after, so that we can write.
                copyAccess(target, temporary, Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
                content.writeTo(temporary);
                copyAccess(target, temporary, Set.of());
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + TextFile.reason(e), e);
        }
    }
}
