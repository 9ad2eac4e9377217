package stabilitymaps.internal.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Turns a tape into a program: drops dead nodes, fuses sums of products, and reuses arrays to stay in cache. */
final class Assembler {
    /** ±a·b, or ±a where b is one. */
    private record Term(boolean negative, int a, int b) {}

    private final List<Tape.Node> nodes;
    private final int[] outputs;
    private final int[] uses;
    private final boolean[] fused;
    private final List<Kernel> kernels = new ArrayList<>();
    /** The result and the five operands of each instruction: nodes, or temporaries numbered after them. */
    private final List<int[]> instructions = new ArrayList<>();

    private int values;

    Assembler(List<Tape.Node> nodes, int[] outputs) {
        this.nodes = nodes;
        this.outputs = outputs;
        uses = new int[nodes.size()];
        fused = new boolean[nodes.size()];
        values = nodes.size();
    }

    Program assemble(Map<Integer, Double> constants) {
        for (int output : outputs) uses[output] += 2;
        for (int id = nodes.size() - 1; id >= 0; id--) {
            if (uses[id] == 0) continue;
            for (int operand : nodes.get(id).operands()) uses[Math.abs(operand)]++;
        }
        for (int id = 0; id < nodes.size(); id++) {
            if (uses[id] == 0 || nodes.get(id).kernel() != Kernel.SUM) continue;
            for (int operand : nodes.get(id).operands()) {
                Kernel kernel = nodes.get(Math.abs(operand)).kernel();
                fused[Math.abs(operand)] =
                        uses[Math.abs(operand)] == 1 && (kernel == Kernel.SUM || kernel == Kernel.PRODUCT);
            }
        }
        for (int id = 0; id < nodes.size(); id++) {
            Tape.Node node = nodes.get(id);
            if (uses[id] == 0 || fused[id] || node.kernel() == null) continue;
            if (node.kernel() == Kernel.SUM) {
                emitSum(node);
            } else {
                emit(node.kernel(), node.a(), node.b(), node.c(), node.d(), 0);
            }
            instructions.get(instructions.size() - 1)[0] = id;
        }
        return allocate(constants);
    }

    private void collect(int value, List<Term> terms) {
        Tape.Node node = nodes.get(Math.abs(value));
        if (!fused[Math.abs(value)]) {
            terms.add(new Term(value < 0, Math.abs(value), Tape.ONE));
        } else if (node.kernel() == Kernel.PRODUCT) {
            terms.add(new Term(value < 0, node.a(), node.b()));
        } else {
            collect(Integer.signum(value) * node.a(), terms);
            collect(Integer.signum(value) * node.b(), terms);
        }
    }

    private void emitSum(Tape.Node node) {
        List<Term> terms = new ArrayList<>();
        collect(node.a(), terms);
        collect(node.b(), terms);
        // The first operand of a sum is positive, so there is a positive term to start from.
        terms.sort(Comparator.comparing(Term::negative).thenComparing(t -> t.b != Tape.ONE));
        int next = terms.get(0).b == Tape.ONE ? 1 : 0;
        int sum = next == 1 ? terms.get(0).a : Tape.ZERO;
        while (next < terms.size()) {
            Term t = terms.get(next++);
            if (next < terms.size()) {
                Term u = terms.get(next++);
                Kernel kernel = sum == Tape.ZERO
                        ? u.negative ? Kernel.CROSS : Kernel.DOT
                        : t.negative ? Kernel.MINUS_DOT : u.negative ? Kernel.PLUS_CROSS : Kernel.PLUS_DOT;
                sum = emit(kernel, t.a, t.b, u.a, u.b, sum);
            } else if (t.b == Tape.ONE) {
                sum = emit(t.negative ? Kernel.DIFFERENCE : Kernel.SUM, sum, t.a, 0, 0, 0);
            } else {
                sum = emit(t.negative ? Kernel.MINUS_PRODUCT : Kernel.PLUS_PRODUCT, t.a, t.b, 0, 0, sum);
            }
        }
    }

    private int emit(Kernel kernel, int a, int b, int c, int d, int e) {
        kernels.add(kernel);
        instructions.add(new int[] {values, a, b, c, d, e});
        return values++;
    }

    private Program allocate(Map<Integer, Double> constants) {
        int[] lastUse = new int[values];
        for (int i = 0; i < instructions.size(); i++) {
            for (int value : instructions.get(i)) lastUse[value] = i;
        }
        for (int output : outputs) lastUse[output] = -1;
        int[] register = new int[values];
        List<Program.Source> sources = new ArrayList<>();
        for (int id = 0; id < nodes.size(); id++) {
            if (nodes.get(id).kernel() != null || uses[id] == 0 && id > Tape.ONE) continue;
            register[id] = sources.size();
            lastUse[id] = -1;
            sources.add(new Program.Source(nodes.get(id).a(), constants.getOrDefault(id, 0.0)));
        }
        int registers = sources.size();
        Deque<Integer> free = new ArrayDeque<>();
        int[] code = new int[6 * instructions.size()];
        for (int i = 0; i < instructions.size(); i++) {
            int[] instruction = instructions.get(i);
            for (int j = 1; j < 6; j++) {
                code[6 * i + j] = register[instruction[j]];
                if (lastUse[instruction[j]] != i) continue;
                lastUse[instruction[j]] = -1;
                free.push(register[instruction[j]]);
            }
            register[instruction[0]] = free.isEmpty() ? registers++ : free.pop();
            code[6 * i] = register[instruction[0]];
        }
        int[] results = Arrays.stream(outputs).map(output -> register[output]).toArray();
        return new Program(kernels.toArray(Kernel[]::new), code, sources, registers, results);
    }
}
