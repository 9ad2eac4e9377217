package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.concurrent.CancellationException;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.formats.output.MapImage;
import stabilitymaps.internal.formats.output.StoredMap;
import stabilitymaps.internal.formats.output.TiffFile;
import stabilitymaps.internal.formats.text.TextFile;
import stabilitymaps.internal.task.ExportTask;
import stabilitymaps.internal.task.options.OptionLine;

/** The commands that start from an image or a saved map. */
public final class ActiveMap {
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
        MapData map = StoredMap.asStored(image);
        if (map.kind().isOfOneWave()) {
            throw Measure.QUANTITY.refuse(map.quantity(), "gives no verdict, so the map has no stable region");
        }
        MapImage.select(map, image.getCurrentSlice() - 1, map::meansStable).ifPresentOrElse(image::setRoi, () -> {
            image.deleteRoi();
            IJ.showStatus("No pixel is stable");
        });
    }

    /** Opens a saved map in a window with axes. */
    static void open() {
        String line = Macro.getOptions();
        Values options = OptionLine.parse(line == null ? "" : line).parsed(List.of(ExportTask.IN));
        if (line == null && !GraphicsEnvironment.isHeadless()) {
            Recorder.disablePathRecording();
            String chosen = IJ.getFilePath("Open Stability Map");
            if (chosen == null) throw new CancellationException();
            options = options.with(ExportTask.IN, chosen);
            if (Recorder.record) Recorder.recordPath(ExportTask.IN.name(), chosen);
        }
        ImagePlus stored = TiffFile.read(TextFile.path(options, ExportTask.IN));
        MapImage image = new MapImage(StatusMonitor.watch(() -> false, monitor -> StoredMap.of(stored, monitor)));
        image.setTitle(stored.getTitle());
        Presenter.show(image);
    }
}
