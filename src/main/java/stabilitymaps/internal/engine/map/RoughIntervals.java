package stabilitymaps.internal.engine.map;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import stabilitymaps.api.Axis;
import stabilitymaps.api.Interval;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.search.Band;

/**
 * The stable intervals of a worst case whose every wave is costly. A search that finds no growth is the dearest, so the
 * waves that have grown are asked first. The stable samples are joined by a search along the lines of their grid, which
 * unlike that of {@link Intervals} does not climb between the lines.
 */
public final class RoughIntervals {
    private final Measure measure;
    private final Parameter parameter;
    private final double precision;
    private final Monitor monitor;
    private final TreeMap<Double, Boolean> known = new TreeMap<>();
    private final List<Point> leads = new ArrayList<>();

    private RoughIntervals(Measure measure, Parameter parameter, double precision, Monitor monitor) {
        this.measure = measure;
        this.parameter = parameter;
        this.precision = precision;
        this.monitor = monitor;
    }

    /** The stable intervals along a linear axis, with their ends to a share of its range. Both ends of each are stable. */
    public static List<Interval> of(
            Measure measure, Parameter parameter, Axis axis, double precision, Monitor monitor) {
        return new RoughIntervals(measure, parameter, precision * (axis.max() - axis.min()), monitor)
                .find(axis.values());
    }

    private List<Interval> find(double[] samples) {
        for (double x : samples) known.put(x, isStable(x));
        for (Interval run : runs()) {
            int count = known.subMap(run.lower(), true, run.upper(), true).size();
            if (count < 2) continue;
            Band band = new Band(parameter, run.lower(), run.upper(), count < 4 ? 5 : count, false, false);
            Measure.Reading reading =
                    measure.over(band).verdictAlongLines(measure.problem().point(), monitor);
            if (measure.isStable(reading.value())) continue;
            if (Double.isNaN(reading.value())) {
                known.subMap(run.lower(), true, run.upper(), true).replaceAll((x, stable) -> false);
            } else {
                leads.add(0, reading.at());
                known.put(reading.at().get(parameter), false);
            }
        }
        return runs().stream()
                .map(run -> new Interval(
                        edge(run.lower(), known.lowerKey(run.lower())),
                        edge(run.upper(), known.higherKey(run.upper()))))
                .toList();
    }

    private List<Interval> runs() {
        List<Interval> runs = new ArrayList<>();
        known.forEach((x, stable) -> {
            boolean continues =
                    known.lowerEntry(x) != null && known.lowerEntry(x).getValue();
            if (stable) {
                runs.add(new Interval(continues ? runs.remove(runs.size() - 1).lower() : x, x));
            }
        });
        return runs;
    }

    private boolean seemsStable(double x) {
        Measure there = measure.on(measure.problem().with(parameter, x));
        return leads.stream()
                .limit(2)
                .noneMatch(lead -> there.growingAt(lead, monitor).isPresent());
    }

    private boolean isStable(double x) {
        if (!seemsStable(x)) return false;
        Measure.Reading reading = measure.verdictAt(measure.problem().point().with(parameter, x), null, monitor);
        if (reading.value() > 1 && !measure.isStable(reading.value())) leads.add(0, reading.at());
        return measure.isStable(reading.value());
    }

    /** The last stable value toward an unstable one, if there is one. */
    private double edge(double stable, Double unstable) {
        if (unstable == null || Math.abs(stable - unstable) <= precision) return stable;
        double hope = stable;
        double bad = unstable;
        while (Math.abs(hope - bad) > precision) {
            double middle = (hope + bad) / 2;
            if (seemsStable(middle)) {
                hope = middle;
            } else {
                bad = middle;
            }
        }
        return hope == stable || isStable(hope) ? hope : edge(stable, hope);
    }
}
