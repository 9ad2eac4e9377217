package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.concurrent.CancellationException;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.output.MapImage;
import stabilitymaps.internal.formats.output.MapOverlay;
import stabilitymaps.internal.formats.output.StoredMap;
import stabilitymaps.internal.formats.output.TiffFile;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** The commands that start from an image or a saved map. */
public final class ActiveMap {
    /** The key under which ImageJ's file dialog records its path. A recorded line may have it beside {@code in}. */
    private static final Parameter OPEN = Parameter.text("open", Parameter.Kind.TEXT, "Open Stability Map", "ignored");

    private ActiveMap() {}

    private static ImagePlus image() {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image == null) throw new InputException("no image is open: make or open a map first");
        return image;
    }

    /** The map of the active image. */
    public static MapData get(Monitor monitor) {
        return StoredMap.of(image(), monitor);
    }

    /** Makes the stable region of the active slice the selection. */
    static void selectStable() {
        ImagePlus image = image();
        Values options = StoredMap.options(image);
        Quantity kind = Quantity.of(options);
        if (kind.isOfOneWave()) {
            throw Measure.QUANTITY.refuse(kind.key(), "gives no verdict, so the map has no stable region");
        }
        if (StoredMap.intact(image).filter(map -> !map.isEdited()).isEmpty() && !StoredMap.isStrayCrop(image)) {
            StatusMonitor.LOG.note(
                    "the pixels have been edited, so the selection goes by their values and is no verdict");
        }
        ImageProcessor pixels = image.getProcessor();
        double unit = kind == Quantity.STABLE ? 255 : 1;
        double tolerance = options.number(Problem.TOLERANCE);
        MapOverlay.select(
                        image.getWidth(),
                        image.getHeight(),
                        (x, y) -> kind.isStable(pixels.getf(x, y) / unit, tolerance))
                .ifPresentOrElse(image::setRoi, () -> {
                    image.deleteRoi();
                    IJ.showStatus("No pixel is stable");
                });
    }

    /** Opens a saved map in a window with axes. */
    static void open() {
        String line = Macro.getOptions();
        Options options = OptionLine.parse(line == null ? "" : line).without(List.of(OPEN));
        if (line == null && !GraphicsEnvironment.isHeadless()) {
            Recorder.disableCommandRecording();
            Recorder.disablePathRecording();
            String chosen = IJ.getFilePath(OPEN.label());
            if (chosen == null) throw new CancellationException();
            options = options.with(ExportTask.IN, chosen);
        }
        ImagePlus stored = TiffFile.read(TextFile.path(options.parsed(List.of(ExportTask.IN)), ExportTask.IN));
        MapImage image = new MapImage(StatusMonitor.watch(StatusMonitor.LOG, monitor -> StoredMap.of(stored, monitor)));
        image.setTitle(stored.getTitle());
        if (line == null) Recording.record(OPEN.label(), options);
        Presenter.show(image);
    }
}
