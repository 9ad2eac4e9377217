package stabilitymaps.internal.engine.flow;

import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;

/** Which of the options of {@link Flow} are at work at a point, or anywhere along the parameters that vary. */
public record Features(Equations system, Point at, List<Parameter> varied) {
    public boolean hasWind() {
        return at.get(Flow.WIND) != 0 || varied.contains(Flow.WIND);
    }

    public boolean hasDiffusion() {
        return isGiven(Flow.DIFFUSION);
    }

    private boolean isStaggered() {
        return at.get(Flow.GRID) != 0;
    }

    /** Whether a number that has no default is given, or varies. */
    public boolean isGiven(Parameter p) {
        return !Double.isNaN(at.get(p)) || varied.contains(p);
    }

    /** The option that makes the step depend on Δx, if any does. */
    public Optional<Parameter> needingSpacing() {
        if (hasDiffusion()) return Optional.of(Flow.DIFFUSION);
        if (hasWind() && Advection.at(at).hasStencil()) return Optional.of(Flow.ADVECTION);
        return Optional.of(Flow.GRID).filter(grid -> isStaggered() && system.uses(Physics.K));
    }

    /** The option that leaves the step without a limit as Δt → ∞, if any does. */
    public Optional<Parameter> withoutLimit() {
        if (at.get(Flow.SPLITTING) != 0) return Optional.of(Flow.SPLITTING);
        if (hasWind()) return Optional.of(Flow.WIND);
        return Optional.of(Flow.DIFFUSION).filter(diffusion -> hasDiffusion());
    }

    /** What a parameter other than Δx lacks to have any effect; empty if it has one. */
    public Optional<String> lackedBy(Parameter p) {
        if (p.equals(Flow.ADVECTION) && !hasWind()) return Optional.of("wind");
        if ((p.equals(Flow.ORDER) || p.equals(Flow.DIFFUSED)) && !hasDiffusion()) return Optional.of("diffusion");

        if (p.equals(Flow.DIAGONAL) && !isGiven(Flow.DX)) return Optional.of("dx");
        if (p.equals(Flow.DZ) && !(isStaggered() && Flow.hasHeight(system))) return Optional.of("a C grid in height");
        return Optional.empty();
    }
}
