package stabilitymaps.internal.formats.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stabilitymaps.api.Axis;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.figure.ColourScale;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.figure.MapFigure;
import stabilitymaps.internal.formats.table.Csv;

/** Writes a map in the format of the file's extension. */
public final class MapFile {
    /** The extensions. */
    public static final List<String> FORMATS = List.of("png", "svg", "pdf", "tif", "csv", "nc");

    private MapFile() {}

    /** Writes the map. The options are those of {@link FigureFile}. */
    public static void save(MapData map, Path file, Values options) {
        Output.protect(file, map.options(), Problem.parameters());
        Provenance origin = new Provenance("map", map.options().with(options.only(FigureFile.ALL)));
        switch (Output.format(file)) {
            case "tif" -> Output.write(file, temporary -> TiffFile.write(map, temporary));
            case "csv" -> Output.write(file, temporary -> writeCsv(map, options, temporary));
            case "nc" -> Output.write(file, temporary -> NetcdfFile.write(map, origin, temporary));
            default -> FigureFile.save(figure(map, options, List.of()), file, options, origin);
        }
    }

    /** The figure of a map. */
    public static MapFigure figure(MapData map, Values options, List<MapFigure.Mark> marks) {
        ColourScale colours = ColourScale.of(map, options.number(FigureFile.CMIN), options.number(FigureFile.CMAX));
        Heading heading =
                Heading.of(map.options(), "").under(map.isEdited() ? "Edited values, which give no verdict" : "");
        return new MapFigure(map, heading.under(options.text(FigureFile.TITLE)), colours, marks);
    }

    private static void writeCsv(MapData map, Values options, Path file) throws IOException {
        List<String> header =
                new ArrayList<>(map.axes().stream().map(Axis::name).toList());
        header.add(map.quantity());
        map.worstModes().keySet().forEach(name -> header.add("worst_" + name));
        List<List<String>> coordinates = map.axes().stream()
                .map(a -> Arrays.stream(a.values()).mapToObj(Numbers::cell).toList())
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(Table.titleLine(options) + Csv.line(header) + "\n");
            for (int pixel = 0; pixel < map.values().length; pixel++) {
                int rest = pixel;
                for (List<String> axis : coordinates) {
                    out.append(axis.get(rest % axis.size())).append(',');
                    rest /= axis.size();
                }
                out.write(Numbers.cell(map.values()[pixel]));
                for (double[] mode : map.worstModes().values()) out.append(',').append(Numbers.cell(mode[pixel]));
                out.write('\n');
            }
        }
    }
}
