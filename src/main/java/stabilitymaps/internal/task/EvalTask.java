package stabilitymaps.internal.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Solver;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.column.Layers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.formats.table.Csv;
import stabilitymaps.internal.formats.table.Row;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.options.Options;

/** Adds a quantity to each row of a CSV file of parameters. */
public final class EvalTask extends Task<List<Map<String, Double>>> {
    private static final Parameter CASES = Parameter.text(
            "cases",
            Parameter.Kind.INPUT_FILE,
            "Cases",
            "a CSV file with a column for each parameter that varies; the other options fill its gaps");
    private static final int MAX_MEGABYTES = 16;
    private static final int BYTES_PER_ROW = 600, BYTES_PER_CELL = 100;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");

    EvalTask() {
        super("eval", "Evaluate Cases", "add Γ to each row of a CSV file of parameters, or print it for one case");
    }

    @Override
    public List<Section> sections() {
        return Section.aroundProblem(
                List.of(),
                Section.common("Cases", CASES, Measure.QUANTITY, Measure.WAVE, Spectrum.WORST, OUT),
                Section.spectrum());
    }

    @Override
    boolean hasCases() {
        return true;
    }

    @Override
    public List<String> formats() {
        return List.of("csv");
    }

    @Override
    public Optional<Parameter> positional() {
        return Optional.of(CASES);
    }

    /** The result for the one case that the options give. */
    public Map<String, Double> one(Options options, Monitor monitor) {
        return evaluate(
                options.parsed(parameters().stream()
                        .filter(p -> !p.equals(CASES) && !p.equals(OUT))
                        .toList()),
                monitor);
    }

    /** The quantity of one case under its name, followed by the wavenumbers at which a worst case is reached. */
    private Map<String, Double> evaluate(Values options, Monitor monitor) {
        Problem problem = Problem.of(complete(options, monitor), FileSources.READER, monitor)
                .requireDefined();
        Measure measure = Measure.of(problem, monitor);
        Measure.Reading reading = measure.at(problem.point(), monitor);
        Map<String, Double> result =
                new LinkedHashMap<>(Map.of(measure.quantity().key(), reading.value()));
        measure.searched()
                .forEach(band ->
                        result.put("worst_" + band.parameter(), reading.at().get(band.parameter())));
        return Collections.unmodifiableMap(result);
    }

    @Override
    Outcome<List<Map<String, Double>>> compute(Values options, Monitor monitor) {
        if (!options.has(CASES)) {
            Map<String, Double> result = evaluate(options, monitor);
            return Outcome.of(List.of(result))
                    .with(new Table(List.copyOf(result.keySet()), List.of(List.copyOf(result.values()))));
        }
        Path file = TextFile.path(options, CASES);
        String text = TextFile.read(
                file,
                MAX_MEGABYTES,
                () -> monitor.note(file.getFileName()
                        + " is not UTF-8, and is read as Windows-1252; if copied text looks wrong, save it as UTF-8"));
        requireRoom(file, text);
        Csv csv = Csv.parse(file, text, cell -> match(cell, vocabulary(false)).isPresent())
                .orElseThrow(
                        () -> new InputException(file + " has no header that names a parameter, such as alpha or dt"));
        boolean profiled = options.has(Layers.PROFILE)
                || csv.header().cells().stream().anyMatch(Layers.PROFILE.name()::equalsIgnoreCase);
        List<Parameter> vocabulary = vocabulary(profiled);
        Map<Integer, Parameter> columns = columns(file, csv.header(), vocabulary);
        noteUnused(csv.header(), columns, options, monitor);
        List<Map<String, Double>> results = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Row row : csv.rows()) {
            Solver.poll(monitor);
            if (row.cells().size() < csv.header().cells().size()) {
                monitor.note("line " + row.line()
                        + " has fewer cells than the header; the missing ones take their defaults");
            }
            List<Object> cells = new ArrayList<>();
            for (int i = 0; i < csv.header().cells().size(); i++) {
                cells.add(columns.containsKey(i) ? csv.plain(row, i) : row.cell(i));
            }
            try {
                Map<String, Object> given = new LinkedHashMap<>();
                columns.forEach((i, p) -> given.put(p.name(), cells.get(i)));
                results.add(evaluate(Problem.override(options, Options.of(given).parsed(vocabulary)), monitor));
            } catch (InputException e) {
                throw TextFile.error(file, row.line(), e.getMessage());
            }
            rows.add(cells);
            monitor.progress((double) rows.size() / csv.rows().size());
        }
        return Outcome.of(List.copyOf(results))
                .with(table(
                        csv.header().cells(),
                        rows,
                        results,
                        Quantity.of(options).key(),
                        monitor));
    }

    /** Columns such as time and lat are the user's own notes, unless there is a profile for them to pick. */
    private static List<Parameter> vocabulary(boolean profiled) {

        return Measure.caseParameters().stream()
                .filter(p -> profiled || !Layers.PLACE.contains(p))
                .toList();
    }

    /** The whole table is held until it is written. A heap that is nearly full would crawl for hours, and then fail. */
    private static void requireRoom(Path file, String text) {
        long rows = text.chars().filter(c -> c == '\n').count();
        long cells = rows + text.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count();
        long needed = (BYTES_PER_ROW * rows + BYTES_PER_CELL * cells + 12L * text.length() >> 20) + 32;
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (needed > heap) {
            throw new InputException(file + " has " + rows + " rows, which need " + needed + " MB, but Java may use "
                    + heap + " MB: split the file, or raise that limit (-Xmx)");
        }
    }

    /** The parameter that a heading names, by its name or its symbol, with or without a unit. */
    private static Optional<Parameter> match(String heading, List<Parameter> vocabulary) {
        Matcher unit = WITH_UNIT.matcher(heading);
        String word = (heading.length() < 100 && unit.matches() ? unit.group(1) : heading).replaceFirst("^#\\s*", "");
        return vocabulary.stream()
                // Tables were free to use the labels and symbols of a parameter that yields.
                .filter(p -> p.name().equalsIgnoreCase(word) && (!Layers.PLACE.contains(p) || word.equals(heading))
                        || !p.yields()
                                && (p.label().equalsIgnoreCase(word)
                                        || p.symbol().equals(word) && !word.matches("[A-MO-Za-z]")))
                .sorted(Comparator.comparing(p -> !Systems.usersParameters().contains(p)))
                .findFirst();
    }

    private static Map<Integer, Parameter> columns(Path file, Row header, List<Parameter> vocabulary) {
        Map<Integer, Parameter> columns = new LinkedHashMap<>();
        for (int i = 0; i < header.cells().size(); i++) {
            String heading = header.cell(i);
            Parameter p = match(heading, vocabulary).orElse(null);
            if (p == null) continue;
            if (columns.containsValue(p)) throw TextFile.error(file, header.line(), "two columns give " + p);
            Matcher unit = WITH_UNIT.matcher(heading);
            if (unit.matches() && !spellings(p).contains(unit.group(2).strip())) {
                throw TextFile.error(
                        file,
                        header.line(),
                        "column " + heading + " is not allowed: " + p
                                + (p.unit().isEmpty() ? " has no unit" : " must be in " + p.unit()));
            }
            columns.put(i, p);
        }
        return columns;
    }

    /** A misspelt heading leaves its parameter at the default, so the note names the defaults that matter most. */
    private static void noteUnused(Row header, Map<Integer, Parameter> columns, Values options, Monitor monitor) {
        String unused = IntStream.range(0, header.cells().size())
                .filter(i -> !columns.containsKey(i))
                .mapToObj(header::cell)
                .filter(heading -> !heading.isEmpty()
                        && !heading.equalsIgnoreCase(Quantity.of(options).key()))
                .map(Words::excerpt)
                .collect(Collectors.joining(", "));
        if (unused.isEmpty()) return;
        String defaults = Stream.concat(Section.SCHEME.stream(), Section.MODE.stream())
                .filter(p -> !p.fallback().isEmpty()
                        && Problem.sameQuantity(p).stream()
                                .noneMatch(same -> options.has(same) || columns.containsValue(same)))
                .map(Parameter::name)
                .collect(Collectors.joining(", "));
        monitor.note("these columns are not parameters, and are only copied: " + unused
                + (defaults.isEmpty() ? "" : "; no column or option gives " + defaults + ", so defaults apply"));
    }

    private static List<String> spellings(Parameter p) {
        if (p.equals(Physics.K)) return List.of("rad/m", "1/m", "m-1");
        if (p.equals(Physics.NU)) return List.of("rad/m", "1/m", "m-1", "", "-", "1");
        return p.unit().isEmpty()
                ? List.of("", "-", "1")
                : List.of(p.unit(), p.unit().replace("²", "2"));
    }

    private static Table table(
            List<String> given,
            List<List<Object>> rows,
            List<Map<String, Double>> results,
            String quantity,
            Monitor monitor) {
        List<String> header = new ArrayList<>(given);
        for (String name : Stream.concat(Stream.of(quantity), results.stream().flatMap(r -> r.keySet().stream()))
                .distinct()
                .toList()) {
            int old = IntStream.range(0, given.size())
                    .filter(i -> given.get(i).equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(-1);
            if (old >= 0) {
                monitor.note("the old values in column " + name + " are replaced");
            } else {
                header.add(name);
            }
            for (int i = 0; i < rows.size(); i++) {
                Object value = results.get(i).containsKey(name) ? results.get(i).get(name) : "";
                if (old >= 0) {
                    rows.get(i).set(old, value);
                } else {
                    rows.get(i).add(value);
                }
            }
        }
        return new Table(header, rows);
    }
}
