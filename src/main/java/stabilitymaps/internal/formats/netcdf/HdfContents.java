package stabilitymaps.internal.formats.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.DataLayout;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The root group of a NetCDF-4 file, which is HDF5, through jHDF. */
final class HdfContents {
    /** Attributes that are used, or that may hold a model's levels. Others may be of types that cannot be read. */
    private static final List<String> WANTED = List.of(
            "units",
            "standard_name",
            "long_name",
            "description",
            "calendar",
            "_FillValue",
            "missing_value",
            "scale_factor",
            "add_offset",
            "_Unsigned",
            "NAME",
            "ak",
            "bk");

    private HdfContents() {}

    /** The caller closes the channel. */
    static Netcdf of(FileChannel channel) {
        HdfFile file = new HdfFile(channel);
        // A link may lead to another file, which is not ours to open.
        List<Dataset> datasets = file.getChildren().values().stream()
                .filter(node -> !node.isLink() && node instanceof Dataset)
                .map(Dataset.class::cast)
                .toList();
        Map<Long, String> names = new HashMap<>();
        datasets.forEach(dataset -> names.put(dataset.getAddress(), dataset.getName()));
        List<Variable> variables = new ArrayList<>();
        for (Dataset dataset : datasets) {
            Map<String, Object> attributes = attributes(dataset);
            boolean numeric =
                    dataset.getDataType() instanceof FixedPoint || dataset.getDataType() instanceof FloatingPoint;
            if (!numeric || String.valueOf(attributes.get("NAME")).contains("not a netCDF variable")) continue;
            variables.add(new Variable(
                    dataset.getName(),
                    dimensions(dataset, names),
                    dataset.getDimensionsAsLong(),
                    attributes,
                    defaultFill(dataset),
                    (start, count) -> block(dataset, start, count)));
        }
        return new Netcdf(variables, attributes(file));
    }

    private static Map<String, Object> attributes(Node node) {
        Map<String, Object> attributes = new HashMap<>();
        node.getAttributes().forEach((name, attribute) -> {
            if (!WANTED.contains(name) || attribute.isEmpty()) return;
            Object data = attribute.getData();
            Object first = data instanceof String[] texts ? texts[0] : data;
            attributes.put(
                    name,
                    first instanceof String text
                            ? text.replace("\0", "")
                            : flatten(data).toArray());
        });
        return attributes;
    }

    private static DoubleStream flatten(Object data) {
        if (data instanceof Number number) return DoubleStream.of(number.doubleValue());
        return IntStream.range(0, Array.getLength(data))
                .mapToObj(i -> Array.get(data, i))
                .flatMapToDouble(HdfContents::flatten);
    }

    /** A variable lists references to its dimensions, unless it is one itself. In plain HDF5, equal lengths must do. */
    private static List<String> dimensions(Dataset dataset, Map<Long, String> names) {
        long[] shape = dataset.getDimensionsAsLong();
        if (dataset.getAttributes().containsKey("DIMENSION_LIST")) {
            return flatten(dataset.getAttribute("DIMENSION_LIST").getData())
                    .mapToObj(address -> names.getOrDefault((long) address, "?"))
                    .toList();
        }
        boolean scale = dataset.getAttributes().containsKey("CLASS");
        return IntStream.range(0, shape.length)
                .mapToObj(d -> scale && d == 0 ? dataset.getName() : "length " + shape[d])
                .toList();
    }

    private static double defaultFill(Dataset dataset) {
        double range = Math.scalb(1.0, 8 * dataset.getDataType().getSize());
        if (dataset.getDataType() instanceof FixedPoint type) return type.isSigned() ? 1 - range / 2 : range - 1;
        return dataset.getDataType().getSize() == Float.BYTES ? 9.96921e36f : 9.969209968386869e36;
    }

    private static double[] block(Dataset dataset, long[] start, int[] count) {
        double[] values = new double[Arrays.stream(count).reduce(1, Math::multiplyExact)];
        Arrays.fill(values, Double.NaN);
        if (dataset.isEmpty()) return values;
        // A scalar or a compact variable is small, and cannot be sliced.
        boolean whole = dataset.isScalar() || dataset.getDataLayout() == DataLayout.COMPACT;
        double[] read = flatten(whole ? dataset.getData() : dataset.getData(start, count))
                .toArray();
        long[] shape = dataset.getDimensionsAsLong();
        Map<List<Integer>, Boolean> written = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            long[] at = start.clone();
            for (int d = at.length - 1, rest = i; d >= 0; rest /= count[d--]) at[d] += rest % count[d];
            long index = 0;
            for (int d = 0; d < at.length; d++) index = index * shape[d] + at[d];
            if (dataset instanceof ChunkedDataset chunked && !isWritten(chunked, at, written)) continue;
            values[i] = read[whole ? (int) index : i];
        }
        return values;
    }

    /** jHDF gives zeros for a chunk that was never written, where the fill value is meant. */
    private static boolean isWritten(ChunkedDataset dataset, long[] at, Map<List<Integer>, Boolean> known) {
        int[] size = dataset.getChunkDimensions();
        int[] corner = IntStream.range(0, at.length)
                .map(d -> (int) (at[d] / size[d] * size[d]))
                .toArray();
        return known.computeIfAbsent(Arrays.stream(corner).boxed().toList(), key -> {
            try {
                return dataset.getRawChunkBuffer(corner) != null;
            } catch (HdfException e) {
                return false;
            }
        });
    }
}
