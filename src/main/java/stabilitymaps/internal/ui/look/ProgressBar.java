package stabilitymaps.internal.ui.look;

import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JProgressBar;

/** A bar that is seen only while work goes on, and that any thread may feed. */
@SuppressWarnings("serial") // never serialised
public final class ProgressBar extends JProgressBar {
    private static final int STEPS = 200;

    private final AtomicInteger last = new AtomicInteger();

    /** A hidden bar. */
    public ProgressBar() {
        super(0, STEPS);
        setName("progress");
        setVisible(false);
    }

    /** Shows it, as busy until some progress is known, or hides it. It is called on the event thread. */
    public void setBusy(boolean busy) {
        last.set(0);
        setIndeterminate(busy);
        setVisible(busy);
    }

    /** Says how much is done. */
    public void progress(double fraction) {
        int value = (int) (STEPS * fraction);
        if (last.getAndSet(value) == value) return;
        EventQueue.invokeLater(() -> {
            // A task may have more parts to come, which do not report.
            setIndeterminate(isVisible() && value >= STEPS);
            setValue(value);
        });
    }
}
