package stabilitymaps.internal.engine.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One value for every parameter of a problem, in a form that is quick to read and to change. A choice is held
 * as its index, a flag as 0 or 1, and a number that is left out as NaN. Each thread works on its own copy.
 */
public final class Point {
    private final double[] values;

    private Point(double[] values) {
        this.values = values;
    }

    /** The given values and defaults of some parameters. */
    public static Point of(List<Parameter> parameters, Values options) {
        Point point = new Point(
                new double[parameters.stream().mapToInt(Parameter::slot).max().orElse(0) + 1]);
        for (Parameter p : parameters) {
            point.set(
                    p,
                    switch (p.kind()) {
                        case NUMBER -> options.number(p);
                        case CHOICE -> p.isOpen() ? 0 : p.choices().indexOf(options.text(p));
                        case FLAG -> options.flag(p) ? 1 : 0;
                        default -> 0;
                    });
        }
        return point;
    }

    public double get(Parameter p) {
        return values[p.slot()];
    }

    /** The word that a choice has here. */
    public String choice(Parameter p) {
        return p.choices().get((int) get(p));
    }

    public void set(Parameter p, double value) {
        values[p.slot()] = value;
    }

    /** A copy with one value changed. */
    public Point with(Parameter p, double value) {
        Point copy = copy();
        copy.set(p, value);
        return copy;
    }

    /** All its values. */
    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    public Point copy() {
        return new Point(values.clone());
    }
}
