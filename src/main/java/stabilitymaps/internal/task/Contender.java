package stabilitymaps.internal.task;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stabilitymaps.api.Comparison;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.analysis.Measure;
import stabilitymaps.internal.engine.analysis.Problem;
import stabilitymaps.internal.engine.analysis.Quantity;
import stabilitymaps.internal.engine.analysis.Spectrum;
import stabilitymaps.internal.engine.analysis.Systems;
import stabilitymaps.internal.engine.analysis.Verdict;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.map.AxisOptions;
import stabilitymaps.internal.engine.map.LongestStep;
import stabilitymaps.internal.engine.map.MapPlan;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Scheme;
import stabilitymaps.internal.engine.search.Band;
import stabilitymaps.internal.engine.system.Physics;
import stabilitymaps.internal.formats.FileSources;
import stabilitymaps.internal.formats.figure.Captions;
import stabilitymaps.internal.task.check.Check;

/** One of the schemes of a comparison, on the problem that all share. */
record Contender(String label, Problem problem) {
    private record Row(
            String scheme,
            double stableStep,
            double weakStep,
            double cost,
            double stepPerCost,
            double phaseError,
            double damping)
            implements Comparison {}

    boolean hasWaves() {
        return problem.equations().uses(Physics.K) || problem.equations().uses(Physics.NU);
    }

    /** Whether the air is isothermal, and so has a range of temperatures. */
    boolean hasAir() {
        return problem.equations().uses(Physics.TBAR);
    }

    /** Its options without the one wave whose accuracy is given. */
    private Values everyWave() {
        return problem.options()
                .without(List.of(Physics.K, Physics.NU, Physics.ALPHA, Physics.TBAR))
                .with(Spectrum.WORST, hasWaves());
    }

    /** The worst case over all waves and air temperatures, as a check takes it. */
    private Measure everything(Monitor monitor) {
        if (hasWaves() && problem.equations().uses(problem.equations().warmth())) {
            return Check.of(everyWave(), monitor).everything();
        }
        Measure waves = Measure.of(Problem.of(everyWave(), FileSources.READER, monitor), monitor);
        return hasAir() ? waves.over(Check.airBand(problem.options())) : waves;
    }

    /** Refuses what has no meaning, before any work is done. */
    Contender checked(Monitor monitor) {
        if (Double.isInfinite(problem.point().get(Stepping.DT))) {
            throw Stepping.DT.refuse("inf", "is not allowed here: phase error and damping need a finite time step");
        }
        everything(monitor);
        return this;
    }

    Comparison assess(double solveCost, Monitor monitor) {
        Measure everything = everything(monitor);
        double stable = LongestStep.of(everything, dt -> problem.tolerance(), monitor);
        LongestStep.stableAgain(everything, stable, monitor)
                .ifPresent(again -> monitor.note(label + " is stable again at longer steps, at least from "
                        + Numbers.format(again.lower(), 3) + " to " + Numbers.format(again.upper(), 3) + " s"));
        double slow = problem.options().number(Verdict.SLOW);
        double weak = LongestStep.of(everything, dt -> Math.max(problem.tolerance(), Math.expm1(dt / slow)), monitor);
        if (stable == 0) {
            monitor.note(label + " is unstable even at a step of " + Numbers.format(LongestStep.SHORTEST) + " s");
        }
        Scheme.Cost work = problem.scheme().cost(problem.point());
        double cost = work.tendencies() + (solveCost == 0 ? 0 : solveCost * work.solves());
        return new Row(
                label,
                stable,
                Math.max(stable, weak),
                cost,
                stable / cost,
                ofOneWave(Quantity.PHASE, monitor) - 1,
                ofOneWave(Quantity.DAMPING, monitor));
    }

    private double ofOneWave(Quantity quantity, Monitor monitor) {
        if (problem.equations().modal().isEmpty()) return Double.NaN;
        return Measure.of(problem.with(quantity.chosen()), Tasks.SILENT)
                .at(problem.point(), monitor)
                .value();
    }

    /** The wave and the step whose accuracy is given, in words. */
    String wave() {
        Values wave = problem.fixed()
                .only(Stream.concat(
                                Stream.of(Stepping.DT, Physics.ALPHA, Physics.TBAR, Physics.K, Physics.NU),
                                Systems.particulars().stream())
                        .toList());
        return "the " + Measure.wave(problem) + " wave at " + String.join(", ", Captions.details(wave));
    }

    /** Its map. Axes that the user leaves out show the air, or else k, against the steps round the limits of all. */
    MapPlan plan(List<Comparison> all, Monitor monitor) {
        Values axes = Values.NONE.with(AxisOptions.X.steps(), samples()).with(AxisOptions.Y.steps(), samples());
        List<Parameter> usual = hasAir() || problem.equations().layered().isPresent()
                ? List.of(problem.equations().warmth(), Stepping.DT)
                : MapTask.usualAxes(problem.equations());
        Values given = axes.with(AxisOptions.X.name(), usual.get(0).name())
                .with(AxisOptions.Y.name(), usual.get(1).name())
                .with(everyWave());
        if (given.text(AxisOptions.X.name()).equals(Physics.TBAR.name())) {
            Band air = Check.airBand(given);
            double margin = (air.max() - air.min()) / 2;
            axes = axes.with(AxisOptions.X.min(), Math.max(air.min() / 2, air.min() - margin))
                    .with(AxisOptions.X.max(), air.max() + margin);
        }
        if (given.text(AxisOptions.X.name()).equals(Physics.K.name()) && given.has(Flow.DX)) {
            double shortest = Math.PI / given.number(Flow.DX);
            axes = axes.with(AxisOptions.X.min(), shortest / 1000).with(AxisOptions.X.max(), shortest);
        }
        double[] limits = all.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.stableStep(), row.weakStep()))
                .filter(dt -> dt > 0 && dt < LongestStep.LONGEST)
                .sorted()
                .toArray();
        if (given.text(AxisOptions.Y.name()).equals(Stepping.DT.name())
                && limits.length > 0
                && !given.has(AxisOptions.Y.min())
                && !given.has(AxisOptions.Y.max())) {
            boolean endless = all.stream().anyMatch(row -> row.weakStep() == LongestStep.LONGEST);
            axes = axes.with(AxisOptions.Y.min(), limits[0] / 3)
                    .with(AxisOptions.Y.max(), Math.max(endless ? 1000 : 0, 4 * limits[limits.length - 1]));
        }
        boolean free = Stream.of(Physics.K, Physics.NU)
                .anyMatch(p -> problem.equations().uses(p) && !MapTask.isOnAxis(p, given, MapPlan.AXES));
        if (problem.point().get(Physics.SLOPE) != 0) axes = axes.with(Quantity.RELATIVE.chosen());
        return MapPlan.of(
                axes.with(Spectrum.NUMIN, 0).with(given).with(Spectrum.WORST, free), FileSources.READER, monitor);
    }

    private int samples() {
        return problem.equations().isCostly() ? 12 : hasWaves() ? 56 : 256;
    }
}
