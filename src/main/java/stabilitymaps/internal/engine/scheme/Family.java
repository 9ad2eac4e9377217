package stabilitymaps.internal.engine.scheme;

/** The families of schemes, in the order of lists. */
public enum Family {
    ITERATIVE("Semi-implicit and iterative"),
    RUNGE_KUTTA("Runge–Kutta"),
    MULTISTEP("Multistep"),
    SPLIT_EXPLICIT("Split-explicit"),
    OTHER("Other");

    private final String title;

    Family(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
