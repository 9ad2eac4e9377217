package stabilitymaps.internal.ui.window;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.map.MapData;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.figure.ChartFigure;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.formats.figure.Heading;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.task.Outcome;
import stabilitymaps.internal.task.Tasks;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Look;

/** The roots at a point, as a figure and as text. They are computed off the event thread; stale requests are dropped. */
@SuppressWarnings("serial") // never serialised
public final class RootsPanel extends JPanel {
    private final AtomicReference<Options> wanted = new AtomicReference<>();
    private final ExecutorService worker = Background.thread("Stability Maps roots");
    private final JTextArea text = new JTextArea();
    private final boolean detailed;
    private final FigurePanel picture;
    private int generation;

    /** {@code detailed} adds the heading, the polarisations and a march in time. */
    public RootsPanel(boolean detailed) {
        super(new BorderLayout());
        this.detailed = detailed;
        picture = detailed ? new FigurePanel(680, 380) : new FigurePanel(270, 270);
        text.setFont(Look.monospaced());
        text.setEditable(false);
        text.setRows(detailed ? 6 : 3);
        text.setLineWrap(!detailed);
        text.setWrapStyleWord(true);
        add(picture, detailed ? BorderLayout.CENTER : BorderLayout.NORTH);
        add(new JScrollPane(text), detailed ? BorderLayout.SOUTH : BorderLayout.CENTER);
    }

    /** Shows the roots of a map's case at given values of its axes. */
    public void show(MapData map, double... coordinates) {
        Map<String, String> point = new LinkedHashMap<>();
        for (int i = 0; i < map.axes().size(); i++) point.put(map.axes().get(i).name(), Numbers.format(coordinates[i]));
        Options options = Options.of(map.parameters()).with(Options.of(point)).only(Tasks.ROOTS.parameters());
        if (wanted.getAndSet(options.with(Options.of(Map.of("march", detailed ? 200 : 0)))) != null) return;
        int asked = generation;
        worker.execute(() -> compute(wanted.getAndSet(null), asked));
    }

    /** Takes away roots that no longer belong to what is on show. */
    public void clear() {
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
        List<List<String>> rows = Stream.<List<?>>concat(Stream.of(table.header()), table.rows().stream())
                .map(row -> columns.stream()
                        .map(c -> row.get(c) instanceof Double x
                                ? Numbers.format(x, c == 1 ? 10 : 4)
                                : row.get(c).toString())
                        .toList())
                .toList();
        StringBuilder lines = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = rows.stream()
                        .mapToInt(other -> other.get(column).length())
                        .max()
                        .orElse(0);
                lines.append(row.get(i))
                        .append(" ".repeat(width + 2 - row.get(i).length()));
            }
            lines.append('\n');
        }
        return lines.toString().replaceAll(" +\n", "\n");
    }

    private void display(Figure next, String lines) {
        picture.setFigure(next);
        text.setText(lines);
        text.setCaretPosition(0);
    }
}
