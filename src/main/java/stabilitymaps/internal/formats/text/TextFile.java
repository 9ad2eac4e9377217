package stabilitymaps.internal.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;

/** Reads a text file in the encodings and line endings that editors and spreadsheets save. */
public final class TextFile {
    private TextFile() {}

    /** The file that a required parameter names. */
    public static Path path(Values values, Parameter p) {
        return path(p.name(), values.required(p));
    }

    /** The path that a user typed for parameter {@code key}. */
    public static Path path(String key, String text) {
        try {
            return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
        } catch (InvalidPathException e) {
            throw new InputException(key + " = " + text + " is not a file name: " + e.getReason(), e);
        }
    }

    /** The text of the file. The caller passes text on, and so must hear if the encoding was guessed. */
    public static String read(Path file, int maxMegabytes, Runnable guessed) {
        if (Files.isDirectory(file)) throw new InputException(file + " is a folder, not a file");
        int limit = maxMegabytes << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(limit + 1);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + reason(e), e);
        }
        String text = decode(file, bytes, guessed);
        if (bytes.length > limit) throw tooLarge(file, text, maxMegabytes);
        return text;
    }

    static InputException tooLarge(Path file, String text, int megabytes) {
        return error(file, lineAt(text, megabytes << 20), "the file passes the limit of " + megabytes + " MB here");
    }

    /** The text of a file's bytes, with every line ending turned into a line feed. */
    static String decode(Path file, byte[] bytes, Runnable guessed) {
        String text = decode(bytes, guessed).replace("\ufeff", "").replace("\r\r\n", "\n");
        text = text.replace("\r\n", "\n").replace('\r', '\n');
        int binary = text.indexOf('\0');
        if (binary >= 0) throw error(file, lineAt(text, binary), "this is binary data; save the file as plain text");
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    /** A refusal that names the file and the line, counted from 1. */
    public static InputException error(Path file, int line, String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }

    /** The cause of a failed file operation, in a user's words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) return "no such file or folder";
        if (e instanceof AccessDeniedException) return "permission denied";
        return e instanceof FileSystemException f && f.getReason() != null ? f.getReason() : e.getMessage();
    }

    /** The line, counted from 1, on which a character stands. */
    public static int lineAt(String text, int end) {
        return 1
                + (int) text.chars()
                        .limit(Math.max(0, end))
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String decode(byte[] b, Runnable guessed) {
        if (b.length >= 4) {
            if (b[0] == -1 && b[1] == -2 && b[2] == 0 && b[3] == 0) return new String(b, Charset.forName("UTF-32LE"));
            if (b[0] == -1 && b[1] == -2 || b[0] == -2 && b[1] == -1) return new String(b, StandardCharsets.UTF_16);
            if (b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0) return new String(b, StandardCharsets.UTF_16LE);
            if (b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0) return new String(b, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(b))
                    .toString();
        } catch (CharacterCodingException e) {
            // Keys and numbers are ASCII in every legacy code page, so this guess touches only comments and labels.
            guessed.run();
            int start = b.length >= 3 && b[0] == (byte) 0xef && b[1] == (byte) 0xbb && b[2] == (byte) 0xbf ? 3 : 0;
            return new String(b, start, b.length - start, Charset.forName("windows-1252"));
        }
    }
}
