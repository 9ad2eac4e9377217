package stabilitymaps.internal.engine.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Records a formula in real numbers. A value is the number of the node that makes it, negated for its negative;
 * 0 is zero and 1 is one. Operations on zero and one fold away, and a repeated operation is recorded once.
 */
public final class Tape {
    public static final int ZERO = 0;
    public static final int ONE = 1;

    /** An operation on earlier values; or, with no kernel, the input numbered {@code a}. */
    record Node(Kernel kernel, int a, int b, int c, int d) {
        int[] operands() {
            return kernel == null ? new int[0] : new int[] {a, b, c, d};
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> recorded = new HashMap<>();
    private final Map<Integer, Double> constants = new HashMap<>();

    /** An empty tape. */
    public Tape() {
        constant(0);
        constant(1);
    }

    /** The array with this index among those that the program will be given. */
    public int input(int index) {
        return record(new Node(null, index, 0, 0, 0));
    }

    public int constant(double value) {
        long bits = Double.doubleToLongBits(value);
        int node = record(new Node(null, -1, (int) (bits >> 32), (int) bits, 0));
        constants.put(node, value);
        return node;
    }

    public int plus(int a, int b) {
        if (a == ZERO || b == ZERO) return a + b;
        if (a == -b) return ZERO;
        int first = Math.abs(a) < Math.abs(b) ? a : b;
        int sign = Integer.signum(first);
        return sign * record(new Node(Kernel.SUM, sign * first, sign * (a + b - first), 0, 0));
    }

    public int times(int a, int b) {
        if (Math.abs(a) <= ONE || Math.abs(b) <= ONE) return a * b;
        return Integer.signum(a) * Integer.signum(b) * symmetric(Kernel.PRODUCT, a, b);
    }

    public int over(int a, int b) {
        if (a == ZERO || Math.abs(b) == ONE) return a * b;
        return Integer.signum(a)
                * Integer.signum(b)
                * record(new Node(Kernel.QUOTIENT, Math.abs(a), Math.abs(b), 0, 0));
    }

    /** 1/(a² + b²). */
    public int inverseNorm(int a, int b) {
        return symmetric(Kernel.INVERSE_NORM, a, b);
    }

    /** √(a² + b²). */
    public int modulus(int a, int b) {
        return a == ZERO || b == ZERO ? size(a, b) : symmetric(Kernel.MODULUS, a, b);
    }

    /** |a| + |b|. */
    public int size(int a, int b) {
        return Math.abs(a) + Math.abs(b) <= ONE ? Math.abs(a + b) : symmetric(Kernel.SIZE, a, b);
    }

    /** (a + b)/(|c| + |d|). */
    public int sumOverSize(int a, int b, int c, int d) {
        return record(new Node(Kernel.SUM_OVER_SIZE, stored(a), stored(b), Math.abs(c), Math.abs(d)));
    }

    public int max(int a, int b) {
        return a == b ? a : symmetric(Kernel.MAX, stored(a), stored(b));
    }

    public int min(int a, int b) {
        return a == b ? a : symmetric(Kernel.MIN, stored(a), stored(b));
    }

    /** The program that computes these values, and nothing that they do not need. */
    public Program compile(int... outputs) {
        int[] results = Arrays.stream(outputs).map(this::stored).toArray();
        return new Assembler(nodes, results).assemble(constants);
    }

    /** The same value as a node of its own, with no sign left to apply. */
    private int stored(int value) {
        return value >= 0 ? value : record(new Node(Kernel.DIFFERENCE, ZERO, -value, 0, 0));
    }

    private int symmetric(Kernel kernel, int a, int b) {
        return record(new Node(kernel, Math.min(Math.abs(a), Math.abs(b)), Math.max(Math.abs(a), Math.abs(b)), 0, 0));
    }

    private int record(Node node) {
        return recorded.computeIfAbsent(node, n -> {
            nodes.add(n);
            return nodes.size() - 1;
        });
    }
}
