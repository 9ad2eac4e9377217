package stabilitymaps.internal.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.task.model.ModelSettings;

/** Parameters that belong together in a dialog and in the help. Those not {@code common} are behind "More options". */
public record Section(String title, boolean common, List<Parameter> parameters) {
    static final List<Parameter> SCHEME = List.of(
            Systems.SYSTEM, Schemes.SCHEME, Ici.ITERATIONS, Stepping.DT, ModelSettings.MODEL, ModelSettings.NAMELIST);
    static final List<Parameter> MODE = List.of(Physics.ALPHA, Physics.TREF, Physics.K, Physics.NU);

    /** The grid spacing bounds a worst case, and so stands with it. */
    static Section common(String title, Parameter... parameters) {
        return new Section(
                title,
                true,
                Stream.of(parameters)
                        .flatMap(p -> p.equals(Spectrum.WORST) ? Stream.of(p, Flow.DX) : Stream.of(p))
                        .toList());
    }

    static Section more(String title, List<Parameter> parameters) {
        return new Section(title, false, parameters);
    }

    /**
     * A task's own sections, with those of a problem round them. A parameter is listed where the task puts it, and
     * every other one, however new, finds a place here.
     */
    static List<Section> aroundProblem(List<Parameter> omitted, Section... own) {
        Set<Parameter> placed = new HashSet<>(omitted);
        Stream.of(own).forEach(section -> placed.addAll(section.parameters));
        List<Section> sections = new ArrayList<>();
        for (Section section : List.of(
                new Section("System and scheme", true, SCHEME),
                new Section(
                        "Atmosphere and mode",
                        true,
                        Stream.concat(MODE.stream(), Systems.particulars().stream())
                                .toList()),
                more("Filters", Ici.ALL),
                more(
                        "Scheme",
                        Stream.concat(Stream.of(Flow.SPLITTING, Flow.LINEARISED), Schemes.parameters().stream())
                                .toList()),
                more("Wind and grid", Flow.ALL),
                more("Column", Layers.OWN),
                more(
                        "Choice within a file",
                        Stream.concat(Layers.PLACE.stream(), Stream.of(ModelSettings.BLOCK))
                                .toList()),
                more("Physics", Physics.ALL),
                more("Other parameters", Problem.parameters()))) {
            sections.add(new Section(
                    section.title,
                    section.common,
                    section.parameters.stream().filter(placed::add).toList()));
        }
        sections.addAll(List.of(own));
        return sections.stream()
                .filter(section -> !section.parameters.isEmpty())
                .sorted(Comparator.comparing(section -> !section.common))
                .toList();
    }

    /** The same for a task that takes columns only. */
    static List<Section> aroundColumn(List<Parameter> omitted, Section... own) {
        Parameter system = Systems.SYSTEM.among(
                Systems.columns().stream().map(Equations::name).toList());
        List<Parameter> foreign = Physics.ALL.stream()
                .filter(p -> Systems.columns().stream().noneMatch(column -> column.uses(p)))
                .toList();
        return aroundProblem(
                        Stream.of(omitted, foreign, Systems.particulars())
                                .flatMap(List::stream)
                                .toList(),
                        own)
                .stream()
                .map(section -> new Section(
                        section.title,
                        section.common,
                        section.parameters.stream()
                                .map(p -> p.equals(system) ? system : p)
                                .toList()))
                .toList();
    }

    /** The ranges of a worst case. */
    static Section spectrum() {
        return more(
                "Worst case",
                Spectrum.RANGES.stream().filter(p -> !Flow.ALL.contains(p)).toList());
    }
}
