package stabilitymaps.internal.ui.imagej;

import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.StackWindow;
import ij.gui.Toolbar;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.SwingUtilities;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.formats.figure.ColourScale;
import stabilitymaps.internal.formats.figure.Drawing;
import stabilitymaps.internal.formats.figure.PlotFrame;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.formats.figure.Scale;
import stabilitymaps.internal.formats.output.MapImage;

/** An ordinary image window with axes and a colour bar in its margins, so that the pixels stay pure data. */
@SuppressWarnings("serial") // never serialised
final class MapWindow extends StackWindow {
    private static final Insets MARGINS = new Insets(22, 72, 46, 92);
    private static final int COMFORTABLE_SIZE = 512;
    private static final double FONT = 11;

    private MapWindow(MapImage image) {
        super(image, new MapCanvas(image));
    }

    static void open(MapImage image) {
        MapWindow window = new MapWindow(image);
        int zoom = COMFORTABLE_SIZE / Math.max(image.getWidth(), image.getHeight());
        if (zoom > 1) {
            window.ic.setMagnification(Math.min(32, zoom));
            window.ic.setSize((int) (image.getWidth() * window.ic.getMagnification()), (int)
                    (image.getHeight() * window.ic.getMagnification()));
        }
        window.setBackground(Color.WHITE);
        window.pack();
        WindowManager.setCurrentWindow(window);
    }

    @Override
    public Insets getInsets() {
        Insets own = super.getInsets();
        return new Insets(
                own.top + MARGINS.top, own.left + MARGINS.left, own.bottom + MARGINS.bottom, own.right + MARGINS.right);
    }

    @Override
    public void doLayout() {
        super.doLayout();
        // A stack's slider goes under the axis.
        for (Component part : getComponents()) {
            if (part != ic) part.setLocation(part.getX(), part.getY() + MARGINS.bottom);
        }
    }

    @Override
    public void paint(Graphics g) {
        super.paint(g);
        if (!(imp instanceof MapImage image) || !image.hasItsAxes()) return;
        MapData map = image.map();
        Rectangle box = ic.getBounds();
        Rectangle seen = ic.getSrcRect();
        double width = image.getWidth();
        double height = image.getHeight();
        Drawing d = new RasterDrawing((Graphics2D) g.create());
        new PlotFrame(
                        box,
                        Captions.scale(map, 0).part(seen.getMinX() / width, seen.getMaxX() / width),
                        Captions.scale(map, 1).part(1 - seen.getMaxY() / height, 1 - seen.getMinY() / height),
                        FONT)
                .draw(d);
        d.text(
                String.join(",  ", Captions.details(map.options())),
                box.getCenterX(),
                box.getY() - 7,
                Drawing.Type.of(FONT, 0.5));

        ImageProcessor pixels = image.getProcessor();
        if (pixels.getBitDepth() == 24) return;
        LUT lut = pixels.getLut();
        String label =
                map.kind() == Quantity.STABLE ? "255 is stable" : map.kind().label();
        Scale range = new Scale(label, pixels.getMin(), pixels.getMax(), false);
        ColourScale.drawBar(
                d,
                new Rectangle(box.x + box.width + 12, box.y, 14, box.height),
                range,
                value -> new Color(lut.getRGB((int) Math.round(255 * range.fraction(value)))),
                range.part(-1e-6, 1 + 1e-6).ticks(8),
                FONT);
    }

    /** Redraws the margins when the view changes, and inspects a point that is clicked. */
    private static final class MapCanvas extends ImageCanvas {
        private transient List<Object> view = List.of();
        private boolean hadSelection;

        MapCanvas(MapImage image) {
            super(image);
        }

        @Override
        public void paint(Graphics g) {
            super.paint(g);
            ImageProcessor pixels = imp.getProcessor();
            if (pixels == null || getParent() == null) return;
            List<Object> now = List.of(
                    new Rectangle(srcRect), getBounds(), pixels.getMin(), pixels.getMax(), pixels.getColorModel());
            if (!now.equals(view)) getParent().repaint();
            view = now;
        }

        @Override
        public void mousePressed(MouseEvent e) {
            hadSelection = imp.getRoi() != null;
            super.mousePressed(e);
        }

        @Override
        public void mouseClicked(MouseEvent e) {
            super.mouseClicked(e);
            boolean plain =
                    SwingUtilities.isLeftMouseButton(e) && !hadSelection && Toolbar.getToolId() == Toolbar.RECTANGLE;
            if (!plain || !(imp instanceof MapImage image) || !image.hasItsAxes()) return;
            int[] pixel = {
                offScreenX(e.getX()), image.getHeight() - 1 - offScreenY(e.getY()), image.getCurrentSlice() - 1
            };
            InspectorWindow.inspect(image.map(), pixel);
        }
    }
}
