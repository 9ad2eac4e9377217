package stabilitymaps.internal.engine.fast;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.numerics.Ring;

/** A homogeneous polynomial in the variables of a {@link Pencil}. */
public record Form(Map<Form.Monomial, Bounded> terms) implements Ring<Form> {
    public static final Form ZERO = new Form(Map.of());

    /** The power of each variable, in four bits. */
    record Monomial(int powers) {
        static Monomial of(int variable, int power) {
            return new Monomial(power << 4 * variable);
        }

        int power(int variable) {
            return powers >> 4 * variable & 15;
        }

        Monomial times(Monomial m) {
            return new Monomial(powers + m.powers);
        }
    }

    public static Form constant(Bounded value) {
        return value.isZero() ? ZERO : new Form(Map.of(new Monomial(0), value));
    }

    /** A coefficient times one variable. */
    public static Form term(int variable, Bounded value) {
        return value.isZero() ? ZERO : new Form(Map.of(Monomial.of(variable, 1), value));
    }

    /** The coefficients. */
    public Collection<Bounded> values() {
        return terms.values();
    }

    @Override
    public Form plus(Form other) {
        Map<Monomial, Bounded> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((m, value) -> sum.merge(m, value, Bounded::plus));
        sum.values().removeIf(Bounded::isZero);
        return new Form(sum);
    }

    @Override
    public Form times(Form other) {
        Map<Monomial, Bounded> product = new LinkedHashMap<>();
        terms.forEach((m, x) -> other.terms.forEach((n, y) -> product.merge(m.times(n), x.times(y), Bounded::plus)));
        product.values().removeIf(Bounded::isZero);
        return new Form(product);
    }

    @Override
    public Form negate() {
        Map<Monomial, Bounded> negative = new LinkedHashMap<>();
        terms.forEach((m, value) -> negative.put(m, value.negate()));
        return new Form(negative);
    }

    @Override
    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The value of a linear form, given those of the variables. */
    Traced at(List<Traced> variables, Traced zero) {
        return IntStream.range(0, variables.size())
                .filter(v -> terms.containsKey(Monomial.of(v, 1)))
                .mapToObj(v -> terms.get(Monomial.of(v, 1)).value().times(variables.get(v)))
                .reduce(zero, Traced::plus);
    }
}
