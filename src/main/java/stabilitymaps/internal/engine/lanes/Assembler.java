package stabilitymaps.internal.engine.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a tape into a program: drops dead nodes, fuses sums of products, and reuses arrays to stay in cache. */
final class Assembler {
    private final List<Tape.Node> nodes;
    private final int[] outputs;
    private final int[] uses;
    private final boolean[] fused;
    private final List<Kernel> kernels = new ArrayList<>();
    /** The result and the five operands of each instruction, as nodes. */
    private final List<int[]> instructions = new ArrayList<>();

    Assembler(List<Tape.Node> nodes, int[] outputs) {
        this.nodes = nodes;
        this.outputs = outputs;
        uses = new int[nodes.size()];
        fused = new boolean[nodes.size()];
    }

    Program assemble(Map<Integer, Double> constants) {
        markUses();
        Sums sums = new Sums(this::emit);
        int[] computed = IntStream.range(0, nodes.size())
                .filter(id -> uses[id] > 0 && !fused[id] && nodes.get(id).kernel() != null)
                .toArray();
        for (int i = 0; i < computed.length; i++) {
            int id = computed[i];
            Tape.Node node = nodes.get(id);
            if (node.kernel() != Kernel.SUM) {
                emit(node.kernel(), new int[] {id, node.a(), node.b(), node.c(), node.d(), 0});
                continue;
            }
            // The two parts of a complex number are recorded one after the other.
            int next = i + 1 < computed.length ? computed[i + 1] : id;
            boolean pair = next != id
                    && nodes.get(next).kernel() == Kernel.SUM
                    && terms(next).stream().noneMatch(t -> t.a() == id || t.b() == id);
            if (pair && sums.complex(id, terms(id), next, terms(next))) {
                i++;
            } else {
                sums.real(id, terms(id), false);
            }
        }
        return allocate(constants);
    }

    private void markUses() {
        int[] usesInSums = new int[nodes.size()];
        for (int output : outputs) uses[output]++;
        for (int id = nodes.size() - 1; id >= 0; id--) {
            if (uses[id] == 0) continue;
            Kernel kernel = nodes.get(id).kernel();
            // To repeat a product in each sum that needs it is cheaper than to store it and load it again.
            fused[id] =
                    usesInSums[id] == uses[id] && (kernel == Kernel.PRODUCT || kernel == Kernel.SUM && uses[id] == 1);
            for (int operand : nodes.get(id).operands()) {
                uses[Math.abs(operand)]++;
                if (kernel == Kernel.SUM) usesInSums[Math.abs(operand)]++;
            }
        }
    }

    private List<Sums.Term> terms(int sum) {
        List<Sums.Term> terms = new ArrayList<>();
        collect(nodes.get(sum).a(), terms);
        collect(nodes.get(sum).b(), terms);
        return terms;
    }

    private void collect(int value, List<Sums.Term> terms) {
        Tape.Node node = nodes.get(Math.abs(value));
        if (!fused[Math.abs(value)]) {
            terms.add(new Sums.Term(value < 0, Math.abs(value), Tape.ONE));
        } else if (node.kernel() == Kernel.PRODUCT) {
            terms.add(new Sums.Term(value < 0, node.a(), node.b()));
        } else {
            collect(Integer.signum(value) * node.a(), terms);
            collect(Integer.signum(value) * node.b(), terms);
        }
    }

    private void emit(Kernel kernel, int[] instruction) {
        kernels.add(kernel);
        instructions.add(instruction);
    }

    private Program allocate(Map<Integer, Double> constants) {
        int[] lastUse = new int[nodes.size()];
        for (int i = 0; i < instructions.size(); i++) {
            for (int value : instructions.get(i)) lastUse[value] = i;
        }
        for (int output : outputs) lastUse[output] = -1;
        int[] register = new int[nodes.size()];
        Arrays.fill(register, -1);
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
            for (int j = 0; j < 6; j++) {
                if (register[instruction[j]] < 0) register[instruction[j]] = free.isEmpty() ? registers++ : free.pop();
                code[6 * i + j] = register[instruction[j]];
            }
            for (int value : instruction) {
                if (lastUse[value] != i) continue;
                lastUse[value] = -1;
                free.push(register[value]);
            }
        }
        int[] results = Arrays.stream(outputs).map(output -> register[output]).toArray();
        return new Program(kernels.toArray(Kernel[]::new), code, sources, registers, results);
    }
}
