package stabilitymaps.internal.engine.fast;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stabilitymaps.internal.engine.lanes.Program;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;
import stabilitymaps.internal.engine.numerics.Minors;

/**
 * The determinant of a pencil, without its common factors, and divided so that it is monic in λ.
 *
 * <p>A number here is a slot: 0 and 1 stand for themselves, and any other is an output of the program, counted from 2.
 *
 * @param terms each monomial's coefficient
 * @param variables each variable's coefficients, with the constant term first
 * @param common how often each variable was a common factor; its zeros are then roots
 * @param zeros how often each variable has the factor λ
 * @param zeroRoots how many of the other roots are λ = 0
 * @param expansion gives the same outputs by way of polynomials in the time step
 * @param likeness gives the program of a {@link Likeness}
 */
record Characteristic(
        Program program,
        Map<Form.Monomial, Coefficient> terms,
        List<List<Slots>> variables,
        int[] common,
        int[] zeros,
        int zeroRoots,
        int outputs,
        Supplier<Optional<Expansion>> expansion,
        Supplier<Program> likeness) {
    /** A complex number. */
    record Slots(int re, int im) {}

    /** A complex number, and the scale of its rounding error. */
    record Coefficient(Slots value, int scale) {}

    /** The degree of each variable in λ, which is the number of time levels that the scheme keeps. */
    int levels() {
        return variables.get(0).size() - 1;
    }

    /** The degree in the variables. */
    int degree() {
        Form.Monomial any = terms.keySet().iterator().next();
        return IntStream.range(0, variables.size()).map(any::power).sum();
    }

    /** The polynomial of a shape; empty if Δt = ∞ and the leading terms do not give a limit. */
    static Optional<Characteristic> of(Shape shape) {
        Recorder recorder = new Recorder(shape);
        return shape.formula().trace(recorder).flatMap(pencil -> new Tracer(recorder, pencil).trace());
    }

    /** Records the determinant of one pencil. */
    private static final class Tracer {
        private final Recorder recorder;
        private final Pencil pencil;
        private final List<Pencil.Variable> variables;
        private final int levels;
        private final Traced ofWind;
        private Optional<Expansion> expansion;
        private Form[][] matrix;
        private Program likeness;
        private final List<Integer> outputs = new ArrayList<>();

        Tracer(Recorder recorder, Pencil pencil) {
            this.recorder = recorder;
            this.pencil = pencil;
            // Before its diffusion the wind's X⁺ was larger. What it lost is one more variable, in the first column.
            ofWind = recorder.diffusion(pencil.steps(), false);
            Pencil.Variable lost = new Pencil.Variable(
                    pencil.unknown().polynomial().times(ofWind),
                    pencil.unknown().zeros());
            variables =
                    Stream.concat(pencil.variables().stream(), Stream.of(lost)).toList();
            levels = pencil.unknown().polynomial().terms().size() - 1;
        }

        Optional<Characteristic> trace() {

            matrix = recorder.forms((i, j) -> pencil.matrix()[i][j].plus(
                    j > 0 || ofWind.isZero()
                            ? Form.ZERO
                            : Form.term(variables.size() - 1, pencil.implicit().get(i, 0))));
            Bounded one = recorder.constant(1);
            Map<Form.Monomial, Bounded> terms =
                    new LinkedHashMap<>(new Minors<>(matrix.length, (i, j) -> matrix[i][j], Form.constant(one))
                            .determinant()
                            .terms());
            int order = pencil.determinant().order();
            terms.values().removeIf(term -> term.order() > order);
            if (terms.isEmpty() || terms.values().stream().anyMatch(term -> term.order() < order)) {
                return Optional.empty();
            }

            Traced leading = one.value().plus(ofWind);
            for (int i = 0; i < matrix.length; i++) {
                leading = leading.times(one.value().plus(recorder.diffusion(pencil.steps(), true)));
            }
            return Optional.of(compile(terms, leading));
        }

        private Characteristic compile(Map<Form.Monomial, Bounded> terms, Traced diffused) {
            int[] common = new int[variables.size()];
            Form.Monomial divisor = new Form.Monomial(0);
            Traced factor = diffused.reciprocal();
            for (int v = 0; v < 2 && levels <= 2; v++) {
                Traced highest = variables.get(v).polynomial().term(levels);
                if (highest.isZero()) continue;
                int variable = v;
                common[v] = terms.keySet().stream()
                        .mapToInt(m -> m.power(variable))
                        .min()
                        .orElseThrow();
                divisor = divisor.times(Form.Monomial.of(v, -common[v]));
                for (int i = 0; i < common[v]; i++) factor = factor.times(highest);
            }
            Traced monic = pencil.determinant().value().reciprocal().times(factor);
            Map<Form.Monomial, Coefficient> rest = new LinkedHashMap<>();
            for (Map.Entry<Form.Monomial, Bounded> term : terms.entrySet()) {
                rest.put(
                        term.getKey().times(divisor),
                        new Coefficient(
                                slots(term.getValue().value().times(monic)),
                                slot(recorder.tape().times(term.getValue().scale(), monic.modulus()))));
            }
            List<List<Slots>> basis = new ArrayList<>();
            for (int v = 0; v < variables.size(); v++) {
                int variable = v;
                boolean used = v < 2 || rest.keySet().stream().anyMatch(m -> m.power(variable) > 0);
                basis.add(IntStream.rangeClosed(0, used ? levels : -1)
                        .mapToObj(power ->
                                slots(variables.get(variable).polynomial().term(power)))
                        .toList());
            }
            int zeroRoots = rest.keySet().stream()
                    .mapToInt(m -> IntStream.range(0, variables.size())
                            .map(v -> m.power(v) * variables.get(v).zeros())
                            .sum())
                    .min()
                    .orElseThrow();
            Program program = recorder.tape()
                    .compile(outputs.stream().mapToInt(Integer::intValue).toArray());
            Traced scaling = factor;
            return new Characteristic(
                    program,
                    rest,
                    basis,
                    common,
                    variables.stream().mapToInt(Pencil.Variable::zeros).toArray(),
                    zeroRoots,
                    outputs.size(),
                    () -> expansion(terms.values(), List.copyOf(rest.values()), scaling),
                    this::likeness);
        }

        private synchronized Program likeness() {
            if (likeness == null) likeness = Likeness.trace(recorder, matrix, variables, levels * matrix.length);
            return likeness;
        }

        /** It is made when it is first asked for. */
        private synchronized Optional<Expansion> expansion(
                Collection<Bounded> terms, List<Coefficient> places, Traced factor) {
            if (expansion != null) return expansion;
            Bounded monic = pencil.determinant().reciprocal();
            expansion = Expansion.of(terms.stream().map(monic::times).toList(), recorder, (values, scales) -> {
                int[] all = outputs.stream().mapToInt(Integer::intValue).toArray();
                for (int i = 0; i < places.size(); i++) {
                    Traced value = values.get(i).times(factor);
                    int[] slots = {places.get(i).value.re, places.get(i).value.im, places.get(i).scale};
                    int[] parts = {value.re(), value.im(), recorder.tape().times(scales[i], factor.size())};
                    for (int part = 0; part < 3; part++) {
                        if (slots[part] >= 2) all[slots[part] - 2] = parts[part];
                    }
                }
                return all;
            });
            return expansion;
        }

        private Slots slots(Traced z) {
            return new Slots(slot(z.re()), slot(z.im()));
        }

        private int slot(int value) {
            if (value == Tape.ZERO || value == Tape.ONE) return value;
            outputs.add(value);
            return outputs.size() + 1;
        }
    }
}
