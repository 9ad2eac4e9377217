package stabilitymaps.internal.engine.fast;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import stabilitymaps.internal.engine.flow.Advection;
import stabilitymaps.internal.engine.flow.Features;
import stabilitymaps.internal.engine.flow.Flow;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.flow.Transport;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.parameter.Point;
import stabilitymaps.internal.engine.system.Equations;
import stabilitymaps.internal.engine.system.Physics;

/** A number that a formula reads: its value for a system at a point, and the parameters that can change it. */
public record Scalar(BiFunction<Equations, Point, Complex> value, Predicate<Parameter> dependsOn) {
    static final Scalar ADVECTION = of(Transport::advection, Physics.K, Flow.WIND, Flow.DX);
    static final Scalar NEAR_DEPARTURE = departure(1);
    static final Scalar FAR_DEPARTURE = departure(2);
    static final Scalar DIFFUSION =
            real(Transport::diffusion, Physics.K, Flow.DX, Stepping.DT, Flow.DIFFUSION, Flow.ORDER);
    static final Scalar DIFFUSES_ALL = real(at -> Transport.diffusesAll(at) ? 1 : 0);

    /** Those that every formula may read. */
    static final List<Scalar> SHARED = List.of(ADVECTION, NEAR_DEPARTURE, FAR_DEPARTURE, DIFFUSION, DIFFUSES_ALL);

    /** A real number. */
    public static Scalar real(ToDoubleFunction<Point> value, Parameter... dependsOn) {
        return of(at -> new Complex(value.applyAsDouble(at)), dependsOn);
    }

    private static Scalar of(Function<Point, Complex> value, Parameter... dependsOn) {
        return new Scalar((system, at) -> value.apply(at), List.of(dependsOn)::contains);
    }

    private static Scalar departure(int steps) {
        return of(at -> Transport.departure(at, steps), Physics.K, Flow.WIND, Flow.DX, Stepping.DT);
    }

    /** Whether it is the same everywhere, since what it stands for is switched off. */
    boolean isIdle(Features features) {
        boolean lagrangian = Advection.at(features.at()).isLagrangian();
        if (this == ADVECTION) return !features.hasWind() || lagrangian;
        if (this == NEAR_DEPARTURE || this == FAR_DEPARTURE) return !features.hasWind() || !lagrangian;
        return this == DIFFUSION && !features.hasDiffusion();
    }
}
