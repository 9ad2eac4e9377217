package stabilitymaps.internal.engine.system;

import stabilitymaps.api.Operator;

/** One equation of a system, written term by term. */
record Tendency(Operator l, int variable) {
    /** Starts the equation for the rate of change of a variable. */
    static Tendency of(Operator l, int variable) {
        return new Tendency(l, variable);
    }

    /** Adds a coefficient times a variable. Each variable has at most one term. */
    Tendency plus(Cx coefficient, int times) {
        l.set(variable, times, coefficient.re(), coefficient.im());
        return this;
    }

    Tendency plus(double coefficient, int times) {
        l.set(variable, times, coefficient, 0);
        return this;
    }
}
