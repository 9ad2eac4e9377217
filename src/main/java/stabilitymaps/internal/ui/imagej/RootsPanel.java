package stabilitymaps.internal.ui.imagej;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.figure.RasterDrawing;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;

/** The roots at a point, as a figure and as text. They are computed off the event thread; stale requests are dropped. */
@SuppressWarnings("serial") // never serialised
final class RootsPanel extends JPanel {
    private final AtomicReference<Options> wanted = new AtomicReference<>();
    private final ExecutorService worker = Background.thread("Stability Maps roots");
    private final JTextArea text = new JTextArea();
    private final boolean detailed;
    private Figure figure;
    private int generation;

    /** {@code detailed} adds the heading, the polarisations and a march in time. */
    RootsPanel(boolean detailed) {
        super(new BorderLayout());
        this.detailed = detailed;
        JComponent picture = new JComponent() {
            @Override
            protected void paintComponent(Graphics g) {
                g.setColor(Color.WHITE);
                g.fillRect(0, 0, getWidth(), getHeight());
                Graphics2D scaled = (Graphics2D) g.create();
                scaled.scale(1.4, 1.4);
                if (figure != null) figure.draw(new RasterDrawing(scaled), getWidth() / 1.4, getHeight() / 1.4);
                scaled.dispose();
            }
        };
        picture.setPreferredSize(detailed ? new Dimension(700, 400) : new Dimension(330, 350));
        text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 11));
        text.setEditable(false);
        text.setRows(12);
        text.setLineWrap(!detailed);
        text.setWrapStyleWord(true);
        add(picture, BorderLayout.CENTER);
        add(new JScrollPane(text), BorderLayout.SOUTH);
    }

    /** Shows the roots of a map's case at given values of its axes. */
    void show(MapData map, double... coordinates) {
        Map<String, String> point = new LinkedHashMap<>();
        for (int i = 0; i < map.axes().size(); i++) point.put(map.axes().get(i).name(), Numbers.format(coordinates[i]));
        Options options = Options.of(map.parameters()).with(Options.of(point)).only(Tasks.ROOTS.parameters());
        if (wanted.getAndSet(options.with(Options.of(Map.of("march", detailed ? 200 : 0)))) != null) return;
        int asked = generation;
        worker.execute(() -> compute(wanted.getAndSet(null), asked));
    }

    /** Takes away roots that no longer belong to what is on show. */
    void clear() {
        generation++;
        display(null, "Point at the map to see the roots there.");
    }

    private void compute(Options options, int asked) {
        try {
            Outcome<?> outcome = Tasks.ROOTS.run(options, Tasks.SILENT);
            ChartFigure full = (ChartFigure) outcome.figures().get(0);
            String table = format(outcome.table());
            String place = detailed ? "" : String.join(", ", full.heading().details()) + "\n";

            Figure shown = detailed ? full : new ChartFigure(new Heading("", List.of()), full.charts());
            EventQueue.invokeLater(() -> {
                if (asked == generation) display(shown, place + table);
            });
        } catch (InputException e) {
            EventQueue.invokeLater(() -> display(null, e.getMessage()));
        }
    }

    private String format(Table table) {
        List<Integer> columns =
                detailed ? IntStream.range(0, table.header().size()).boxed().toList() : List.of(0, 1, 5);
        StringBuilder lines = new StringBuilder();
        for (List<?> row : Stream.<List<?>>concat(Stream.of(table.header()), table.rows().stream())
                .toList()) {
            for (int column : columns) {
                Object cell =
                        row.get(column) instanceof Double x ? Numbers.format(x, column == 1 ? 10 : 4) : row.get(column);
                lines.append(String.format(column == 0 ? "%-20s " : "%-12s ", cell));
            }
            lines.append('\n');
        }
        return lines.toString().replaceAll(" +\n", "\n");
    }

    private void display(Figure next, String lines) {
        figure = next;
        text.setText(lines);
        text.setCaretPosition(0);
        repaint();
    }
}
