package stabilitymaps.internal.installed;

import static stabilitymaps.internal.installed.ImageJUser.await;
import static stabilitymaps.internal.installed.ImageJUser.open;
import static stabilitymaps.internal.installed.ImageJUser.use;

import ij.IJ;
import ij.Menus;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.FileDialog;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Records every menu command, and replays the lines. After each command a piece of macro describes what it left. */
public final class Recorded {
    private static final String IMAGE = "getRawStatistics(n, mean); s = getTitle() + ' ' + n + ' ' + d2s(mean, 9);";
    private static final String PLOT = "Plot.getValues(x, y); s = getTitle() + ' ' + y.length + ' ' + d2s(y[1], 6);";
    private static final String LOGGED = "s = '';";

    /** A command, what is typed into its dialog, and the piece of macro. */
    private static final String[][] STEPS = {
        {"Alpha-Time Step Map", "xsteps=9 ysteps=7", IMAGE},
        {"Wavenumber Map", "xsteps=8 ysteps=6 alpha=1e-1", IMAGE},
        {"Reference State Map", "levels=3 xsteps=3 ysteps=2", IMAGE},
        {"Custom Map", "y=nu xsteps=10 ysteps=4 xmin=0,0 xmax=0.9", IMAGE},
        {"Select Stable Region", null, IMAGE},
        {"Export Map", "out=map.tif", "s = '' + File.length('map.tif');"},
        {"Open Stability Map", null, IMAGE},
        {"Stability Explorer", null, LOGGED},
        {
            "Stable Intervals",
            "scheme=3tl dt=inf",
            "s = '' + Table.get('lower', 0) + ' ' + Table.get('lower', 0, 'Stable Intervals') + ' ' + Table.size;"
        },
        {"Evaluate Cases", "alpha=0.3", "s = d2s(Table.get('gamma', 0, 'Evaluate Cases'), 9);"},
        {"Inspect Point", "alpha=0.3", "s = getTitle() + ' ' + d2s(Table.get('modulus', 0, 'Inspect Point'), 9);"},
        {"Stability Curves", "xsteps=5", PLOT},
        {"Check Model", "system=shallow-water scheme=3tl dx=1000", IMAGE},
        {
            "Compare Schemes",
            "system=oscillation schemes=ark2,3tl",
            "s = getTitle() + ' ' + Table.get('stable_dt', 0, 'Compare Schemes');"
        },
        {"List Schemes", "", "s = Table.getString('scheme', 3, 'List Schemes');"},
        {"Column Analysis", "levels=4 out=column.csv", "s = replace(File.openAsString('column.csv'), '\\n', ' ');"},
        {"Reproduce the Paper", "", "s = getTitle() + ' ' + Table.size('Reproduce the Paper');"}
    };

    private Recorded() {}

    /** Replays without a screen. Plain ImageJ then has no menus, so its table of commands is filled as headless Fiji does. */
    public static void main(String[] arguments) throws Exception {
        java.util.Hashtable<String, String> table = new java.util.Hashtable<>();
        try (InputStream config = ClassLoader.getSystemResourceAsStream("plugins.config")) {
            Pattern.compile("\"(.+)\", (.+)")
                    .matcher(new String(config.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .forEach(m -> table.put(m.group(1), m.group(2)));
        }
        java.lang.reflect.Field commands = Menus.class.getDeclaredField("pluginsTable");
        commands.setAccessible(true);
        commands.set(null, table);
        replay("headless", "");
    }

    static void everyCommand(Recorder recorder, Path folder) throws Exception {
        List<String> left = new ArrayList<>();
        StringBuilder macro = new StringBuilder("all = '';\n");
        for (String[] step : STEPS) {
            int before = recorder.getText().length();
            work(step[0], step[1], folder);
            String line = await(() -> recorder.getText()
                    .substring(before)
                    .lines()
                    .filter(text -> text.startsWith("run(\"" + step[0]))
                    .findAny()
                    .orElse(null));
            await(() -> Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals(step[0])));
            left.add((step[0] + ": " + IJ.runMacro(step[2] + " return s;")).strip());
            macro.append(line)
                    .append('\n')
                    .append(step[2])
                    .append(" all = all + '")
                    .append(step[0])
                    .append(": ' + s + '\\n';\n");
        }
        Files.write(folder.resolve("recorded.txt"), left);
        Files.writeString(folder.resolve("recorded.ijm"), macro + "return all;");
        replay("gui", "close('*');");
        replay("batch", "close('*'); setBatchMode(true);");
    }

    private static void work(String command, String typed, Path folder) throws Exception {
        if (typed != null) {
            Window dialog = open(command);
            use(dialog, "Reset", "");
            for (String field : typed.isEmpty() ? new String[0] : typed.split(" ")) {
                use(dialog, field.split("=")[0], field.split("=")[1]);
            }
            use(dialog, "OK", "");
        } else if (command.startsWith("Open")) {
            FileDialog chooser = (FileDialog) open(command);
            // AWT shows a modal dialog before its caller starts to wait. One that is closed in between never wakes it.
            await(() -> Thread.getAllStackTraces().entrySet().stream()
                    .filter(thread -> thread.getKey().getName().equals(command))
                    .map(Map.Entry::getValue)
                    .anyMatch(stack -> stack.length > 0
                            && stack[0].getMethodName().startsWith("wait")
                            && Stream.of(stack)
                                    .anyMatch(call -> call.getClassName().equals("java.awt.WaitDispatchSupport"))));
            EventQueue.invokeAndWait(() -> {
                chooser.setDirectory(folder + File.separator);
                chooser.setFile("map.tif");
                chooser.dispose();
            });
        } else if (command.endsWith("Explorer")) {
            Window explorer = open(command);
            EventQueue.invokeAndWait(explorer::dispose);
        } else {
            IJ.doCommand(command);
        }
    }

    private static void replay(String way, String start) throws IOException {
        Files.delete(Path.of("map.tif"));
        Files.delete(Path.of("column.csv"));
        String left = IJ.runMacro(start + Files.readString(Path.of("recorded.ijm")));
        Files.write(
                Path.of(way + ".txt"),
                String.valueOf(left).lines().map(String::strip).toList());
    }
}
