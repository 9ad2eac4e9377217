package stabilitymaps.internal.formats.sounding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import stabilitymaps.api.InputException;
import stabilitymaps.internal.engine.column.Sounding;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.formats.table.Units;
import stabilitymaps.internal.formats.text.TextFile;

/** Turns what a reader found into temperatures at pressures, and accounts for each row. */
final class Ascent {
    /** A balloon bobs, and falls after it bursts, by at most this share of its pressure or so many metres a row. */
    private static final double BOB = 0.05, BOB_METRES = 300;
    /** In Pa. Above it lies the thermosphere, which is hot. */
    private static final double MESOPAUSE = 1;

    private static final double REFERENCE = 1e5;

    /** A row, in SI units. */
    private record Sample(int row, double level, double temperature) {}

    private final Path file;
    private final Readings readings;
    private final Air air;
    private final boolean byHeight;

    Ascent(Path file, Readings readings, Air air) {
        this.file = file;
        this.readings = readings;
        this.air = air;
        byHeight = readings.level().isHeight();
    }

    Sounding sounding() {
        List<Sample> samples = inOrder(present());
        int count = samples.size();
        if (count < 2) {
            throw error(readings.level().values().length - 1, "at least two levels with a temperature are needed");
        }
        samples.sort(Comparator.comparingDouble(sample -> byHeight ? sample.level : -sample.level));
        double[] pressures = new double[count];
        double[] temperatures = new double[count];
        double pressure = Double.isNaN(readings.surface()) ? air.surface() : readings.surface();
        for (int i = 0; i < count; i++) {
            Sample sample = samples.get(i);
            if (!(sample.temperature > 0)) throw implausible(sample, sample.temperature);
            pressure = !byHeight ? sample.level : i == 0 ? pressure : above(pressure, samples.get(i - 1), sample);
            if (!(pressure > 0) || i > 0 && !(pressure < pressures[count - i])) {
                throw error(sample.row, "no air is left at this height; is its unit right?");
            }
            double temperature = sample.temperature
                    * (readings.potential() ? Math.pow(pressure / REFERENCE, air.rd() / air.cp()) : 1);
            if (temperature < 100 || temperature > (pressure < MESOPAUSE ? 2500 : 350)) {
                throw implausible(sample, temperature);
            }
            pressures[count - 1 - i] = pressure;
            temperatures[count - 1 - i] = temperature;
        }
        if (byHeight || !(readings.surface() > pressures[count - 1])) return new Sounding(pressures, temperatures);
        return new Sounding(pressures, temperatures, readings.surface());
    }

    private InputException implausible(Sample sample, double temperature) {
        return error(
                sample.row,
                "a temperature of " + Numbers.format(temperature, 6)
                        + " K is not between 100 and 350 K; are °C and K mixed, or is it a potential temperature that is not headed so?");
    }

    /** The hydrostatic pressure at the top of a layer in which T, or θ, is linear in height. */
    private double above(double pressure, Sample lower, Sample upper) {
        double change = (upper.temperature - lower.temperature) / lower.temperature;
        double integral =
                (upper.level - lower.level) / lower.temperature * (change == 0 ? 1 : Math.log1p(change) / change);
        if (!readings.potential()) return pressure * Math.exp(-air.gravity() / air.rd() * integral);
        double kappa = air.rd() / air.cp();
        return REFERENCE
                * Math.pow(Math.pow(pressure / REFERENCE, kappa) - air.gravity() / air.cp() * integral, 1 / kappa);
    }

    /** The rows that have both values. */
    private List<Sample> present() {
        double[] levels = readings.level().values();
        double[] temperatures = readings.temperature().values();
        double factor =
                (byHeight ? Units.HEIGHT : Units.PRESSURE).get(readings.level().unit());
        DoubleUnaryOperator kelvin =
                Units.TEMPERATURE.get(readings.temperature().unit());
        List<Sample> samples = new ArrayList<>();
        for (int row = 0; row < levels.length; row++) {
            double level = factor * levels[row];
            boolean beyond = !byHeight && level >= 1.2e5;
            if (Series.isMark(
                    temperatures[row], !readings.temperature().unit().equals("°F") || temperatures[row] > 200)) {
                readings.ledger().skip(readings.line(row), "rows with no temperature");
            } else if (Series.isMark(levels[row], beyond)) {
                readings.ledger().skip(readings.line(row), "rows with no " + (byHeight ? "height" : "pressure"));
            } else if (beyond || !byHeight && level <= 0) {
                throw error(
                        row, "a pressure of " + Numbers.format(level / 100, 6) + " hPa is not between 0 and 1200 hPa");
            } else {
                samples.add(new Sample(row, level, kelvin.applyAsDouble(temperatures[row])));
            }
        }
        return samples;
    }

    /** The rows that get further than all before them. */
    private List<Sample> inOrder(List<Sample> samples) {
        if (samples.isEmpty()) return samples;
        double first = samples.get(0).level;
        double farthest = samples.stream()
                .max(Comparator.comparingDouble(s -> Math.abs(s.level - first)))
                .orElseThrow()
                .level;
        double direction = Math.signum(farthest - first);
        List<Sample> kept = new ArrayList<>(samples.subList(0, 1));
        for (int i = 1; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            double back = direction * (samples.get(i - 1).level - sample.level);
            if (back > (byHeight ? BOB_METRES : BOB * sample.level)) {
                throw error(
                        sample.row,
                        "the " + (byHeight ? "heights" : "pressures")
                                + " must all fall or all rise; if the file holds several profiles, keep one");
            }
            if (direction * (sample.level - kept.get(kept.size() - 1).level) > 0) {
                kept.add(sample);
            } else {
                readings.ledger().skip(readings.line(sample.row), "rows that repeat a level or go back");
            }
        }
        int each = samples.size() / kept.size();
        boolean interleaved = each > 1
                && kept.size() > 1
                && samples.size() == each * kept.size()
                && IntStream.range(0, samples.size()).allMatch(i -> samples.get(i).level == kept.get(i / each).level)
                && IntStream.range(0, samples.size())
                        .anyMatch(i -> samples.get(i).temperature != kept.get(i / each).temperature);
        if (interleaved) {
            throw error(
                    samples.get(1).row,
                    "each level is there " + each + " times, so the file holds several profiles: keep one");
        }
        return kept;
    }

    private InputException error(int row, String message) {
        if (row < 0) return new InputException(file + ": " + message);
        return readings.inLines()
                ? TextFile.error(file, readings.line(row), message)
                : new InputException(file + ", value " + (row + 1) + ": " + message);
    }
}
