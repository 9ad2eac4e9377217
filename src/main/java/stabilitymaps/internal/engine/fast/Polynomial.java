package stabilitymaps.internal.engine.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;

/** A polynomial in μ = λ − 1 on a tape, with its constant term first. */
public record Polynomial(List<Traced> terms) {
    public static Polynomial of(Traced... terms) {
        return new Polynomial(List.of(terms));
    }

    /** λ to a power. */
    public static Polynomial power(Recorder recorder, int exponent) {
        double[] weights = new double[exponent + 1];
        weights[0] = 1;
        return inLambda(recorder, weights);
    }

    /** The polynomial that has these coefficients in λ, highest power first. */
    public static Polynomial inLambda(Recorder recorder, double... weights) {
        double[] shifted = weights.clone();
        List<Traced> terms = new ArrayList<>();
        for (int last = shifted.length - 1; last >= 0; last--) {
            for (int i = 1; i <= last; i++) shifted[i] += shifted[i - 1];
            terms.add(recorder.constant(shifted[last]).value());
        }
        return new Polynomial(terms);
    }

    Traced term(int power) {
        return power < terms.size() ? terms.get(power) : terms.get(0).times(Tape.ZERO);
    }

    public Polynomial plus(Polynomial other) {
        return new Polynomial(IntStream.range(0, Math.max(terms.size(), other.terms.size()))
                .mapToObj(i -> term(i).plus(other.term(i)))
                .toList());
    }

    public Polynomial minus(Polynomial other) {
        return plus(new Polynomial(other.terms.stream().map(Traced::negate).toList()));
    }

    public Polynomial times(Traced factor) {
        return new Polynomial(terms.stream().map(factor::times).toList());
    }

    /** Its value. */
    Traced at(Traced mu) {
        Traced value = term(terms.size() - 1);
        for (int power = terms.size() - 2; power >= 0; power--) {
            value = value.times(mu).plus(terms.get(power));
        }
        return value;
    }
}
