package stabilitymaps.internal.ui.window;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.ui.look.Look;

/** A figure that fills a component, on white as on paper. */
@SuppressWarnings("serial") // never serialised
final class FigurePanel extends JComponent {
    private Figure figure;

    /** Its preferred size is given at GUI scale 1. */
    FigurePanel(int width, int height) {
        setPreferredSize(new Dimension(Look.px(width), Look.px(height)));
    }

    /** Shows a figure, or nothing for null. */
    void setFigure(Figure next) {
        figure = next;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics g) {
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        if (figure == null) return;
        double scale = 1.4 * Look.scale();
        Graphics2D scaled = (Graphics2D) g.create();
        scaled.scale(scale, scale);
        figure.draw(new RasterDrawing(scaled), getWidth() / scale, getHeight() / scale);
        scaled.dispose();
    }
}
