package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.task.Help;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** The dialog of a task. It stays open while the task runs, and shows why if that is refused. */
final class TaskDialog {
    private static final String HINT = "Grey values and those in brackets are the defaults.";

    private final Task<?> task;
    private final JComboBox<String> preset = new JComboBox<>(new String[] {"Presets"});
    private final JDialog dialog;
    private final DialogForm form;
    private final JTextArea message = new JTextArea(2, 20);
    private final JButton ok = new JButton("OK");
    private final JToggleButton more = new JToggleButton();
    /** The options at each press of OK; empty for Cancel. */
    private final BlockingQueue<Optional<Options>> answers = new LinkedBlockingQueue<>();

    private volatile boolean cancelled;

    private TaskDialog(Task<?> task) {
        this.task = task;
        dialog = new JDialog(IJ.getInstance(), task.title());
        form = new DialogForm(task, this::labelMore);
        form.fill(remembered());
        form.more().setVisible(false);
        message.setName("message");
        message.setEditable(false);
        message.setFocusable(false);
        message.setLineWrap(true);
        message.setWrapStyleWord(true);
        message.setOpaque(false);
        say(HINT, Color.DARK_GRAY);

        JPanel body = new JPanel(new BorderLayout(0, 4));
        body.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        body.add(stacked(header(), form.common()), BorderLayout.NORTH);
        body.add(form.more(), BorderLayout.CENTER);
        body.add(stacked(message, buttons()), BorderLayout.SOUTH);
        dialog.setContentPane(body);
        dialog.getRootPane().setDefaultButton(ok);
        dialog.getRootPane()
                .registerKeyboardAction(
                        e -> cancel(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent e) {
                cancel();
            }
        });
        dialog.pack();
        Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
        dialog.setLocation(screen.x + (screen.width - dialog.getWidth()) / 2, screen.y + screen.height / 16);
        dialog.setVisible(true);
    }

    /** Opens the dialog. The caller, which is not the event thread, then waits for answers. */
    static TaskDialog open(Task<?> task) {
        try {
            return CompletableFuture.supplyAsync(() -> new TaskDialog(task), EventQueue::invokeLater)
                    .join();
        } catch (CompletionException e) {
            throw new IllegalStateException("the dialog could not be opened", e.getCause());
        }
    }

    private static JPanel stacked(Component upper, Component lower) {
        JPanel panel = new JPanel(new BorderLayout(0, 4));
        panel.add(upper, BorderLayout.NORTH);
        panel.add(lower, BorderLayout.CENTER);
        return panel;
    }

    private JPanel header() {
        JPanel header = new JPanel(new BorderLayout(12, 0));
        header.add(
                new JLabel(Character.toUpperCase(task.summary().charAt(0))
                        + task.summary().substring(1)),
                BorderLayout.CENTER);
        Map<String, Options> presets = task.presets();
        if (presets.isEmpty()) return header;
        presets.keySet().forEach(preset::addItem);
        preset.setName("preset");
        preset.setMaximumRowCount(20);
        preset.addActionListener(e -> {
            if (preset.getSelectedIndex() > 0) fill(presets.get(preset.getItemAt(preset.getSelectedIndex())));
        });
        header.add(preset, BorderLayout.EAST);
        return header;
    }

    private void fill(Options options) {
        form.fill(options);
        say(HINT, Color.DARK_GRAY);
    }

    private JPanel buttons() {
        JPanel left = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
        if (form.more().getTabCount() > 0) left.add(more);
        more.setName("more");
        more.addActionListener(e -> {
            form.more().setVisible(more.isSelected());
            dialog.pack();
        });
        left.add(button("Reset", () -> {
            preset.setSelectedIndex(0);
            fill(Options.NONE);
        }));
        left.add(button("Help", this::help));
        JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
        right.add(button("Cancel", this::cancel));
        right.add(ok);
        ok.setName("OK");
        ok.addActionListener(e -> {
            ok.setEnabled(false);
            say("Computing. Esc stops it.", Color.DARK_GRAY);
            answers.add(Optional.of(form.options()));
        });
        JPanel all = new JPanel(new BorderLayout());
        all.add(left, BorderLayout.WEST);
        all.add(right, BorderLayout.EAST);
        return all;
    }

    /** A button that is named as it is labelled. */
    static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.setName(text);
        button.addActionListener(e -> action.run());
        return button;
    }

    /** A remembered value that is out of sight must not be forgotten by the user. */
    private void labelMore() {
        long set = form.hiddenValues();
        more.setText("More options" + (set > 0 ? " (" + set + " set)" : ""));
    }

    private void help() {
        JTextArea text = new JTextArea(
                task.title() + ": " + task.summary() + "\nThe names below are the keys in macros and scripts.\n"
                        + Help.parameters(task, ""),
                30,
                110);
        text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JDialog window = new JDialog(dialog, task.title() + " Help");
        window.add(new JScrollPane(text));
        window.pack();
        window.setLocationRelativeTo(dialog);
        window.setVisible(true);
    }

    private void cancel() {
        cancelled = true;
        answers.add(Optional.empty());
    }

    private void say(String text, Color colour) {
        message.setForeground(colour);
        message.setText(text);
    }

    private String preference() {
        return "stabilitymaps." + task.name();
    }

    private Options remembered() {
        try {
            return OptionLine.parse(Prefs.get(preference(), ""));
        } catch (InputException e) {
            return Options.NONE; // the preferences were edited by hand
        }
    }

    /** Waits for OK, and throws {@link CancellationException} on Cancel. */
    Options await() {
        try {
            return answers.take().orElseThrow(CancellationException::new);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** Shows why the values were refused, and lets the user change them. */
    void refused(String reason) {
        EventQueue.invokeLater(() -> {
            say(reason, new Color(0xb00020));
            ok.setEnabled(true);
            form.select(reason.split(" ")[0]);
            dialog.pack();
        });
    }

    /** Remembers the values, but not the output file, which the next run would overwrite unasked. */
    void succeeded(Options options) {
        Prefs.set(
                preference(),
                OptionLine.format(options.without(List.of(Task.OUT)).asMap()));
        close();
    }

    void close() {
        EventQueue.invokeLater(dialog::dispose);
    }
}
