package stabilitymaps.internal.ui.dialog;

import ij.IJ;
import ij.ImageJ;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.FlowLayout;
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
import java.util.concurrent.CopyOnWriteArrayList;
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
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Words;
import stabilitymaps.internal.task.Help;
import stabilitymaps.internal.task.Section;
import stabilitymaps.internal.task.Task;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;
import stabilitymaps.internal.ui.look.Desk;
import stabilitymaps.internal.ui.look.Look;
import stabilitymaps.internal.ui.look.ProgressBar;

/** The dialog of a task. It stays open while the task runs, shows its progress, and shows why if it is refused. */
public final class TaskDialog implements Monitor {
    private static final String HINT = "A field that is left empty takes the default that it shows in grey.";

    private final Task<?> task;
    private final JComboBox<String> preset = new JComboBox<>(new String[] {"Presets"});
    private final JDialog dialog;
    private final DialogForm form;
    private final JTextArea message = Look.paragraph();
    private final ProgressBar progress = new ProgressBar();
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final JButton ok = new JButton("OK");
    private final JToggleButton more = new JToggleButton();
    /** The options at each press of OK; empty for Cancel. */
    private final BlockingQueue<Optional<Options>> answers = new LinkedBlockingQueue<>();

    private volatile boolean cancelled;

    private TaskDialog(Task<?> task) {
        this.task = task;
        dialog = new JDialog(IJ.getInstance(), task.title());
        form = new DialogForm(task, this::changed);
        form.fill(remembered());
        form.more().setVisible(false);
        message.setName("message");
        message.setFocusable(false);
        message.setColumns(20);
        say(HINT, Look.text());

        JPanel fields = new JPanel(new BorderLayout());
        fields.add(stacked(form.common(), form.more()), BorderLayout.NORTH);
        JPanel body = new JPanel(new BorderLayout(0, 4));
        body.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        body.add(header(), BorderLayout.NORTH);
        body.add(Look.scrolling(fields), BorderLayout.CENTER);
        body.add(stacked(message, buttons()), BorderLayout.SOUTH);
        dialog.setContentPane(Look.scaled(body));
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
        Desk.fit(dialog);
        Rectangle screen = Desk.screen(dialog);
        // ImageJ's own window stays in sight if there is room.
        ImageJ bar = IJ.getInstance();
        int top = bar == null || bar.getY() > screen.getCenterY() ? screen.y : bar.getY() + bar.getHeight();
        dialog.setLocation(screen.x + (screen.width - dialog.getWidth()) / 2, top);
        Desk.fit(dialog);
        dialog.setVisible(true);
    }

    /** Opens the dialog. The caller, which is not the event thread, then waits for answers. */
    public static TaskDialog open(Task<?> task) {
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
        header.add(new JLabel(Words.capitalised(task.summary())), BorderLayout.CENTER);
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
        form.blame("");
        say(HINT, Look.text());
    }

    private JPanel buttons() {
        JPanel left = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
        if (!task.sections().stream().allMatch(Section::common)) left.add(more);
        more.setName("more");
        more.addItemListener(e -> {
            form.more().setVisible(more.isSelected());
            Desk.fit(dialog);
            if (more.isSelected()) {
                form.more().scrollRectToVisible(new Rectangle(form.more().getSize()));
            }
        });
        left.add(Look.button("Reset", () -> {
            preset.setSelectedIndex(0);
            fill(Options.NONE);
        }));
        left.add(Look.button("Help", this::help));
        JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
        right.add(Look.button("Cancel", this::cancel));
        right.add(ok);
        ok.setName("OK");
        ok.addActionListener(e -> {
            ok.setEnabled(false);
            notes.clear();
            form.blame("");
            progress.setBusy(true);
            say("Computing…", Look.text());
            answers.add(Optional.of(form.options()));
        });
        JPanel all = new JPanel(new BorderLayout(Look.px(12), 0));
        all.add(progress, BorderLayout.CENTER);
        all.add(left, BorderLayout.WEST);
        all.add(right, BorderLayout.EAST);
        return all;
    }

    private void changed(boolean moved) {
        if (moved && dialog.isShowing()) Desk.fit(dialog);
        // A remembered value that is out of sight must not be forgotten by the user.
        long set = form.hiddenValues();
        more.setText("More options" + (set > 0 ? " (" + set + " set)" : ""));
    }

    private void help() {
        JTextArea text = new JTextArea(
                task.title() + ": " + task.summary() + "\nThe names below are the keys in macros and scripts.\n"
                        + Help.parameters(task, ""),
                30,
                110);
        text.setFont(Look.monospaced());
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JDialog window = new JDialog(dialog, task.title() + " Help");
        window.add(new JScrollPane(text));
        Desk.fit(window);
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
    public Options await() {
        try {
            Options options = answers.take().orElseThrow(CancellationException::new);
            // The output file is not remembered, since the next run would overwrite it unasked.
            Prefs.set(
                    preference(),
                    OptionLine.format(options.without(List.of(Task.OUT)).asMap()));
            return options;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public void progress(double fraction) {
        progress.progress(fraction);
    }

    @Override
    public void note(String note) {
        notes.add(note);
    }

    /** The notes of the last run. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Shows why the values were refused, at which field, and lets the user change them. */
    public void refused(String reason) {
        EventQueue.invokeLater(() -> {
            Optional<Parameter> culprit = form.blame(reason);
            say(
                    culprit.map(p -> form.sectionOf(p).title() + ", " + p.label() + ": " + reason)
                            .orElse(Words.capitalised(reason)),
                    Look.error());
            progress.setBusy(false);
            ok.setEnabled(true);
            if (culprit.filter(p -> !form.sectionOf(p).common()).isPresent()) more.setSelected(true);
            Desk.fit(dialog);
            culprit.ifPresent(form::select);
        });
    }

    /** Closes it. */
    public void close() {
        EventQueue.invokeLater(dialog::dispose);
    }
}
