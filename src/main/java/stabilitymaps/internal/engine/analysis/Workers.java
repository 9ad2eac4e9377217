package stabilitymaps.internal.engine.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Domain;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;

/** Runs numbered jobs on several threads, and stops them all when one fails or the user cancels. */
public final class Workers {
    public static final Parameter THREADS = Parameter.number(
                    "threads", "Threads", Domain.integers(1, 1024), "threads to compute with")
            .ifAbsent("all cores");

    private Workers() {}

    /** The number of threads that the options ask for. */
    public static int threads(Values options) {
        return (int) options.number(THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** Runs jobs 0 to {@code count} − 1. Each is given a monitor to poll. The first failure is thrown again here. */
    public static void run(int count, int threads, Monitor monitor, BiConsumer<Integer, Monitor> job) {
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Monitor worker = new Monitor() {
            @Override
            public boolean cancelled() {
                return failure.get() != null || caller.isInterrupted() || monitor.cancelled();
            }

            @Override
            public void note(String message) {
                monitor.note(message);
            }
        };
        Runnable loop = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    Solver.poll(worker);
                    job.accept(i, worker);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = Stream.generate(() -> new Thread(loop, "Stability Maps"))
                .limit(Math.max(0, Math.min(threads, count) - 1))
                .toList();
        helpers.forEach(Thread::start);
        loop.run();
        try {
            for (Thread helper : helpers) helper.join();
        } catch (InterruptedException e) {
            caller.interrupt();
            failure.compareAndSet(null, new CancellationException("cancelled"));
        }
        if (failure.get() instanceof Error error) throw error;
        if (failure.get() instanceof RuntimeException exception) throw exception;
    }
}
