package stabilitymaps.internal.ui.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.task.Summary;
import stabilitymaps.internal.ui.look.Look;

/** A verdict, and under it the reasons and the advice. The text can be selected and copied. */
@SuppressWarnings("serial") // never serialised
final class ReportPanel extends JPanel {
    ReportPanel(Summary summary) {
        super(new BorderLayout(0, Look.px(6)));
        JLabel verdict = new JLabel("Verdict: " + summary.verdict());
        verdict.setName("verdict");
        verdict.setFont(Look.font(Font.BOLD, 1.6));
        verdict.setForeground(
                switch (summary.verdict()) {
                    case STABLE -> Look.good();
                    case UNSTABLE -> Look.error();
                    case WEAK, UNDECIDED -> Look.warning();
                });
        JTextArea text = Look.paragraph();
        text.setName("report");
        text.setText(String.join("\n\n", summary.paragraphs()));
        text.setCaretPosition(0);
        JScrollPane scrolling = Look.scrolling(text);
        scrolling.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        scrolling.getViewport().setOpaque(false);
        add(verdict, BorderLayout.NORTH);
        add(scrolling, BorderLayout.CENTER);
        String wave = summary.verdict() == Verdict.STABLE ? "Least Damped Wave" : "Fastest Wave";
        summary.mode()
                .ifPresent(mode -> add(
                        Look.scaled(Look.button(
                                "Show the " + wave.toLowerCase(Locale.ROOT),
                                () -> ReportWindow.show(wave, null, mode))),
                        BorderLayout.SOUTH));
        setBorder(BorderFactory.createEmptyBorder(Look.px(10), Look.px(12), Look.px(8), Look.px(6)));
        setPreferredSize(new Dimension(Look.px(400), 0));
    }
}
