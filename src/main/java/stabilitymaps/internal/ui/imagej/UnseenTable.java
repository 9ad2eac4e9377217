package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Image;
import java.lang.reflect.Constructor;
import java.util.List;

/**
 * A table's window where there is no screen. A macro finds a table by its title only in a {@link TextWindow}, whose
 * constructor then throws. So this one is made without it, and answers all that macros ask of a table's window.
 */
@SuppressWarnings("serial") // never serialised
final class UnseenTable extends TextWindow {
    private String name;
    private ResultsTable table;
    private Contents contents;

    private UnseenTable() {
        super("", "", 0, 0);
    }

    /** Makes a table known to ImageJ under a title, in place of an earlier one. */
    static void open(String title, ResultsTable table) {
        if (WindowManager.getWindow(title) instanceof UnseenTable earlier) earlier.close();
        try {
            UnseenTable window = unconstructed(UnseenTable.class);
            window.name = title;
            window.table = table;
            window.contents = unconstructed(Contents.class);
            window.contents.table = table;
            WindowManager.addWindow(window);
        } catch (ReflectiveOperationException | RuntimeException e) {
            IJ.log(Bridge.PRODUCT + ": in this ImageJ, Table functions find " + title + " only without its title");
        }
    }

    private static <T> T unconstructed(Class<T> type) throws ReflectiveOperationException {
        // The JDK exports this for libraries that deserialise.
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Object maker = factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, Object.class.getConstructor());
        return type.cast(((Constructor<?>) maker).newInstance());
    }

    @Override
    public String getTitle() {
        return name;
    }

    @Override
    public void rename(String title) {
        name = title;
    }

    @Override
    public ResultsTable getResultsTable() {
        return table;
    }

    @Override
    public TextPanel getTextPanel() {
        return contents;
    }

    /** A macro's selectWindow comes here. */
    @Override
    public void toFront() {
        WindowManager.setWindow(this);
        Tables.makeCurrent(table);
    }

    @Override
    public void setState(int state) {
        // There is nothing to restore.
    }

    @Override
    public void setIconImages(List<? extends Image> icons) {
        // Fiji gives every window its icon.
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        // There is nothing to move.
    }

    @Override
    public void close(boolean showDialog) {
        WindowManager.removeWindow(this);
        Tables.makeCurrent(null);
    }

    @Override
    public void dispose() {
        close(false);
    }

    /** The panel through which some of ImageJ's functions reach the table. */
    private static final class Contents extends TextPanel {
        private ResultsTable table;

        @Override
        public ResultsTable getResultsTable() {
            return table;
        }

        @Override
        public ResultsTable getOrCreateResultsTable() {
            return table;
        }

        @Override
        public boolean saveAs(String path) {
            return table.save(path);
        }
    }
}
