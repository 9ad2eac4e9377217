package stabilitymaps.internal.engine.analysis;

import java.util.Optional;
import stabilitymaps.api.InputException;
import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.flow.Advection;
import stabilitymaps.internal.engine.flow.Features;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Numbers;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.parameter.Values;
import stabilitymaps.internal.engine.scheme.Family;
import stabilitymaps.internal.engine.scheme.catalogue.Schemes;
import stabilitymaps.internal.engine.scheme.catalogue.SplitExplicit;
import stabilitymaps.internal.engine.scheme.ici.Ici;
import stabilitymaps.internal.engine.system.Physics;

/** Refuses the options of a problem that have no meaning together, and notes those that have no effect. */
final class Compatibility {
    private Compatibility() {}

    /** Checks what does not depend on the axes. */
    static void checkGiven(Problem problem, Values given, Monitor monitor) {
        if (given.has(Physics.ALPHA) && given.has(Physics.TBAR)) {
            throw given.refuse(Physics.TBAR, "is given beside alpha: give only one of them");
        }
        for (Parameter p : Problem.parameters()) {
            if (!given.has(p) || Problem.applies(p, given) || given.isDefault(p) || Spectrum.RANGES.contains(p)) {
                continue;
            }
            // To drop these in silence would answer another question than the one asked.
            if (Schemes.parameters().contains(p) || p.equals(Physics.SLOPE) || Flow.ALL.contains(p)) {
                throw given.refuse(
                        p,
                        "is not allowed with " + owner(problem, p)
                                + (owner(problem, p).contains(",") ? "" : ", which has no such setting"));
            }
            monitor.note(p + " is ignored: " + owner(problem, p) + " does not depend on it");
        }
        Point at = problem.point();
        if (!(at.get(Physics.CP) > at.get(Physics.RD))) {
            throw given.refuse(Physics.CP, "is not allowed: it must be above rd = " + given.text(Physics.RD));
        }
        if (at.choice(Flow.SPLITTING).equals("vertical") && problem.equations().isHydrostatic()) {
            throw given.refuse(
                    Flow.SPLITTING,
                    "is not allowed with system " + problem.equations().name()
                            + ", which has no vertical sound waves to treat implicitly; beta = 0 makes all terms explicit");
        }
        if (Advection.at(at).isLagrangian() && !problem.scheme().followsTrajectories()) {
            throw given.refuse(
                    Flow.ADVECTION,
                    "is not allowed with scheme " + problem.scheme().name()
                            + ", which has no semi-Lagrangian form; 2tl, 2tl-x and 3tl have one");
        }
        problem.scheme().requireFit(problem.features());
        if (given.has(Physics.TREF)
                && given.has(Physics.TBAR)
                && !problem.hasReference()
                && !given.isDefault(Physics.TREF)) {
            monitor.note("tref is ignored: this step has no fixed reference state");
        }
        if (problem.scheme().family() == Family.SPLIT_EXPLICIT
                && !given.has(Ici.EPSILON)
                && !given.has(SplitExplicit.DIVDAMP)) {
            monitor.note(
                    "epsilon and divdamp are 0 here; WRF and MPAS run with 0.1 for both, as model = wrf or mpas does");
        }
        checkLimit(problem);
    }

    private static String owner(Problem problem, Parameter p) {
        String scheme = "scheme " + problem.scheme().name();
        String system = "system " + problem.equations().name();
        if (!Flow.ALL.contains(p)) return Schemes.parameters().contains(p) ? scheme : system;
        return Flow.fits(p, problem.equations())
                ? scheme + ", which splits the terms in its own way"
                : system
                        + (p.equals(Flow.LINEARISED)
                                ? ", which has no reference state"
                                : ", which has no horizontal wavenumber");
    }

    private static void checkLimit(Problem problem) {
        if (Double.isFinite(problem.point().get(Stepping.DT)) || problem.hasLimit()) return;
        String cause = problem.features()
                .withoutLimit()
                .map(Parameter::name)
                .orElse("scheme " + problem.scheme().name());
        throw Stepping.DT.refuse(
                "inf",
                "is not allowed with " + cause
                        + ", which needs a finite time step: such a step seldom has a limit as it grows");
    }

    /** Checks the rest, once it is known which parameters vary. */
    static void checkWhole(Problem problem, Monitor monitor) {
        checkLimit(problem);
        Features features = problem.features();
        Values options = problem.options();
        Optional<Parameter> needing = problem.needingSpacing();
        if (needing.isPresent() && !features.isGiven(Flow.DX)) {
            Parameter p = needing.get();
            throw new InputException(
                    p + (options.has(p) ? " = " + options.text(p) : "") + " needs the grid spacing: give dx");
        }
        for (Parameter p : Flow.ALL) {
            Optional<String> lacked = problem.lackedBy(p);
            if (lacked.isEmpty()) continue;
            boolean bounds = Spectrum.RANGES.contains(p);
            if (problem.varied().contains(p)) {
                throw new InputException(
                        "an axis of " + p + " is not allowed here: it has no effect without " + lacked.get());
            }
            if (options.isDefault(p) || bounds && options.flag(Spectrum.WORST)) continue;
            monitor.note(p + " is ignored without " + (bounds ? "worst = true, or " : "") + lacked.get());
        }
        Point at = problem.point();
        boolean oneWave = !options.flag(Spectrum.WORST) && !problem.varied().contains(Physics.K);
        if (needing.isPresent()
                && oneWave
                && Math.abs(at.get(Physics.K)) * at.get(Flow.DX) > Math.PI * Flow.reach(at) * (1 + 1e-3)) {
            monitor.note("k is above π/dx = " + Numbers.format(Math.PI / at.get(Flow.DX), 4)
                    + ", so the grid cannot hold this wave");
        }
        oneWave = !options.flag(Spectrum.WORST) && !problem.varied().contains(Physics.NU);
        if (oneWave
                && problem.lackedBy(Flow.DZ).isEmpty()
                && Math.abs(at.get(Physics.NU)) * at.get(Flow.DZ) > Math.PI * (1 + 1e-3)) {
            monitor.note("nu is above π/dz = " + Numbers.format(Math.PI / at.get(Flow.DZ), 4)
                    + " rad/m, so the grid cannot hold this wave");
        }
    }
}
