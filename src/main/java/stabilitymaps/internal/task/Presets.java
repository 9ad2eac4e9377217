package stabilitymaps.internal.task;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import stabilitymaps.internal.task.model.ModelSettings;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** The cases of Bénard (2003), and the models. */
final class Presets {
    /** Figures 1 to 4, as options of a curve. */
    static final Map<String, Options> FIGURES = table(
            "Fig. 1: sound waves in a height coordinate",
            "system=acoustic-height dt=inf nu=1e-4 xmin=-0.45 xmax=1.2 xsteps=661 cmin=0.9 cmax=2.5 series=[scheme=2tl; scheme=2tl iterations=2;"
                    + " scheme=3tl nu=0; scheme=3tl; scheme=3tl dt=30 epsilon=0.1]",
            "Fig. 2: three Euler modes, semi-implicit",
            "dt=20 xmin=-0.9 xmax=1 xsteps=761 cmin=0.95 cmax=1.6 series=[k=5e-4 nu=0; k=5e-4 nu=3; k=0 nu=100]",
            "Fig. 3: Euler equations, long time steps",
            "dt=inf xmin=-0.9 xmax=1.5 xsteps=961 cmin=0.5 cmax=3 series=[iterations=1; iterations=2; iterations=3; iterations=4]",
            "Fig. 4: Euler equations, long time steps, filtered",
            "dt=inf kappa=0.1 filtered=all xmin=-0.9 xmax=1.5 xsteps=961 cmin=0.5 cmax=3"
                    + " series=[iterations=1; iterations=2; iterations=3; iterations=4]");

    /** Systems, schemes and modes that the paper discusses. */
    static final Map<String, Options> CASES = table(
            "Euler, semi-implicit (Fig. 2)", "system=euler scheme=2tl iterations=1",
            "Euler, predictor–corrector (Fig. 3)", "system=euler scheme=2tl iterations=2",
            "Euler, filtered (Fig. 4)", "system=euler scheme=2tl iterations=1 kappa=0.1 filtered=all",
            "Euler, leapfrog", "system=euler scheme=3tl iterations=1",
            "Euler, cold acoustic reference (Bénard 2004)", "system=euler scheme=2tl iterations=1 tacoustic=100",
            "Shallow water, semi-implicit (Table 1)", "system=shallow-water scheme=2tl iterations=1",
            "Sound waves, mass coordinate (Table 1)", "system=acoustic-mass scheme=2tl iterations=1",
            "Sound waves, height coordinate (Fig. 1)", "system=acoustic-height scheme=3tl iterations=1");

    /** The usual settings of some models. */
    static final Map<String, Options> MODELS = table(ModelSettings.MODEL.choices().stream()
            .flatMap(name -> Stream.of("Model: " + ModelSettings.title(name), "model=" + name))
            .toArray(String[]::new));

    private Presets() {}

    /** Some presets, followed by the models. */
    static Map<String, Options> withModels(Map<String, Options> presets) {
        Map<String, Options> all = new LinkedHashMap<>(presets);
        all.putAll(MODELS);
        return all;
    }

    private static Map<String, Options> table(String... namesAndOptions) {
        Map<String, Options> table = new LinkedHashMap<>();
        for (int i = 0; i < namesAndOptions.length; i += 2) {
            table.put(namesAndOptions[i], OptionLine.parse(namesAndOptions[i + 1]));
        }
        return Collections.unmodifiableMap(table);
    }
}
