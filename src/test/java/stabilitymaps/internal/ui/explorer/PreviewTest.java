package stabilitymaps.internal.ui.explorer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import stabilitymaps.internal.task.options.OptionLine;

/** The explorer's background work. */
class PreviewTest {
    @Test
    void theNewestRequestIsRefinedAndAStaleOneIsNot() throws InterruptedException {
        BlockingQueue<Preview.View> views = new LinkedBlockingQueue<>();
        Preview preview = new Preview(views::add);
        preview.request(OptionLine.parse("worst xsteps=4096 ysteps=4096"), 400, 300);
        preview.request(OptionLine.parse("scheme=3tl"), 400, 300);
        List<Integer> sizes = new ArrayList<>();
        Preview.View view;
        do {
            view = views.poll(60, TimeUnit.SECONDS);
            if (view.map().parameters().get("scheme").equals("3tl")) {
                sizes.add(view.map().x().steps());
            } else {
                assertEquals(3, view.map().x().steps()); // a stale request that had begun may finish its coarsest frame
            }
        } while (!view.last());
        assertEquals(List.of(48, 160, 512), sizes);
        assertEquals(1e4, view.value(1, new Point2D.Double(200, 0)));

        preview.request(OptionLine.parse("k=abc"), 400, 300);
        assertTrue(views.poll(60, TimeUnit.SECONDS).problem().contains("k = abc"));
    }
}
