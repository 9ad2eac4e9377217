package stabilitymaps.internal.ui.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import stabilitymaps.api.Monitor;

/** Shows progress on a terminal. Notes are held until the work has succeeded, so that a refusal is one line. */
final class Console implements Monitor {
    private static final long QUIET_NANOS = 700_000_000;

    private final PrintStream err;
    private final boolean terminal = System.console() != null;
    private final List<String> notes = new ArrayList<>();
    private final long start = System.nanoTime();
    private int shown = -1;

    Console(PrintStream err) {
        this.err = err;
    }

    @Override
    public synchronized void progress(double fraction) {
        int percent = (int) (100 * fraction);
        if (!terminal || percent <= shown || System.nanoTime() - start < QUIET_NANOS) return;
        shown = percent;
        err.print("\r" + percent + "%");
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    /** Wipes the progress. */
    synchronized void clear() {
        if (shown >= 0) err.print("\r    \r");
    }

    /** Wipes the progress and prints the notes. */
    synchronized void finish() {
        clear();
        notes.forEach(note -> err.println("note: " + note));
    }
}
