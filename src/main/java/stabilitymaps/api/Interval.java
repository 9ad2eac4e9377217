package stabilitymaps.api;

/** A closed range of a parameter. */
public record Interval(double lower, double upper) {
    /** Whether the value lies in it. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
