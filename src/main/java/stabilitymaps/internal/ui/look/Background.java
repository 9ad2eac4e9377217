package stabilitymaps.internal.ui.look;

import java.awt.EventQueue;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Moves work off the event thread, and on to it. */
public final class Background {
    private Background() {}

    /** One thread, which ends by itself when it has been idle for a while. */
    public static ExecutorService thread(String name) {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
            Thread thread = new Thread(job, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Does some work on the event thread, and waits for it. */
    public static void onEventThread(Runnable work) {
        try {
            if (EventQueue.isDispatchThread()) {
                work.run();
            } else {
                EventQueue.invokeAndWait(work);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("a window could not be shown", e.getCause());
        }
    }
}
