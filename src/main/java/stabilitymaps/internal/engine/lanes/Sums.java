package stabilitymaps.internal.engine.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Emits the instructions of sums of products, two products or one complex product at a time. */
final class Sums {
    /** ±a·b, or ±a where b is one. */
    record Term(boolean negative, int a, int b) {
        boolean has(int x, int y) {
            return a == x && b == y || a == y && b == x;
        }
    }

    /** Takes an instruction: its kernel, its result and its five operands. */
    private final BiConsumer<Kernel, int[]> code;

    Sums(BiConsumer<Kernel, int[]> code) {
        this.code = code;
    }

    /** Emits to = the sum of the terms, or to += that sum if it is {@code started}. */
    void real(int to, List<Term> unsorted, boolean started) {
        List<Term> terms = unsorted.stream()
                .sorted(Comparator.comparing(Term::negative).thenComparing(t -> t.b != Tape.ONE))
                .toList();
        int next = !started && terms.size() > 1 && terms.get(0).b == Tape.ONE && !terms.get(0).negative ? 1 : 0;
        int sum = started ? to : next == 1 ? terms.get(0).a : Tape.ZERO;
        while (next < terms.size()) {
            Term t = terms.get(next++);
            if (next < terms.size()) {
                Term u = terms.get(next++);
                Kernel kernel = t.negative
                        ? Kernel.MINUS_DOT
                        : sum == Tape.ZERO
                                ? u.negative ? Kernel.CROSS : Kernel.DOT
                                : u.negative ? Kernel.PLUS_CROSS : Kernel.PLUS_DOT;
                code.accept(kernel, new int[] {to, t.a, t.b, u.a, u.b, sum});
            } else if (t.b == Tape.ONE) {
                code.accept(t.negative ? Kernel.DIFFERENCE : Kernel.SUM, new int[] {to, sum, t.a, 0, 0, 0});
            } else {
                code.accept(
                        t.negative ? Kernel.MINUS_PRODUCT : Kernel.PLUS_PRODUCT, new int[] {to, t.a, t.b, 0, 0, sum});
            }
            sum = to;
        }
    }

    /**
     * Emits two sums together if they are the parts of a sum of complex products. The loops are bound by memory, and
     * this reads each factor once for both.
     *
     * @return false, with nothing emitted, if they have no such product
     */
    boolean complex(int first, List<Term> firstTerms, int second, List<Term> secondTerms) {
        List<Term> x = new ArrayList<>(firstTerms);
        List<Term> y = new ArrayList<>(secondTerms);
        List<Product> products = new ArrayList<>();
        while (extract(first, x, second, y, products) || extract(second, y, first, x, products)) {
            products.sort(Comparator.comparing(Product::conjugate));
        }
        if (products.isEmpty()) return false;
        boolean started = products.get(0).conjugate;
        if (started) {
            if (x.isEmpty()) x.add(new Term(false, Tape.ZERO, Tape.ONE));
            if (y.isEmpty()) y.add(new Term(false, Tape.ZERO, Tape.ONE));
            real(first, x, false);
            real(second, y, false);
        }
        for (Product product : products) {
            boolean opens = !started && product == products.get(0);
            code.accept(
                    opens ? Kernel.COMPLEX : product.conjugate ? Kernel.PLUS_CONJUGATE : Kernel.PLUS_COMPLEX,
                    product.instruction);
        }
        if (!started) {
            real(first, x, true);
            real(second, y, true);
        }
        return true;
    }

    private record Product(boolean conjugate, int[] instruction) {}

    /** Moves a·c − b·d out of the one sum, and ±(a·d + b·c) out of the other, into a product. */
    private static boolean extract(int re, List<Term> reTerms, int im, List<Term> imTerms, List<Product> products) {
        for (Term plus : reTerms) {
            for (Term minus : reTerms) {
                for (int turn = 0; turn < 2 && !plus.negative && minus.negative; turn++) {
                    int b = turn == 0 ? minus.a : minus.b;
                    int d = minus.a + minus.b - b;
                    Term ad = imTerms.stream()
                            .filter(t -> t.has(plus.a, d))
                            .findAny()
                            .orElse(null);
                    Term bc = imTerms.stream()
                            .filter(t -> t != ad && t.has(b, plus.b))
                            .findAny()
                            .orElse(null);
                    if (ad == null || bc == null || ad.negative != bc.negative) continue;
                    products.add(new Product(ad.negative, new int[] {re, plus.a, b, plus.b, d, im}));
                    Stream.of(plus, minus).forEach(reTerms::remove);
                    Stream.of(ad, bc).forEach(imTerms::remove);
                    return true;
                }
            }
        }
        return false;
    }
}
