package stabilitymaps.internal.engine.flow;

import java.util.function.IntToDoubleFunction;
import stabilitymaps.internal.engine.numerics.Matrix;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Equations;

/**
 * What a scheme makes one step of.
 *
 * @param atRest the atmosphere's operator, without advection
 * @param reference the part of L* that the splitting leaves implicit, before β multiplies it
 * @param at the point, which gives the wind
 * @param losses for each variable, what a step of diffusion takes over what it leaves; null without diffusion
 *
 */
public record Terms<M extends Matrix<M>>(
        M atRest, M reference, Point at, Equations system, IntToDoubleFunction losses) {
    /** The atmosphere's operator A, with Eulerian advection. */
    public M actual() {
        return at.get(Flow.WIND) == 0 ? atRest : atRest.plus(1, advection());
    }

    /** The part of A that is advection. */
    public M advection() {
        return atRest.identity().times(Transport.advection(at));
    }

    /** The matrix that keeps the horizontal wind, and clears the other variables. */
    public M wind() {
        return atRest.diagonal(i -> i < system.winds() ? 1 : 0);
    }

    /** What is left of X⁺ after the diffusion of so many time steps. */
    public M diffused(M next, double steps) {
        return losses == null
                ? next
                : atRest.diagonal(i -> 1 / (1 + steps * losses.applyAsDouble(i)))
                        .times(next);
    }
}
