package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Workers;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.MapFile;
import stabilitymaps.internal.task.options.Options;

/** Computes a map. Its axes are chosen by the user, or fixed. */
public final class MapTask extends Task<MapData> {
    /** The parameters of the x and y axes; empty if the user chooses. */
    private final List<Parameter> fixed;

    MapTask(String name, String title, String summary, Parameter... fixed) {
        super(name, title, summary);
        this.fixed = List.of(fixed);
    }

    @Override
    public List<Section> sections() {
        List<Parameter> omitted = new ArrayList<>();
        fixed.forEach(p -> omitted.addAll(Problem.sameQuantity(p)));
        List<Section> own = new ArrayList<>();
        if (isOfColumn()) {
            own.add(Section.common("Column", Layers.LEVELS, Layers.PROFILE, Layers.PS, Layers.TOFFSET, Layers.ADJUST));
            omitted.add(Layers.REFPROFILE);
        } else if (!fixed.isEmpty()) {
            omitted.addAll(Layers.PLACE);
            omitted.addAll(Layers.OWN); // a column has neither α nor ν
        }
        boolean searches = !fixed.contains(Physics.K);
        own.add(
                searches
                        ? Section.common("Result", Measure.QUANTITY, Spectrum.WORST, OUT)
                        : Section.common("Result", Measure.QUANTITY, OUT));
        own.addAll(List.of(
                axis(0, "Horizontal axis"), axis(1, "Vertical axis"), Section.more("Stack", AxisOptions.Z.all())));
        if (searches) own.add(Section.spectrum());
        own.add(Section.more("Figure", FigureFile.ALL));
        own.add(Section.more("Computation", List.of(Measure.WAVE, Problem.TOLERANCE, Workers.THREADS)));
        Section[] sections = own.toArray(Section[]::new);
        return isOfColumn() ? Section.aroundColumn(omitted, sections) : Section.aroundProblem(omitted, sections);
    }

    private boolean isOfColumn() {
        return fixed.contains(Layers.PREF);
    }

    @Override
    Values implied() {
        return isOfColumn()
                ? Values.NONE.with(Systems.SYSTEM, Systems.usualColumn().name())
                : Values.NONE;
    }

    private Section axis(int index, String title) {
        List<Parameter> all = MapPlan.AXES.get(index).all();
        if (fixed.isEmpty()) return new Section(title, true, all);
        return new Section(fixed.get(index).fullLabel(), true, all.subList(1, all.size()));
    }

    @Override
    public List<String> formats() {
        return MapFile.FORMATS;
    }

    @Override
    public Map<String, Options> presets() {
        Map<String, Options> presets = new LinkedHashMap<>(Presets.CASES);
        presets.values()
                .removeIf(options ->
                        !fixed.stream().allMatch(p -> Problem.applies(p, options.parsed(Problem.parameters()))));
        presets.putAll(Presets.MODELS);
        return presets;
    }

    private Values withAxes(Values options) {
        Parameter x = AxisOptions.X.name();
        Parameter y = AxisOptions.Y.name();
        if (!fixed.isEmpty()) {
            return options.with(x, fixed.get(0).name()).with(y, fixed.get(1).name());
        }
        // An axis that is left out takes the first of the system's usual ones that is free.
        Values chosen = options;
        for (AxisOptions axis : List.of(AxisOptions.X, AxisOptions.Y)) {
            if (options.has(axis.name())) continue;
            List<AxisOptions> taken =
                    MapPlan.AXES.stream().filter(other -> other != axis).toList();
            Values sofar = chosen;
            List<Parameter> usual = new ArrayList<>(usualAxes(Systems.selected(options)));
            if (axis == AxisOptions.Y) Collections.reverse(usual);
            chosen = chosen.with(
                    axis.name(),
                    usual.stream()
                            .filter(p -> !isOnAxis(
                                    p,
                                    sofar,
                                    taken.stream()
                                            .filter(other -> sofar.has(other.name()))
                                            .toList()))
                            .findFirst()
                            .orElse(usual.get(0))
                            .name());
        }
        return chosen;
    }

    /** The options with the system's usual first axis, if they name none. */
    static Values withAxis(Values options) {
        return options.has(AxisOptions.X.name())
                ? options
                : options.with(
                        AxisOptions.X.name(),
                        usualAxes(Systems.selected(options)).get(0).name());
    }

    /** The axes of a system's first map. */
    public static List<Parameter> usualAxes(Equations system) {
        if (system.uses(Physics.ALPHA) || !system.isBuiltIn()) return List.of(Physics.ALPHA, Stepping.DT);
        List<Parameter> own =
                system.parameters().stream().filter(p -> p.span() != null).toList();
        if (system.uses(Physics.K)) return List.of(Physics.K, Stepping.DT);
        return own.size() > 1 ? own.subList(0, 2) : List.of(own.isEmpty() ? Physics.ALPHA : own.get(0), Stepping.DT);
    }

    @Override
    public boolean applies(Parameter p, Values options) {
        if (AxisOptions.Z.all().indexOf(p) > 0) return options.has(AxisOptions.Z.name());
        return super.applies(p, options) && !isOnAxis(p, withAxes(options), MapPlan.AXES);
    }

    /** Whether one of some axes varies the quantity that a parameter gives. */
    public static boolean isOnAxis(Parameter p, Values options, List<AxisOptions> axes) {
        return axes.stream()
                .anyMatch(axis -> Problem.sameQuantity(p).stream()
                        .anyMatch(same -> same.name().equals(options.text(axis.name()))));
    }

    /** Notes the fixed values that an axis overrides. */
    static void noteOverridden(Values options, List<AxisOptions> axes, Monitor monitor) {
        for (Parameter p : Problem.parameters()) {
            if (options.has(p) && isOnAxis(p, options, axes)) {
                monitor.note(p + " = " + options.text(p) + " is ignored: an axis varies it");
            }
        }
    }

    @Override
    public Values defaults() {
        if (fixed.isEmpty()) return super.defaults();
        List<Parameter> ranges = Stream.of(AxisOptions.X, AxisOptions.Y)
                .flatMap(axis -> axis.all().stream())
                .toList();
        return super.defaults().with(effective(implied()).only(ranges));
    }

    @Override
    public Values effective(Values options) {
        return MapPlan.of(withAxes(options), FileSources.READER, Tasks.SILENT).options();
    }

    @Override
    Outcome<MapData> compute(Values options, Monitor monitor) {
        MapPlan plan = MapPlan.of(withAxes(options), FileSources.READER, monitor);
        noteOverridden(withAxes(options), MapPlan.AXES, monitor);
        MapData map = plan.compute(monitor);
        return Outcome.of(map).with(map);
    }
}
