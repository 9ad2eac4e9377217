package stabilitymaps.internal.engine.fast;

import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.numerics.Ring;

/**
 * A complex value with a running bound on its rounding error.
 *
 * @param scale the error is at most a few unit roundoffs times this
 * @param raw no sum went into the value, so the scale is its own size
 * @param order at Δt = ∞ the quantity is value·(1/h)^order, and a sum keeps only its lowest order
 */
public record Bounded(Traced value, int scale, boolean raw, int order) implements Ring<Bounded> {
    /** A value that no sum went into. */
    public static Bounded of(Traced value) {
        return new Bounded(value, value.modulus(), true, 0);
    }

    @Override
    public Bounded plus(Bounded z) {
        if (z.isZero() || !isZero() && order < z.order) return this;
        if (isZero() || z.order < order) return z;
        return new Bounded(value.plus(z.value), value.tape().plus(scale, z.scale), false, order);
    }

    @Override
    public Bounded times(Bounded z) {
        Tape tape = value.tape();
        int product = raw || z.raw
                ? tape.times(scale, z.scale)
                : tape.plus(tape.times(scale, z.value.size()), tape.times(value.size(), z.scale));
        return new Bounded(value.times(z.value), product, raw && z.raw, order + z.order);
    }

    /** The same times the infinitesimal 1/h of Δt = ∞. */
    public Bounded infinitesimal() {
        return new Bounded(value, scale, raw, order + 1);
    }

    public Bounded reciprocal() {
        Tape tape = value.tape();
        return new Bounded(
                value.reciprocal(), tape.times(scale, tape.inverseNorm(value.re(), value.im())), raw, -order);
    }

    @Override
    public Bounded negate() {
        return new Bounded(value.negate(), scale, raw, order);
    }

    @Override
    public boolean isZero() {
        return value.isZero();
    }
}
