package stabilitymaps.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.output.FigureFile;
import stabilitymaps.internal.formats.output.MapFile;
import stabilitymaps.internal.formats.output.StoredMap;
import stabilitymaps.internal.formats.output.TiffFile;
import stabilitymaps.internal.formats.text.TextFile;

/** Writes an open or a saved map in another format. */
public final class ExportTask extends Task<MapData> {
    /** The saved map. */
    public static final Parameter IN = Parameter.text(
                    "in", Parameter.Kind.INPUT_FILE, "Map file", "a map that was saved as TIFF")
            .ifAbsent("the active image");

    private final Function<Monitor, MapData> open;

    ExportTask() {
        this(monitor -> {
            throw new InputException("in is needed: " + IN.description());
        });
    }

    /** An export of the given map, unless {@code in} names another. */
    public ExportTask(Function<Monitor, MapData> open) {
        super("export", "Export Map", "write a saved map as a figure or as data");
        this.open = open;
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.common("Files", IN, OUT), new Section("Figure", true, FigureFile.ALL));
    }

    @Override
    public List<String> formats() {
        return MapFile.FORMATS;
    }

    @Override
    public Optional<Parameter> positional() {
        return Optional.of(IN);
    }

    @Override
    Outcome<MapData> compute(Values options, Monitor monitor) {
        options.required(OUT);
        MapData map = options.has(IN)
                ? StoredMap.of(TiffFile.read(TextFile.path(options, IN)), monitor)
                : open.apply(monitor);
        return Outcome.of(map).with(map);
    }
}
