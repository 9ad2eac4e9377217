package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import stabilitymaps.internal.formats.output.Table;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.look.Look;

/** Shows a table where a macro's Table functions find it, with a screen or without. */
final class Tables {
    private Tables() {}

    static void show(String title, Table table) {
        if (GraphicsEnvironment.isHeadless()) {
            IJ.log(table.toCsv().strip());
            UnseenTable.open(title, fill(new ResultsTable(), table));
            offer(fill(new Lent(), table));
            return;
        }
        boolean fresh = WindowManager.getFrame(title) == null;
        fill(new ResultsTable(), table).show(title);
        Frame window = WindowManager.getFrame(title);
        if (window == null) return;
        if (fresh) {
            int height =
                    Math.min(window.getHeight(), Look.px(110 + 20 * table.rows().size()));
            Background.onEventThread(() ->
                    Desk.place(window, new Dimension(Math.max(window.getWidth(), Look.px(360)), height), null));
        }
        // The window manager may take a while to say so.
        WindowManager.setWindow(window);
    }

    private static <T extends ResultsTable> T fill(T results, Table table) {
        results.setPrecision(9);
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.header().size(); column++) {
                Object cell = table.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    results.setValue(table.header().get(column), row, number.doubleValue());
                } else {
                    results.setValue(table.header().get(column), row, cell.toString());
                }
            }
        }
        return results;
    }

    /**
     * Without a screen no window is in front. So the table becomes the macro's current table, and also stands in for
     * Results while that is empty, as the front table does on a screen.
     */
    private static void offer(Lent table) {
        ResultsTable results = Analyzer.getResultsTable();
        table.lent = true;
        if (results.size() == 0 || results instanceof Lent earlier && earlier.lent) Analyzer.setResultsTable(table);
        makeCurrent(table);
    }

    /** Makes a table the one that the running macro means where it gives no title. */
    static void makeCurrent(ResultsTable table) {
        Interpreter macro = Interpreter.getInstance();
        if (macro != null) macro.setApplyMacroTable(table);
    }

    /** A table that makes way for the first measurement. */
    private static final class Lent extends ResultsTable {
        private boolean lent;

        @Override
        public synchronized void incrementCounter() {
            if (lent) {
                reset();
                setDefaultHeadings();
                makeCurrent(this);
            }
            lent = false;
            super.incrementCounter();
        }
    }
}
