package stabilitymaps.internal.engine.lanes;

import stabilitymaps.internal.engine.numerics.Ring;

/** A complex value on a tape. Parts that are known to be zero cost nothing. */
public record Traced(Tape tape, int re, int im) implements Ring<Traced> {
    /** A real value. */
    public static Traced real(Tape tape, int value) {
        return new Traced(tape, value, Tape.ZERO);
    }

    @Override
    public Traced plus(Traced z) {
        return new Traced(tape, tape.plus(re, z.re), tape.plus(im, z.im));
    }

    @Override
    public Traced times(Traced z) {
        return new Traced(
                tape,
                tape.plus(tape.times(re, z.re), -tape.times(im, z.im)),
                tape.plus(tape.times(re, z.im), tape.times(im, z.re)));
    }

    /** This times a real value. */
    public Traced times(int real) {
        return times(real(tape, real));
    }

    @Override
    public Traced negate() {
        return new Traced(tape, -re, -im);
    }

    @Override
    public boolean isZero() {
        return re == Tape.ZERO && im == Tape.ZERO;
    }

    public Traced reciprocal() {
        return new Traced(tape, re, -im).times(tape.inverseNorm(re, im));
    }

    /** The square of the modulus. */
    public int norm() {
        return tape.plus(tape.times(re, re), tape.times(im, im));
    }

    public int modulus() {
        return tape.modulus(re, im);
    }

    /** |re| + |im|: at least the modulus, and cheaper. */
    public int size() {
        return tape.size(re, im);
    }
}
