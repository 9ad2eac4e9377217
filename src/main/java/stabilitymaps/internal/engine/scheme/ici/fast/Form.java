package stabilitymaps.internal.engine.scheme.ici.fast;

import java.util.LinkedHashMap;
import java.util.Map;
import stabilitymaps.internal.engine.numerics.Ring;

/** A homogeneous polynomial in a, b and q. */
record Form(Map<Form.Monomial, Bounded> terms) implements Ring<Form> {
    /** The powers of a, b and q. */
    record Monomial(int a, int b, int q) {
        Monomial times(Monomial m) {
            return new Monomial(a + m.a, b + m.b, q + m.q);
        }
    }

    static Form constant(Bounded value) {
        return term(0, 0, 0, value);
    }

    static Form term(int a, int b, int q, Bounded value) {
        return new Form(value.isZero() ? Map.of() : Map.of(new Monomial(a, b, q), value));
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
}
