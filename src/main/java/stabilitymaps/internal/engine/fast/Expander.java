package stabilitymaps.internal.engine.fast;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import stabilitymaps.internal.engine.lanes.Pool;
import stabilitymaps.internal.engine.lanes.WideLanes;

/**
 * Arithmetic on polynomials in the time step, whose coefficients are complex, differ from lane to lane, and are kept in
 * double-double precision with a running error scale. With no lanes it finds only which coefficients there are.
 */
final class Expander {
    /** A coefficient. A part that is known to be zero is null. */
    static final class Term {
        final WideLanes[] parts = new WideLanes[2];
        double[] size;
        double[] scale;
    }

    private final Pool pool;
    private final int lanes;
    private final double[] work;
    private final Deque<double[]> free = new ArrayDeque<>();
    private long products;

    Expander(Pool pool) {
        this.pool = pool;
        lanes = pool.lanes();
        work = pool.take();
    }

    /** How many products of real lanes it has formed. */
    long products() {
        return products;
    }

    private double[] zeros() {
        if (lanes == 0) return work;
        if (free.isEmpty()) return pool.take();
        Arrays.fill(free.peek(), 0);
        return free.pop();
    }

    private Term term(Term[] polynomial, int power) {
        if (polynomial[power] == null) {
            polynomial[power] = new Term();
            polynomial[power].size = zeros();
            polynomial[power].scale = zeros();
        }
        return polynomial[power];
    }

    private WideLanes part(Term term, int part) {
        if (term.parts[part] == null) term.parts[part] = new WideLanes(zeros(), zeros());
        return term.parts[part];
    }

    /** A number, of which either part may be null, times a power of the step. */
    Term[] monomial(WideLanes re, WideLanes im, int power) {
        Term[] result = new Term[power + 1];
        Term term = term(result, power);
        if (re != null) part(term, 0).add(lanes, false, re, work);
        if (im != null) part(term, 1).add(lanes, false, im, work);
        finish(result);
        System.arraycopy(term.size, 0, term.scale, 0, lanes);
        return result;
    }

    /** ±a ± b. */
    Term[] sum(boolean negative, Term[] a, boolean alsoNegative, Term[] b) {
        Term[] result = new Term[Math.max(a.length, b.length)];
        add(result, negative, a);
        add(result, alsoNegative, b);
        return finish(result);
    }

    private void add(Term[] sum, boolean negative, Term[] a) {
        for (int power = 0; power < a.length; power++) {
            if (a[power] == null) continue;
            Term to = term(sum, power);
            for (int part = 0; part < 2; part++) {
                if (a[power].parts[part] != null) part(to, part).add(lanes, negative, a[power].parts[part], work);
            }
            add(lanes, to.scale, a[power].scale);
        }
    }

    /** ±a·b. */
    Term[] product(boolean negative, Term[] a, Term[] b) {
        Term[] result = new Term[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; a[i] != null && j < b.length; j++) {
                if (b[j] != null) addProduct(term(result, i + j), negative, a[i], b[j]);
            }
        }
        return finish(result);
    }

    private void addProduct(Term to, boolean negative, Term a, Term b) {
        for (int pair = 0; pair < 4; pair++) {
            WideLanes x = a.parts[pair / 2];
            WideLanes y = b.parts[pair % 2];
            if (x == null || y == null) continue;
            part(to, pair == 1 || pair == 2 ? 1 : 0).addProduct(lanes, negative != (pair == 3), x, y, work);
            products++;
        }
        addDot(lanes, to.scale, a.scale, b.size, a.size, b.scale);
    }

    private Term[] finish(Term[] polynomial) {
        for (Term term : polynomial) {
            for (int part = 0; term != null && part < 2; part++) {
                if (term.parts[part] == null) continue;
                term.parts[part].normalise(lanes);
                addSize(lanes, term.size, term.parts[part].high());
            }
        }
        return polynomial;
    }

    /** Takes back the arrays of a polynomial that is no longer needed. */
    void release(Term[] polynomial) {
        for (Term term : polynomial) {
            if (term == null || lanes == 0) continue;
            free.push(term.size);
            free.push(term.scale);
            for (WideLanes part : term.parts) {
                if (part == null) continue;
                free.push(part.high());
                free.push(part.low());
            }
        }
    }

    private static void add(int n, double[] to, double[] a) {
        for (int i = 0; i < n; i++) to[i] += a[i];
    }

    private static void addSize(int n, double[] to, double[] a) {
        for (int i = 0; i < n; i++) to[i] += Math.abs(a[i]);
    }

    private static void addDot(int n, double[] to, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < n; i++) to[i] += a[i] * b[i] + c[i] * d[i];
    }
}
