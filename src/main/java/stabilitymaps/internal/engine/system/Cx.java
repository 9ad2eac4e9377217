package stabilitymaps.internal.engine.system;

import stabilitymaps.api.State;

/** A complex number for writing equations. Unlike Commons Math's, it costs no allocation once compiled. */
record Cx(double re, double im) {
    /** The imaginary number i·x. */
    static Cx i(double x) {
        return new Cx(0, x);
    }

    /** s = iν − ½: what σ ∂/∂σ does to the mode σˢ. */
    static Cx vertical(State state) {
        return new Cx(-0.5, state.nu());
    }

    /** m = iν + g/(2RT̄): what ∂/∂z does to the mode, which is the atmosphere's in both operators. */
    static Cx inHeight(State state) {
        return new Cx(state.gravity() / (2 * state.rd() * state.actualTemperature()), state.nu());
    }

    Cx plus(Cx z) {
        return new Cx(re + z.re, im + z.im);
    }

    Cx plus(double x) {
        return new Cx(re + x, im);
    }

    Cx times(Cx z) {
        return new Cx(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Cx times(double x) {
        return new Cx(re * x, im * x);
    }

    Cx over(Cx z) {
        return times(z.reciprocal());
    }

    Cx reciprocal() {
        double norm = 1 / (re * re + im * im);
        return new Cx(re * norm, -im * norm);
    }
}
