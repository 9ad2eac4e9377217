package stabilitymaps.internal.engine.parameter;

/** The numbers that a parameter may take. {@code infinite} admits +∞ beside the interval, and a {@code stride} other than 0 admits only its multiples. */
public record Domain(double min, boolean openMin, double max, int stride, boolean infinite) {
    /** Any finite number. */
    public static final Domain FINITE = between(-Double.MAX_VALUE, Double.MAX_VALUE);

    /** Finite and above zero. */
    public static final Domain POSITIVE = new Domain(0, true, Double.MAX_VALUE, 0, false);

    /** A closed interval. */
    public static Domain between(double min, double max) {
        return new Domain(min, false, max, 0, false);
    }

    /** Finite and not below {@code min}. */
    public static Domain atLeast(double min) {
        return between(min, Double.MAX_VALUE);
    }

    /** The whole numbers of a closed interval. */
    public static Domain integers(int min, int max) {
        return new Domain(min, false, max, 1, false);
    }

    /** The even numbers of a closed interval. */
    public static Domain evens(int min, int max) {
        return new Domain(min, false, max, 2, false);
    }

    /** Whether it has whole numbers only. */
    public boolean integer() {
        return stride > 0;
    }

    /** The same, and +∞. */
    public Domain orInfinite() {
        return new Domain(min, openMin, max, stride, true);
    }

    /** Whether the value is allowed. */
    public boolean contains(double value) {
        if (value == Double.POSITIVE_INFINITY) return infinite;
        return (openMin ? value > min : value >= min) && value <= max && (stride == 0 || value % stride == 0);
    }

    @Override
    public String toString() {
        String text = stride == 2 ? "an even number" : stride == 1 ? "a whole number" : "a number";
        if (max < Double.MAX_VALUE) {
            text += " from " + Numbers.format(min) + " to " + Numbers.format(max);
        } else if (min > -Double.MAX_VALUE) {
            text += (openMin ? " above " : " of at least ") + Numbers.format(min);
        } else {
            text = "a finite number";
        }
        return infinite ? text + ", or inf" : text;
    }
}
