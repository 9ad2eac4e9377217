package stabilitymaps.internal.engine.fast;

import java.util.function.BiFunction;
import stabilitymaps.internal.engine.lanes.Tape;
import stabilitymaps.internal.engine.lanes.Traced;

/** The inputs of one shape as values on a tape, for a formula to compute with. */
public final class Recorder {
    private final Tape tape = new Tape();
    private final Shape shape;

    Recorder(Shape shape) {
        this.shape = shape;
    }

    Tape tape() {
        return tape;
    }

    Shape shape() {
        return shape;
    }

    /** The number of variables. */
    public int size() {
        return shape.size();
    }

    /** The value of the formula's {@link Formula#count}. */
    public double count() {
        return shape.count();
    }

    public Bounded constant(double value) {
        int size = tape.constant(Math.abs(value));
        return Bounded.of(Traced.real(tape, value < 0 ? -size : size), size);
    }

    private Traced read(int input) {
        return new Traced(tape, shape.read(tape, input), shape.read(tape, input + 1));
    }

    public Traced value(Scalar scalar) {
        return read(2 * Shape.scalars(shape.formula()).indexOf(scalar));
    }

    public Bounded number(Scalar scalar) {
        return Bounded.of(value(scalar));
    }

    /** A number times the identity. */
    public TracedMatrix scaled(Bounded number) {
        return new TracedMatrix(this, (i, j) -> i.equals(j) ? number : constant(0));
    }

    /** A matrix of forms. */
    public Form[][] forms(BiFunction<Integer, Integer, Form> entry) {
        int n = size();
        Form[][] matrix = new Form[n][n];
        for (int i = 0; i < n * n; i++) matrix[i / n][i % n] = entry.apply(i / n, i % n);
        return matrix;
    }

    private TracedMatrix matrix(int which) {
        return new TracedMatrix(
                this, (i, j) -> Bounded.of(read(Shape.input(shape.formula(), size(), which, i * size() + j))));
    }

    /** A without advection. */
    public TracedMatrix atRest() {
        return matrix(Shape.A);
    }

    /** The part of A that is advection. */
    public TracedMatrix advection() {
        return scaled(number(Scalar.ADVECTION));
    }

    /** A. */
    public TracedMatrix actual() {
        return atRest().plus(1, advection());
    }

    /** B. */
    public TracedMatrix implicit() {
        return matrix(Shape.B);
    }

    /** C = A − B. */
    public TracedMatrix explicit() {
        return matrix(Shape.C).plus(1, advection());
    }

    /** The matrix that keeps the horizontal wind, and clears the other variables. */
    public TracedMatrix wind() {
        return new TracedMatrix(this, (i, j) -> constant(i + j == 0 ? 1 : 0));
    }

    /** The factor that takes a field to its departure point, one or two steps ago. */
    public Traced departure(int steps) {
        return value(steps == 1 ? Scalar.NEAR_DEPARTURE : Scalar.FAR_DEPARTURE);
    }

    /** What so many steps of diffusion take from each variable, or else from the wind alone, over what they leave. */
    Traced diffusion(int steps, boolean ofAll) {
        boolean acts = ofAll != value(Scalar.DIFFUSES_ALL).isZero();
        return value(Scalar.DIFFUSION).times(constant(acts ? steps : 0).value());
    }

    /** X⁺ before diffusion of all variables. Diffusion of the wind alone needs nothing from a formula. */
    public Polynomial undiffused(Polynomial next, int steps) {
        return next.times(constant(1).value().plus(diffusion(steps, true)));
    }
}
