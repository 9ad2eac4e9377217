package stabilitymaps.internal.ui.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.task.Printer;

/** Shows progress on a terminal. Notes are held until the work has succeeded, so that a refusal is one line. */
final class Console implements Printer {
    private static final long QUIET_NANOS = 700_000_000, PAUSE_NANOS = 200_000_000;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final List<String> notes = new ArrayList<>();
    private final long start = System.nanoTime();

    /** When the present part of the work was first heard of, and how far it was then. */
    private long partStart = start;

    private double partDone;
    private double done;
    private long lastShown = start;
    private int width;
    private int printed;

    Console(PrintStream out, PrintStream err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void progress(double fraction) {
        if (!terminal) return;
        long now = System.nanoTime();
        // Threads report slightly out of turn; a long way back is a new part.
        if (fraction < done - 0.2 || done == 0) {
            partStart = now;
            partDone = fraction;
            done = fraction;
        }
        done = Math.max(done, fraction);
        if (now - start < QUIET_NANOS || now - lastShown < PAUSE_NANOS) return;
        lastShown = now;
        double left = (now - partStart) / 1e9 * (1 - done) / (done - partDone);
        show((int) (100 * done) + " %"
                + (Double.isFinite(left) ? ", about " + Numbers.duration(Math.ceil(left)) + " left" : ""));
    }

    private void show(String text) {
        if (width + text.length() > 0) {
            err.print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + (text.isEmpty() ? "\r" : ""));
        }
        width = text.length();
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
        show("");
    }

    /** Wipes the progress and prints the notes. */
    synchronized void finish() {
        clear();
        notes.forEach(note -> err.println("note: " + note));
    }
}
