package stabilitymaps.internal.task;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stabilitymaps.api.ColumnReport;
import stabilitymaps.api.Comparison;
import stabilitymaps.api.Curve;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Interval;
import stabilitymaps.api.ModelReport;
import stabilitymaps.api.Monitor;
import stabilitymaps.api.Root;
import stabilitymaps.api.SchemeInfo;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;

/** All the tasks. */
public final class Tasks {
    /** A monitor that keeps its notes to itself. */
    public static final Monitor SILENT = new Monitor() {
        @Override
        public void note(String message) {
            // The caller only wants to know what the options come to.
        }
    };

    public static final MapTask MAP =
            new MapTask("map", "Custom Map", "a map over any two parameters, or a stack over three");
    public static final MapTask ALPHA_DT =
            new MapTask("alpha-dt", "Alpha-Time Step Map", "a map over α and log Δt", Physics.ALPHA, Stepping.DT);
    public static final MapTask WAVENUMBER =
            new MapTask("wavenumber", "Wavenumber Map", "a map over k and ν", Physics.K, Physics.NU);
    public static final MapTask REFERENCE = new MapTask(
            "reference-map",
            "Reference State Map",
            "a column's map over T* and p*: where the reference state may lie",
            Physics.TREF,
            Layers.PREF);
    public static final ExportTask EXPORT = new ExportTask();
    public static final EvalTask EVAL = new EvalTask();
    public static final Task<List<Interval>> DOMAIN = new DomainTask();
    public static final Task<List<Curve>> CURVE = new CurveTask();
    public static final Task<List<Root>> ROOTS = new RootsTask();
    public static final Task<ModelReport> CHECK = new CheckTask();
    public static final Task<ColumnReport> COLUMN = new ColumnTask();
    public static final Task<List<Comparison>> COMPARE = new CompareTask();
    public static final Task<List<SchemeInfo>> SCHEMES = new SchemesTask();
    public static final Task<String> PAPER = new PaperTask();

    /** In the order of the help. */
    public static final List<Task<?>> ALL = List.of(
            MAP,
            ALPHA_DT,
            WAVENUMBER,
            REFERENCE,
            EVAL,
            EXPORT,
            DOMAIN,
            CURVE,
            ROOTS,
            CHECK,
            COMPARE,
            SCHEMES,
            COLUMN,
            PAPER);

    static {
        // The schemes on offer include those of the catalogue, which comes with the reader.
        Objects.requireNonNull(FileSources.READER);
        Extensions.discover();
    }

    private Tasks() {}

    /** The task with this subcommand. A slip may also be for one of a front end's {@code own}. */
    public static Task<?> named(String name, String... own) {
        return ALL.stream()
                .filter(task -> task.name().equals(name))
                .findAny()
                .orElseThrow(() -> new InputException("unknown command " + Words.excerpt(name)
                        + Words.guess(
                                name,
                                Stream.concat(ALL.stream().map(Task::name), Stream.of(own))
                                        .toList()) + ": allowed are "
                        + ALL.stream().map(Task::name).collect(Collectors.joining(", "))));
    }

    /** A monitor that passes each note on once, and remembers it. */
    static final class Notes extends Relay implements Printer {
        private final Set<String> said = Collections.synchronizedSet(new LinkedHashSet<>());

        Notes(Monitor monitor) {
            super(monitor);
        }

        @Override
        public void note(String message) {
            if (said.add(message)) target.note(message);
        }

        @Override
        public void print(String line) {
            if (target instanceof Printer printer) printer.print(line);
        }

        List<String> said() {
            return List.copyOf(said);
        }
    }

    /** A monitor for one of several equal parts of the work. */
    static Monitor part(Monitor monitor, int index, int count) {
        return new Relay(monitor) {
            @Override
            public void progress(double fraction) {
                monitor.progress((index + fraction) / count);
            }
        };
    }

    /** Passes everything on to another monitor. */
    private static class Relay implements Monitor {
        final Monitor target;

        Relay(Monitor target) {
            this.target = target;
        }

        @Override
        public void progress(double fraction) {
            target.progress(fraction);
        }

        @Override
        public boolean cancelled() {
            return target.cancelled();
        }

        @Override
        public void note(String message) {
            target.note(message);
        }
    }

    /** Whether one of the product's own schemes has that name. */
    static boolean isBuiltInScheme(String name) {
        return Schemes.find(name).filter(known -> known.definition().isEmpty()).isPresent();
    }
}
