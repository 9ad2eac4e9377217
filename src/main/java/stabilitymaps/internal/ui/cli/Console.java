package stabilitymaps.internal.ui.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import stabilitymaps.internal.task.Printer;

/** Shows progress on a terminal. Notes are held until the work has succeeded, so that a refusal is one line. */
final class Console implements Printer {
    private static final long QUIET_NANOS = 700_000_000;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal = System.console() != null;
    private final List<String> notes = new ArrayList<>();
    private final long start = System.nanoTime();
    private int shown = -1;
    private int printed;

    Console(PrintStream out, PrintStream err) {
        this.out = out;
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

    @Override
    public synchronized void print(String line) {
        clear();
        out.println(line);
        out.flush();
        printed++;
    }

    /** Prints those of an outcome's lines that have not been printed as they came. */
    synchronized void printRest(List<String> lines) {
        lines.stream().skip(printed).forEach(this::print);
    }

    /** Wipes the progress. */
    synchronized void clear() {
        if (shown >= 0) err.print("\r    \r");
        shown = -1;
    }

    /** Wipes the progress and prints the notes. */
    synchronized void finish() {
        clear();
        notes.forEach(note -> err.println("note: " + note));
    }
}
