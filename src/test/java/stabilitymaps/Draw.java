package stabilitymaps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import stabilitymaps.internal.task.options.OptionLine;
import stabilitymaps.internal.task.options.Options;

/** Seeded settings of any system and scheme, the ranges of their waves, and a knob with the ends of its range. */
record Draw(String line, List<Range> ranges, String knob, double from, double to) {
    /** A range that the worst case covers, and how many samples a scan of it takes. */
    record Range(String name, double min, double max, int samples) {
        String axis(String letter, int steps) {
            return String.format(
                    Locale.ROOT,
                    " %1$s=%2$s %1$smin=%3$s %1$smax=%4$s %1$ssteps=%5$d %1$sscale=log",
                    letter,
                    name,
                    min,
                    max,
                    steps);
        }
    }

    /** The seed chooses the kind of case. Level tables are written into the folder. */
    static Draw of(Random random, int seed, Path folder) {
        return seed % 3 == 2
                ? flowing(random)
                : seed % 2 == 0 ? column(random, seed, folder) : isothermal(random, seed);
    }

    /** The settings with the knob at a value. */
    String at(double value) {
        return line + " " + knob + "=" + value;
    }

    static double spread(Random random, double from, double to) {
        return from * Math.pow(to / from, random.nextDouble());
    }

    /** The options of a scheme, each of which is left out if it is the knob. */
    private static Map<String, Object> scheme(Random random) {
        Map<String, Object> options = new LinkedHashMap<>();
        String scheme = Cases.pick(random, "2tl", "2tl-x", "3tl");
        options.put("scheme", scheme);
        options.put("iterations", Cases.pick(random, "1", "1", "2", "2", "3", "4"));
        options.put("tref", random.nextDouble(280, 400));
        options.put("filtered", Cases.pick(random, "all", "all", "linear"));
        options.put("epsilon", random.nextBoolean() ? 0 : spread(random, 1e-4, 0.2));
        if (random.nextInt(4) == 0) options.put("beta", random.nextDouble(1, 1.2));
        if (scheme.equals("2tl-x")) options.put("settls", random.nextInt(4) > 0);
        if (scheme.equals("3tl") && random.nextInt(4) > 0) options.put("asselin", spread(random, 0.003, 0.15));
        if (!scheme.equals("3tl") && random.nextInt(6) == 0) options.put("kappa", spread(random, 0.003, 0.2));
        return options;
    }

    private static Draw draw(Map<String, Object> options, List<Range> ranges, String knob, double from, double to) {
        options.remove(knob);
        return new Draw(OptionLine.format(Options.of(options).asMap()), ranges, knob, from, to);
    }

    private static Draw column(Random random, int seed, Path folder) {
        Map<String, Object> options = scheme(random);
        int layers = random.nextInt(3, seed % 20 == 0 ? 15 : 9);
        boolean elastic = seed % 4 == 0;
        options.put("system", elastic ? "euler-column" : "column");
        if (elastic) options.put("tacoustic", random.nextDouble(50, 220));
        options.put("levels", random.nextBoolean() ? layers : hybrid(layers, folder));
        options.put("dt", elastic ? spread(random, 5, 600) : spread(random, 30, 3000));
        if (seed % 5 == 1) options.putAll(Map.of("wind", random.nextDouble(60), "advection", "lagrangian"));
        options.put("toffset", random.nextDouble(-30, 30));
        options.put("pref", random.nextDouble(70000, 105000));
        List<Range> ranges = List.of(new Range("k", 1e-6, Math.PI / spread(random, 100, 40000), elastic ? 2500 : 4000));
        return switch (random.nextInt(6)) {
            case 0 -> draw(options, ranges, "tref", 200, 500);
            case 1 -> draw(options, ranges, "dt", 3, 3000);
            default -> draw(options, ranges, "epsilon", 1e-5, 0.5);
        };
    }

    /** Writes a table of so many hybrid layers. */
    static Path hybrid(int layers, Path folder) {
        StringBuilder table = new StringBuilder("a b\n");
        for (int i = 0; i <= layers; i++) {
            double sigma = (double) i / layers;
            table.append(1e5 * sigma * (1 - sigma))
                    .append(' ')
                    .append(sigma * sigma)
                    .append('\n');
        }
        try {
            return Files.writeString(Files.createTempFile(folder, "levels", ".txt"), table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Draw isothermal(Random random, int seed) {
        Map<String, Object> options = scheme(random);
        boolean everyAir = seed % 16 == 3;
        boolean slope = seed % 32 == 17;
        String system = everyAir || slope || random.nextInt(3) > 0 ? "euler" : Cases.randomSystem(random);
        options.put("system", system);
        options.put("dt", spread(random, 2, 600));
        if (!everyAir) options.put("tbar", random.nextDouble(180, 330));
        if (system.matches("euler|acoustic-mass")) options.put("tacoustic", random.nextDouble(50, 220));
        if (slope) options.putAll(Map.of("slope", spread(random, 0.003, 0.3), "quantity", "relative"));
        List<Range> ranges = new ArrayList<>();
        int thinning = slope ? 5 : everyAir ? 2 : 1;
        if (!system.startsWith("acoustic")) {
            ranges.add(new Range("k", 1e-6, Math.PI / spread(random, 100, 10000), 600 / thinning));
        }
        if (system.equals("acoustic-height")) {
            ranges.add(new Range("nu", 1e-6, 0.03, 400));
        } else if (!system.equals("shallow-water")) {
            ranges.add(new Range("nu", 0.1, 316, 400 / thinning));
        }
        if (everyAir) ranges.add(new Range("tbar", 180, 330, 25));
        return switch (random.nextInt(8)) {
            case 0 -> draw(options, ranges, "tref", 150, 500);
            case 1 -> draw(options, ranges, "dt", 1, 1000);
            case 2 -> system.equals("euler") ? draw(options, ranges, "tacoustic", 20, 500) : isothermal(random, seed);
            default -> draw(options, ranges, "epsilon", 1e-5, 0.5);
        };
    }

    /** Any scheme, splitting, wind and diffusion. */
    private static Draw flowing(Random random) {
        Map<String, Object> options = new LinkedHashMap<>(Cases.given(Cases.randomFlow(random)));
        String system = (String) options.get("system");
        double dx = spread(random, 200, 50000);
        options.put("dx", dx);
        options.put("dt", dx / 340 * spread(random, 0.3, 15));
        if (!system.matches("bou.*|aco.*")) options.put("tbar", random.nextDouble(200, 330));
        if (system.equals("euler")) options.put("tacoustic", random.nextDouble(50, 220));
        List<Range> ranges = new ArrayList<>(List.of(new Range("k", 1e-6, Math.PI / dx, 400)));
        if (!system.equals("shallow-water")) {
            ranges.add(
                    system.matches("euler|hydrostatic")
                            ? new Range("nu", 0.1, 316, 250)
                            : new Range("nu", 1e-6, 0.03, 250));
        }
        if (random.nextInt(3) == 0) {
            // Damping all waves alike makes an edge of any summit, however high.
            options.putAll(Map.of("diffusionorder", 0, "diffused", "all"));
            return draw(options, ranges, "diffusion", (double) options.get("dt") / 2, 1e3 * (double) options.get("dt"));
        }
        // The plain knobs would mostly end where the longest waves pass the tolerance.
        if (options.containsKey("diffusion") && random.nextBoolean()) {
            return draw(options, ranges, "diffusion", 0.1, 1e6);
        }
        if (options.containsKey("wind") && random.nextInt(3) == 0) return draw(options, ranges, "wind", 0.01, 300);
        if (options.get("scheme").toString().matches("\\dtl.*|wrf|mpas.*") && random.nextBoolean()) {
            return draw(options, ranges, "epsilon", 1e-5, 1);
        }
        return draw(options, ranges, "dt", dx / 1e5, dx / 3);
    }
}
