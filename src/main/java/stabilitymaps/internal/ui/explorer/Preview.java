package stabilitymaps.internal.ui.explorer;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.figure.PlotFrame;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.formats.output.MapFile;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Look;

/** Computes and draws the explorer's map, coarse first and then fine. A new request makes older ones stale. */
final class Preview {
    /** A coarse frame is finished even when stale, unless it takes longer than this: else a fast drag would show none. */
    private static final long COARSE_NANOS = 60_000_000;

    /** A drawn map, and where in the picture its panel lies. Only {@code problem} is set if the options were refused. */
    record View(BufferedImage picture, double scale, PlotFrame frame, MapData map, boolean last, String problem) {
        /** The value of an axis at a place in the picture, kept within the axis's range. */
        double value(int axis, Point2D at) {
            Rectangle2D box = frame.box();
            double value = axis == 0
                    ? frame.x().value((at.getX() / scale - box.getX()) / box.getWidth())
                    : frame.y().value((box.getMaxY() - at.getY() / scale) / box.getHeight());
            Axis range = map.axes().get(axis);
            return Math.max(range.min(), Math.min(range.max(), value));
        }

        boolean contains(Point2D at) {
            return frame != null && frame.box().contains(at.getX() / scale, at.getY() / scale);
        }
    }

    private final ExecutorService worker = Background.thread("Stability Maps explorer");
    private final AtomicLong newest = new AtomicLong();
    private final Consumer<View> sink;

    /** The sink is called on a background thread. */
    Preview(Consumer<View> sink) {
        this.sink = sink;
    }

    /** Asks for a picture of so many pixels, and returns at once. */
    void request(Options options, int width, int height) {
        long ticket = newest.incrementAndGet();
        worker.execute(() -> {
            try {
                refine(options, width, height, ticket);
            } catch (InputException e) {
                sink.accept(new View(null, 1, null, null, true, e.getMessage()));
            } catch (CancellationException e) {
                return; // a newer request is next in the queue
            }
        });
    }

    /** Makes all requests stale. */
    void stop() {
        newest.incrementAndGet();
    }

    private void refine(Options options, int width, int height, long ticket) {
        if (ticket != newest.get()) return;
        MapPlan full = MapPlan.of(options.parsed(Tasks.MAP.parameters()), FileSources.READER, Tasks.SILENT);
        boolean glimpsed = !full.measure().searched().isEmpty()
                && full.measure()
                                .problem()
                                .scheme()
                                .pace(full.measure().problem().point())
                        > 1;
        if (glimpsed) sink.accept(draw(glimpse(full), width, height, false));
        int finest = full.axes().get(0).steps();
        int[] levels = full.measure().isQuick()
                ? new int[] {48, 160, finest}
                : full.measure().marches()
                        ? new int[] {16, 48, finest}
                        : new int[] {full.measure().searched().isEmpty() ? 8 : 3, 8, 16, 48, finest};
        for (int level = 0; level < levels.length && ticket == newest.get(); level++) {
            long grace = System.nanoTime() + (level == 0 && !glimpsed ? COARSE_NANOS : 0);
            int steps = levels[level];
            List<Axis> axes = axes(full, steps);
            MapData map = new MapPlan(full.measure(), axes, full.threads()).compute(new Monitor() {
                @Override
                public boolean cancelled() {
                    return ticket != newest.get() && System.nanoTime() > grace;
                }
            });
            if (level == 0 || ticket == newest.get()) sink.accept(draw(map, width, height, level == levels.length - 1));
        }
    }

    private static List<Axis> axes(MapPlan full, int steps) {
        return full.axes().stream()
                .map(a -> new Axis(a.name(), a.min(), a.max(), steps, a.log()))
                .toList();
    }

    /** Where the shortest or a middling wave grows, for a worst case that takes longer than a frame. The rest is left undefined. */
    private static MapData glimpse(MapPlan full) {
        MapData most = null;
        for (double place : new double[] {1, 0.6}) {
            Problem problem = full.measure().problem();
            for (Band band : full.measure().searched()) problem = problem.with(band.parameter(), band.value(place));
            MapData one = new MapPlan(
                            new Measure(problem, full.measure().underlying().quantity(), List.of()), axes(full, 12), 1)
                    .compute(Tasks.SILENT);
            double[] values = one.values();
            for (int i = 0; most != null && i < values.length; i++) values[i] = Math.max(values[i], most.values()[i]);
            most = one;
        }
        MapData map = most;
        double[] growing = Arrays.stream(map.values())
                .map(value -> map.meansStable(value) ? Double.NaN : value)
                .toArray();
        return new MapData(full.options().with(map.kind().chosen()), map.axes(), map.varied(), growing, Map.of());
    }

    private static View draw(MapData map, int width, int height, boolean last) {
        double scale = 1.35 * Look.scale();
        MapFigure figure = MapFile.figure(map, Values.NONE, List.of());
        PlotFrame[] frame = new PlotFrame[1];
        BufferedImage picture = RasterDrawing.render(
                (d, w, h) -> frame[0] = figure.drawPanels(d, w, h), width / scale, height / scale, scale);
        return new View(picture, scale, frame[0], map, last, "");
    }
}
