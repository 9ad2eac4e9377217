package stabilitymaps.internal.engine.fast;

import java.util.List;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.numerics.Ring;

/** A complex value with a running bound on its rounding error. It remembers how it was made, for an {@link Expansion}. */
public final class Bounded implements Ring<Bounded> {
    /** How a value was made of one or two others. */
    enum Origin {
        GIVEN,
        SUM,
        PRODUCT,
        NEGATIVE,
        RECIPROCAL
    }

    private final Traced value;

    /** The error is at most a few unit roundoffs times this. */
    private final int scale;

    /** No sum went into the value, so the scale is its own size. */
    private final boolean raw;

    /** At Δt = ∞ the quantity is value·(1/h)^order, and a sum keeps only its lowest order. */
    private final int order;

    private final Origin origin;
    private final List<Bounded> operands;

    private Bounded(Traced value, int scale, boolean raw, int order, Origin origin, Bounded... operands) {
        this.value = value;
        this.scale = scale;
        this.raw = raw;
        this.order = order;
        this.origin = origin;
        this.operands = List.of(operands);
    }

    /** A value that no sum went into. */
    public static Bounded of(Traced value) {
        return of(value, value.modulus());
    }

    static Bounded of(Traced value, int size) {
        return new Bounded(value, size, true, 0, Origin.GIVEN);
    }

    public Traced value() {
        return value;
    }

    int scale() {
        return scale;
    }

    int order() {
        return order;
    }

    Origin origin() {
        return origin;
    }

    List<Bounded> operands() {
        return operands;
    }

    @Override
    public Bounded plus(Bounded z) {
        if (z.isZero() || !isZero() && order < z.order) return this;
        if (isZero() || z.order < order) return z;
        return new Bounded(value.plus(z.value), value.tape().plus(scale, z.scale), false, order, Origin.SUM, this, z);
    }

    @Override
    public Bounded times(Bounded z) {
        Tape tape = value.tape();
        int product = raw || z.raw
                ? tape.times(scale, z.scale)
                : tape.plus(tape.times(scale, z.value.size()), tape.times(value.size(), z.scale));
        return new Bounded(value.times(z.value), product, raw && z.raw, order + z.order, Origin.PRODUCT, this, z);
    }

    /** The same times the infinitesimal 1/h of Δt = ∞. */
    public Bounded infinitesimal() {
        return new Bounded(value, scale, raw, order + 1, Origin.GIVEN);
    }

    public Bounded reciprocal() {
        Tape tape = value.tape();
        return new Bounded(
                value.reciprocal(),
                tape.times(scale, tape.inverseNorm(value.re(), value.im())),
                raw,
                -order,
                Origin.RECIPROCAL,
                this);
    }

    @Override
    public Bounded negate() {
        return new Bounded(value.negate(), scale, raw, order, Origin.NEGATIVE, this);
    }

    @Override
    public boolean isZero() {
        return value.isZero();
    }
}
