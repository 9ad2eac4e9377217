package stabilitymaps.internal.engine.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stabilitymaps.api.Axis;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.OwnGrowth;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.column.Sources;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;

/** A map that has been asked for and checked, but not yet computed. */
public record MapPlan(Measure measure, List<Axis> axes, int threads) {
    /** The most pixels of a map, all slices together. */
    public static final int MAX_PIXELS = 1 << 27;

    /** The options of the axes, in order. */
    public static final List<AxisOptions> AXES = List.of(AxisOptions.X, AxisOptions.Y, AxisOptions.Z);

    /** The map that the options ask for. */
    public static MapPlan of(Values options, Sources sources, Monitor monitor) {
        if (options.has(AxisOptions.Z.name())) return of(options, 3, sources, monitor);
        for (Parameter p : AxisOptions.Z.all()) {
            if (options.has(p)) {
                throw options.refuse(p, "is not allowed without z, which names the parameter of the stack");
            }
        }
        return of(options, 2, sources, monitor);
    }

    /** A map of the first so many axes; one makes a curve. */
    public static MapPlan of(Values options, int dimensions, Sources sources, Monitor monitor) {
        Problem problem = Problem.of(options, sources, monitor);
        for (AxisOptions axis : AXES.subList(0, dimensions)) problem = axis.vary(problem, options);
        if (!options.has(Measure.QUANTITY)) problem = OwnGrowth.judged(problem, false, monitor);
        Measure measure = Measure.of(problem, monitor);
        int usual = measure.isQuick() || dimensions == 1 ? 512 : 128;
        if (problem.equations().isCostly()) usual = dimensions == 1 ? 64 : 32;
        List<Axis> axes = new ArrayList<>();
        for (Parameter p : problem.varied()) {
            axes.add(AXES.get(axes.size()).read(options, p, axes.size() == 2 ? 4 : usual));
        }
        MapPlan plan = new MapPlan(measure, List.copyOf(axes), Workers.threads(options));
        plan.checkSize();
        return plan;
    }

    public long pixels() {
        return axes.stream().mapToLong(Axis::steps).reduce(1, (a, b) -> a * b);
    }

    private void checkSize() {
        String size = IntStream.range(0, axes.size())
                .mapToObj(i -> AXES.get(i).steps() + " = " + axes.get(i).steps())
                .collect(Collectors.joining(", "));
        if (pixels() > MAX_PIXELS) {
            throw new InputException(size + " make " + pixels() + " pixels: at most " + MAX_PIXELS + " are allowed");
        }
        // The values, the worst modes, and the 32-bit copy that ImageJ shows and saves.
        long needed = pixels() * (8 + 8L * measure.searched().size() + 4) + (16 << 20);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new InputException(size + " need " + (needed >> 20) + " MB, but Java may use " + (heap >> 20)
                    + " MB: take fewer samples, or raise its limit (-Xmx)");
        }
    }

    /** The options that make this map, defaults included. */
    public Values options() {
        Values options = measure.fixed();
        for (int i = 0; i < axes.size(); i++) options = options.with(AXES.get(i).describe(axes.get(i)));
        return options;
    }

    /** Computes the map. */
    public MapData compute(Monitor monitor) {
        MapData map = new Sweep(this, monitor).run();
        if (Arrays.stream(map.values()).allMatch(Double::isNaN)) {
            // Nothing to show: say why, if it is that no atmosphere exists.
            Point corner = measure.problem().point();
            for (int i = 0; i < axes.size(); i++) {
                corner.set(measure.problem().varied().get(i), axes.get(i).max());
            }
            measure.problem().requireDefined(corner);
        }
        return map;
    }
}
