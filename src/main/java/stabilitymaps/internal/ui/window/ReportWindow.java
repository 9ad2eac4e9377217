package stabilitymaps.internal.ui.window;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.JPanel;
import stabilitymaps.internal.formats.figure.Figure;
import stabilitymaps.internal.task.Summary;
import stabilitymaps.internal.ui.look.Background;
import stabilitymaps.internal.ui.look.Desk;

/** A report beside a figure. Each command has one such window, so that a macro's loop does not fill the screen. */
public final class ReportWindow {
    private static final Map<String, JFrame> FRAMES = new HashMap<>();

    private ReportWindow() {}

    /** Shows a report in the window of that title. With no summary, that is the figure alone. */
    public static void show(String title, Summary summary, Figure figure) {
        Background.onEventThread(() -> {
            JFrame frame = FRAMES.computeIfAbsent(title, JFrame::new);
            frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
            FigurePanel picture = new FigurePanel(680, 430);
            picture.setFigure(figure);
            JPanel both = new JPanel(new BorderLayout());
            if (summary != null) both.add(new ReportPanel(summary), BorderLayout.WEST);
            both.add(picture, BorderLayout.CENTER);
            frame.setContentPane(both);
            if (!frame.isShowing()) {
                Desk.fit(frame);
                Desk.place(frame);
            }
            frame.validate();
            frame.setVisible(true);
        });
    }
}
