package stabilitymaps;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import stabilitymaps.api.Monitor;

/** Real models' files, which are not ours to ship. Tests that read them are skipped where they are absent. */
public final class Shared {
    private Shared() {}

    /** A file in the folder of real files beside the project. */
    public static Path model(String name) {
        Path file = Path.of("../shared/models", name).toAbsolutePath();
        if (!Files.exists(file)) System.out.println("Skipping a test: there is no ../shared/models/" + name);
        assumeTrue(Files.exists(file));
        return file;
    }

    /** A text as other programs save it. */
    public static List<Path> resaved(String text, Path folder) throws IOException {
        String unix = text.replace("\r\n", "\n");
        List<byte[]> forms = List.of(
                unix.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                unix.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + unix).getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + unix.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                unix.strip().isEmpty() ? new byte[0] : unix.stripTrailing().getBytes(StandardCharsets.ISO_8859_1));
        List<Path> files = new ArrayList<>();
        for (byte[] form : forms) files.add(Files.write(Files.createTempFile(folder, "resaved", ".txt"), form));
        return files;
    }

    /** A monitor that keeps its notes in a list. */
    public static Monitor noting(List<String> notes) {
        return new Monitor() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
    }

    /** The text with a few characters changed, dropped or repeated. */
    public static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        String alphabet = "&/=,'\"!()%*$ \t\n.;:[]#-0159DTFE";
        for (int edits = 1 + random.nextInt(4); edits > 0 && changed.length() > 1; edits--) {
            int at = random.nextInt(changed.length());
            switch (random.nextInt(5)) {
                case 0 -> changed.delete(at, Math.min(changed.length(), at + random.nextInt(30)));
                case 1 -> changed.setLength(Math.max(at, changed.length() - 60));
                case 2 -> changed.insert(at, changed.substring(random.nextInt(at + 1), at));
                default -> changed.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
            }
        }
        return changed.toString();
    }
}
