package stabilitymaps.internal.installed;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Menus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/**
 * Works a real ImageJ as a user does, and prints what it sees as name=value. It runs in a process of its own and
 * knows nothing of the product's classes, which ImageJ must find in its plugins folder.
 */
public final class ImageJUser {
    private ImageJUser() {}

    /** The argument is ImageJ's folder. */
    public static void main(String[] arguments) {
        try {
            ImageJ.main(new String[] {"-port0", "-ijpath", arguments[0]});
            say(
                    "menu",
                    Menus.getCommands().containsKey("Wavenumber Map")
                            && Menus.getImageJMenu("Plugins>Stability Maps").getItemCount() > 10);
            Recorder recorder = new Recorder();
            fillRecordAndReplay(recorder);
            wavenumberMapAndImageJsOwnTools();
            everyDialogFits();
            explore(recorder);
            axesFollowTheImage();
            cancelSparesOtherMacros();
            Recorded.everyCommand(recorder, Path.of(arguments[0]));
            System.exit(0);
        } catch (Exception | Error e) {
            e.printStackTrace();
            describeScreen();
            System.exit(1);
        }
    }

    /** What is open and what runs, to explain a failure. */
    private static void describeScreen() {
        Stream.of(Window.getWindows()).filter(Window::isShowing).forEach(window -> {
            System.err.println("open: " + window);
            parts(window)
                    .filter(c -> "message".equals(c.getName()))
                    .forEach(c -> System.err.println(((JTextArea) c).getText()));
        });
        System.err.println(Recorder.getInstance().getText() + IJ.getLog());
        Thread.getAllStackTraces()
                .forEach((thread, stack) -> System.err.println(thread.getName() + Arrays.toString(stack)));
    }

    static void say(String name, Object value) {
        System.out.println(name + "=" + value);
    }

    static <T> T await(Callable<T> probe) throws Exception {
        for (int i = 0; i < 1500; i++) {
            FutureTask<T> look = new FutureTask<>(probe);
            EventQueue.invokeAndWait(look);
            if (look.get() != null && !Boolean.FALSE.equals(look.get())) return look.get();
            Thread.sleep(20);
        }
        throw new IllegalStateException("nothing happened");
    }

    static Window open(String command) throws Exception {
        // ImageJ records through one static name, so a command that is still ending could record the next one, bare.
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> Menus.getCommands().containsKey(thread.getName())));
        IJ.doCommand(command);
        return window(command);
    }

    private static Window window(String command) throws Exception {
        return await(() -> Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .filter(w ->
                        command.equals(w instanceof Dialog d ? d.getTitle() : w instanceof Frame f ? f.getTitle() : ""))
                .findAny()
                .orElse(null));
    }

    private static Stream<Component> parts(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container c ? Stream.of(c.getComponents()).flatMap(ImageJUser::parts) : Stream.of());
    }

    static Component part(Window window, String name) {
        return parts(window).filter(c -> name.equals(c.getName())).findAny().orElseThrow();
    }

    static void use(Window window, String name, String value) throws Exception {
        EventQueue.invokeAndWait(() -> {
            Component part = part(window, name);
            if (part instanceof JTextField field) {
                field.setText(value);
            } else if (part instanceof JComboBox<?> box) {
                box.setSelectedItem(value);
            } else if (part instanceof JSlider slider) {
                slider.setValue(Integer.parseInt(value));
            } else {
                ((AbstractButton) part).doClick(0);
            }
        });
    }

    /** The image that the last recorded line made, and whether that line makes the same again. */
    private static void replay(Recorder recorder, String name, String command, int images) throws Exception {
        await(() -> WindowManager.getImageCount() == images + 1
                && recorder.getText().contains(command));
        ImagePlus made = WindowManager.getImage(WindowManager.getNthImageID(images + 1));
        List<String> lines = recorder.getText()
                .lines()
                .filter(line -> line.contains(command))
                .toList();
        say(name + ".lines", String.join(" ", lines));
        IJ.runMacro(lines.get(0));
        ImagePlus again = WindowManager.getImage(WindowManager.getNthImageID(images + 2));
        say(name + ".same", Arrays.equals((float[]) made.getProcessor().getPixels(), (float[])
                again.getProcessor().getPixels()));
    }

    private static void fillRecordAndReplay(Recorder recorder) throws Exception {
        Window dialog = open("Alpha-Time Step Map");
        use(dialog, "preset", "Euler, leapfrog");
        use(dialog, "more", "");
        say("kappaShown", part(dialog, "kappa").isShowing());
        say("scheme", ((JComboBox<?>) part(dialog, "scheme")).getSelectedItem());
        use(dialog, "k", "abc");
        use(dialog, "OK", "");
        await(() -> ((JTextArea) part(dialog, "message")).getText().contains("k = abc")
                && part(dialog, "OK").isEnabled());
        say("staysOpen", dialog.isShowing());
        say("error", ((JTextArea) part(dialog, "message")).getText().split(":")[0]);
        use(dialog, "k", "1e-4");
        use(dialog, "xsteps", "40");
        use(dialog, "title", "a \"b\" \\");
        use(dialog, "OK", "");
        replay(recorder, "dialog", "Alpha-Time Step Map", 0);

        Window second = open("Alpha-Time Step Map");
        say("remembered", ((JTextField) part(second, "k")).getText());
        use(second, "Reset", "");
        say("reset", ((JTextField) part(second, "k")).getText());
        use(second, "Cancel", "");
        IJ.runMacro("run('Alpha-Time Step Map', 'ysteps=2');");
        say("macroK", IJ.getImage().getProp("stabilitymaps.option.k"));
    }

    private static void wavenumberMapAndImageJsOwnTools() {
        int before = WindowManager.getImageCount();
        String measured = IJ.runMacro("""
                run('Wavenumber Map', 'dt=inf alpha=0.5 xsteps=30 ysteps=20');
                title = getTitle();
                run('Measure');
                mean = getResult('Mean');
                makeLine(0, 5, 29, 5);
                profile = getProfile();
                run('Select None');
                setThreshold(1.9, 2.1);
                run('Create Selection');
                getRawStatistics(count);
                run('Select None');
                imageCalculator('Add create 32-bit', title, title);
                return '' + d2s(mean, 5) + ' ' + d2s(profile[3], 5) + ' ' + count + ' ' + d2s(getPixel(1, 1), 5);
                """);
        say("measured", measured);
        say("windows", WindowManager.getImageCount() - before);
    }

    private static void everyDialogFits() throws Exception {
        java.awt.Menu menu = Menus.getImageJMenu("Plugins>Stability Maps");
        int opened = 0;
        for (int i = 0; i < menu.getItemCount(); i++) {
            String command = menu.getItem(i).getLabel();
            if (Set.of("-", "Stability Explorer", "Select Stable Region", "Open Stability Map")
                    .contains(command)) {
                continue;
            }
            Window dialog = open(command);
            if (parts(dialog).anyMatch(c -> "more".equals(c.getName()))) use(dialog, "more", "");
            // 60 pixels are left for a title bar and a task bar.
            if (dialog.getWidth() > 1366 || dialog.getHeight() > 768 - 60) {
                throw new IllegalStateException(command + " is " + dialog.getSize());
            }
            use(dialog, "Cancel", "");
            opened++;
        }
        say("dialogs", opened);
    }

    private static void explore(Recorder recorder) throws Exception {
        Window explorer = open("Stability Explorer");
        use(explorer, "iterations", "2");
        Thread.sleep(1500);
        await(() -> ((JLabel) part(explorer, "status")).getText().startsWith("Drag"));
        Component map = part(explorer, "map");
        int[][] drag = {
            {MouseEvent.MOUSE_PRESSED, 200}, {MouseEvent.MOUSE_DRAGGED, 300}, {MouseEvent.MOUSE_RELEASED, 300}
        };
        for (int[] step : drag) {
            EventQueue.invokeAndWait(
                    () -> map.dispatchEvent(new MouseEvent(map, step[0], 0, 0, step[1], step[1], 1, false)));
        }
        int images = WindowManager.getImageCount();
        use(explorer, "Open as map", "");
        replay(recorder, "explorer", "Custom Map", images);
    }

    private static void awaitAxes(ImagePlus image, boolean shown) throws Exception {
        await(() -> image.getWindow() != null
                && parts(image.getWindow()).anyMatch(c -> "axes".equals(c.getName()) && c.isVisible()) == shown);
    }

    /** Each wait fails if the axes do not come, or do not go. */
    private static void axesFollowTheImage() throws Exception {
        IJ.runMacro(
                "close('*'); setBatchMode(true); run('Custom Map', 'iterations=2 xsteps=40 ysteps=30'); setBatchMode(false);");
        ImagePlus map = IJ.getImage();
        awaitAxes(map, true);
        map.setRoi(5, 5, 20, 10);
        IJ.run(map, "Duplicate...", "title=part");
        ImagePlus part = WindowManager.getImage("part");
        awaitAxes(part, true);
        IJ.run(part, "Flip Horizontally", "");
        awaitAxes(part, false);
        IJ.run(part, "Flip Horizontally", "");
        awaitAxes(part, true);
        IJ.runMacro("run('Custom Map', 'xsteps=9 ysteps=9'); setVoxelSize(2, 2, 1, 'cm'); rename('own scale');");
        IJ.open("format-1.tif");
        ImagePlus stored = WindowManager.getImage("format-1.tif");
        awaitAxes(stored, true);
        // Γ = 2 and 3, which the stored lookup table draws alike.
        await(() -> stored.getBufferedImage().getRGB(1, 0)
                != stored.getBufferedImage().getRGB(2, 0));
        say("axes", "follow");
        say("ownScale", WindowManager.getImage("own scale").getCalibration().getXUnit());
        IJ.runMacro("close('*');");
    }

    private static void cancelSparesOtherMacros() throws Exception {
        FutureTask<String> other = new FutureTask<>(
                () -> IJ.runMacro("while (call('ij.Prefs.get', 'test.go', '') == '') wait(10); return 'ended';"));
        Window dialog = open("Wavenumber Map");
        new Thread(other).start();
        await(IJ::isMacro);
        use(dialog, "Cancel", "");
        await(() -> !dialog.isShowing());
        ij.Prefs.set("test.go", "yes");
        say("otherMacro", other.get());

        FutureTask<String> own = new FutureTask<>(() -> IJ.runMacro("run('Wavenumber Map'); return 'went on';"));
        new Thread(own).start();
        use(window("Wavenumber Map"), "Cancel", "");
        say("ownMacro", own.get());
    }
}
