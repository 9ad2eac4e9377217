package stabilitymaps.internal.formats.output;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.formats.figure.Captions;

/** Writes a map as NetCDF classic by the CF conventions, in double precision. The format is simple enough to need no library. */
final class NetcdfFile {
    private static final int CHAR = 2, DOUBLE = 6, DIMENSIONS = 10, VARIABLES = 11, ATTRIBUTES = 12;

    private record Variable(String name, int[] dimensions, Map<String, String> attributes, double[] values) {}

    private final MapData map;
    private final Map<String, String> global = new LinkedHashMap<>();
    private final List<Variable> variables = new ArrayList<>();

    private NetcdfFile(MapData map, Provenance origin) {
        this.map = map;
        global.put("Conventions", "CF-1.8");
        global.put(
                "title",
                origin.options().has(FigureFile.TITLE)
                        ? origin.options().text(FigureFile.TITLE)
                        : Captions.title(map.options()));
        global.put("source", "Stability Maps");
        global.put("stabilitymaps_format", Integer.toString(Provenance.FORMAT));
        global.put("history", origin.command());
        global.putAll(map.parameters());
        int rank = map.axes().size();
        for (int d = 0; d < rank; d++) {
            Axis axis = map.axes().get(d);
            Parameter p = map.varied().get(d);
            add(axis.name(), new int[] {d}, p.label(), p.unit(), axis.values());
        }
        int[] slowestFirst = IntStream.range(0, rank).map(d -> rank - 1 - d).toArray();
        add(map.quantity(), slowestFirst, map.kind().description(), map.kind().unit(), map.values());
        map.worstModes()
                .forEach((name, values) -> add(
                        "worst_" + name,
                        slowestFirst,
                        name + " of the worst case",
                        StoredValues.parameter(name, map.options().text(Systems.SYSTEM), true)
                                .unit(),
                        values));
    }

    private void add(String name, int[] dimensions, String description, String unit, double[] values) {
        String units = unit.isEmpty() ? "1" : udunits(unit);
        variables.add(new Variable(
                name, dimensions, new TreeMap<>(Map.of("long_name", description, "units", units)), values));
    }

    /** A unit as CF spells it, such as "J kg-1 K-1". */
    private static String udunits(String unit) {
        String[] parts = unit.replace("²", "2").split("/");
        return Stream.concat(
                        Stream.of(parts[0]).filter(top -> !top.equals("1")),
                        Stream.of(parts)
                                .skip(1)
                                .map(below ->
                                        below.matches(".*\\d") ? below.replaceFirst("\\d+$", "-$0") : below + "-1"))
                .collect(Collectors.joining(" "));
    }

    static void write(MapData map, Provenance origin, Path file) throws IOException {
        NetcdfFile netcdf = new NetcdfFile(map, origin);
        if (netcdf.variables.stream().mapToLong(v -> 8L * v.values.length).sum() > Integer.MAX_VALUE - (1 << 20)) {
            throw new IOException("NetCDF classic holds at most 2 GB");
        }
        // The header holds offsets past its own end, so it is written once to be measured.
        DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
        netcdf.header(counter, 0);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            netcdf.header(out, counter.size());
            for (Variable variable : netcdf.variables) {
                for (double value : variable.values) out.writeDouble(value);
            }
        }
    }

    private void header(DataOutputStream out, int dataStart) throws IOException {
        out.writeBytes("CDF\1");
        ints(out, 0, DIMENSIONS, map.axes().size());
        for (Axis axis : map.axes()) {
            text(out, axis.name());
            ints(out, axis.steps());
        }
        attributes(out, global, false);
        ints(out, VARIABLES, variables.size());
        int offset = dataStart;
        for (Variable variable : variables) {
            text(out, variable.name);
            ints(out, variable.dimensions.length);
            ints(out, variable.dimensions);
            // CF allows no missing values in a coordinate.
            attributes(
                    out,
                    variable.attributes,
                    variables.indexOf(variable) >= map.axes().size());
            ints(out, DOUBLE, 8 * variable.values.length, offset);
            offset += 8 * variable.values.length;
        }
    }

    private static void attributes(DataOutputStream out, Map<String, String> attributes, boolean filled)
            throws IOException {
        ints(out, ATTRIBUTES, attributes.size() + (filled ? 1 : 0));
        if (filled) {
            text(out, "_FillValue");
            ints(out, DOUBLE, 1);
            out.writeDouble(Double.NaN);
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            text(out, attribute.getKey());
            ints(out, CHAR);
            text(out, attribute.getValue());
        }
    }

    private static void ints(DataOutputStream out, int... values) throws IOException {
        for (int value : values) out.writeInt(value);
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.write(new byte[-bytes.length & 3]);
    }
}
