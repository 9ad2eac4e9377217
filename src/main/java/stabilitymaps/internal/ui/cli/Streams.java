package stabilitymaps.internal.ui.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What standard output and standard error lead to. Java itself tells only whether input and output are both a terminal. */
final class Streams {
    private Streams() {}

    /** Where a descriptor leads, on systems that say so. */
    private static Optional<String> target(int descriptor) {
        try {
            return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString());
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** Whether standard error is a terminal. The launcher says so in a property. */
    static boolean errorIsTerminal() {
        return Boolean.getBoolean("stabilitymaps.terminal")
                || target(2).map(name -> name.matches("/dev/(pts/|tty).*")).orElseGet(() -> System.console() != null);
    }

    /** Standard output. A reader that has seen enough, such as head, closes its pipe; what follows is then dropped without an error. */
    static OutputStream output() {
        return new FilterOutputStream(new FileOutputStream(FileDescriptor.out)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    out.write(bytes, offset, length);
                } catch (IOException e) {
                    boolean closed = target(1)
                                    .map(name -> name.matches("(pipe|socket):.*"))
                                    .orElse(false)
                            || String.valueOf(e.getMessage()).contains("pipe");
                    if (!closed) throw e;
                }
            }
        };
    }
}
