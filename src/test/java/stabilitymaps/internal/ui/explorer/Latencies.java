package stabilitymaps.internal.ui.explorer;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static stabilitymaps.Cases.given;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import stabilitymaps.Stability;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.task.options.OptionLine;

/** Measures how soon the product responds. */
public final class Latencies {
    private Latencies() {}

    /** Milliseconds from each of 15 changes in an open explorer to its first frame, while the one before is refined. */
    public static double[] firstFrames(String line) throws InterruptedException {
        BlockingQueue<Preview.View> views = new LinkedBlockingQueue<>();
        Preview preview = new Preview(views::add);
        preview.request(OptionLine.parse(line), 640, 580);
        // The window has been open for a moment.
        Thread.sleep(1500);
        double[] times = new double[15];
        for (int i = 0; i < times.length; i++) {
            String tref = Integer.toString(250 + i);
            long start = System.nanoTime();
            preview.request(OptionLine.parse(line + " tref=" + tref), 640, 580);
            while (!views.take().map().parameters().get("tref").equals(tref)) Thread.onSpinWait();
            times[i] = (System.nanoTime() - start) / 1e6;
            Thread.sleep(20);
        }
        preview.stop();
        return times;
    }

    /** Milliseconds from cancelling a long map to its end, five times. */
    public static double[] cancellations(String line) {
        return IntStream.range(0, 5)
                .mapToDouble(i -> {
                    long moment = System.nanoTime() + 400_000_000L + 70_000_000L * i;
                    assertThrows(
                            CancellationException.class,
                            () -> Stability.map(given(line), new Monitor() {
                                @Override
                                public boolean cancelled() {
                                    return System.nanoTime() > moment;
                                }
                            }));
                    return (System.nanoTime() - moment) / 1e6;
                })
                .toArray();
    }
}
