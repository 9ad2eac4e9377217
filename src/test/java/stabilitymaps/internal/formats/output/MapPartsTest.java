package stabilitymaps.internal.formats.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stabilitymaps.Cases.assertRefused;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stabilitymaps.Cases;
import stabilitymaps.Stability;
import stabilitymaps.api.StabilityMap;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.task.Tasks;

/** Copies, crops and edits of a map's image. */
class MapPartsTest {
    /** α from −0.5 to 1.5 in steps of 0.1, and Δt from 1 to 1e4 in steps of half a decade. */
    private static final String GRID = "iterations=2 xmin=-0.5 xmax=1.5 xsteps=21 ysteps=9";

    private static final String PART = "iterations=2 xmin=0.1 xmax=0.5 xsteps=5 ymin=10 ymax=1000 ysteps=5";

    @TempDir
    Path folder;

    private static ImagePlus cropped(ImagePlus image, boolean movingTheOrigin) {
        image.setRoi(6, 2, 5, 5);
        ImagePlus part = image.crop("stack");
        if (movingTheOrigin) {
            part.getCalibration().xOrigin -= 6;
            part.getCalibration().yOrigin -= 2;
        }
        return part;
    }

    private static void assertMap(String expected, MapData found) {
        MapData direct = (MapData) Cases.map(expected);
        assertEquals(direct.axes().size(), found.axes().size());
        for (int d = 0; d < direct.axes().size(); d++) {
            assertArrayEquals(direct.axes().get(d).values(), found.axes().get(d).values(), 1e-10);
        }
        assertArrayEquals(direct.values(), found.values(), 1e-9);
        assertArrayEquals(direct.values(), ((MapData) Stability.map(found.parameters())).values(), 1e-9);
    }

    /** As in a later run of ImageJ, where the map is no longer in memory. */
    private static ImagePlus estranged(ImagePlus image) {
        image.setProp(MapImage.COMMAND, "made earlier " + image.getID());
        return image;
    }

    @Test
    void aCropIsThatPartOfTheMapWhetherOrNotImageJMovedItsOrigin() {
        for (boolean moved : new boolean[] {true, false}) {
            ImagePlus part = cropped(Stability.image(Cases.map(GRID)), moved);
            assertMap(PART, StoredMap.intact(part).orElseThrow());
            assertTrue(StoredMap.isStrayCrop(estranged(part)));
            assertMap(PART, StoredMap.of(part, Tasks.SILENT));
        }
    }

    @Test
    void aSavedCropOpensAndExports() {
        String file = folder.resolve("part.tif").toString();
        assertTrue(new FileSaver(estranged(cropped(Stability.image(Cases.map(GRID)), true))).saveAsTiff(file));
        Stability.save(Stability.open(file), file);
        assertMap(PART, (MapData) Stability.open(file));
    }

    @Test
    void oneSliceOfAStackIsTheMapAtItsValue() {
        ImagePlus stack = Stability.image(Cases.map(GRID.replace("iterations=2", "z=iterations zmax=3")));
        stack.setSlice(2);
        assertMap(GRID, StoredMap.of(stack.crop("whole-slice"), Tasks.SILENT));
        assertMap(
                PART.replace("iterations=2", "z=iterations zmax=3"), StoredMap.of(cropped(stack, true), Tasks.SILENT));
    }

    @Test
    void aCropOfAMapThatCannotBeComputedGoesByItsOriginOrIsRefused() {
        for (boolean moved : new boolean[] {true, false}) {
            ImagePlus part = estranged(cropped(Stability.image(Cases.map(GRID)), moved));
            part.setProp(MapImage.OPTION + "system", "forgotten");
            if (moved) {
                assertEquals(0.1, StoredMap.of(part, Tasks.SILENT).x().min(), 1e-12);
            } else {
                assertRefused(() -> StoredMap.of(part, Tasks.SILENT), "axes no longer fit");
            }
        }
    }

    /** The origin does not move here, as with a script's flip or an axis that is symmetric about zero. */
    @Test
    void aFlippedOrTurnedMapHasNoAxes() {
        List<Consumer<ImagePlus>> edits = List.of(
                image -> image.getProcessor().flipHorizontal(),
                image -> image.getProcessor().flipVertical(),
                image -> image.setProcessor(image.getProcessor().rotateLeft()));
        for (Consumer<ImagePlus> edit : edits) {
            ImagePlus image = Stability.image(Cases.map("xsteps=9 ysteps=9"));
            assertTrue(image.getLocationAsString(1, 1).contains("α"));
            edit.accept(image);
            assertEquals(" x=1, y=1", image.getLocationAsString(1, 1));
            assertRefused(() -> StoredMap.of(image, Tasks.SILENT), "flipped");
            assertEquals(Optional.empty(), StoredMap.intact(estranged(image.duplicate())));
        }
    }

    @Test
    void changedValuesGetNoVerdict() throws IOException {
        ImagePlus image = Stability.image(Cases.map(GRID));
        image.getProcessor().subtract(1);
        assertFalse(image.getLocationAsString(20, 0).contains("stable"));
        assertFalse(StoredMap.hasMoved(image));
        String file = folder.resolve("edited.tif").toString();
        Stability.save(StoredMap.of(image, Tasks.SILENT), file);
        StabilityMap opened = Stability.open(file);
        assertEquals(image.getProcessor().getf(20, 0), opened.value(20, 8));
        assertFalse(opened.isStable(10, 4)
                || Stability.image(opened).getLocationAsString(10, 4).contains("stable"));
        assertEquals(Optional.empty(), StoredMap.intact(TiffFile.read(Path.of(file))));
        Stability.save(opened, folder.resolve("edited.svg").toString());
        String figure = Files.readString(folder.resolve("edited.svg"));
        assertTrue(figure.contains("Edited values") && !figure.contains("stability boundary"));
    }

    @Test
    void slicesOutOfTheirOrderLoseTheCalibration() {
        String stack = GRID + " z=epsilon zmin=0 zmax=0.3";
        ImagePlus gap = Stability.image(Cases.map(stack));
        gap.getStack().deleteSlice(2);
        assertTrue(StoredMap.hasMoved(gap));
        ImagePlus reversed = Stability.image(Cases.map(stack));
        new ij.plugin.StackReverser().flipStack(reversed);
        assertTrue(StoredMap.hasMoved(reversed));
        assertRefused(() -> StoredMap.of(reversed, Tasks.SILENT), "axes no longer fit");
    }

    @Test
    void anOpenedMapOwesNothingToTheOneThatWasSaved() {
        String file = folder.resolve("map.tif").toString();
        StabilityMap saved = Cases.map(GRID);
        Stability.save(saved, file);
        StabilityMap opened = Stability.open(file);
        saved.img().forEach(value -> value.set(0));
        assertMap(GRID, (MapData) opened);
        assertMap(GRID, (MapData) Stability.open(file));
    }
}
