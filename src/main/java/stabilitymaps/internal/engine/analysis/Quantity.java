package stabilitymaps.internal.engine.analysis;

import java.util.Locale;
import stabilitymaps.internal.engine.parameter.Values;

/** What a pixel or a row can hold. */
public enum Quantity {
    GAMMA("Growth factor Γ", "Growth factor Γ", ""),
    GROWTH("Γ − 1", "Γ − 1", ""),
    LOGGROWTH("Log of Γ − 1", "log₁₀(Γ − 1)", ""),
    RATE("Growth rate", "Growth rate ln Γ/Δt", "1/s"),
    EFOLDING("e-folding time", "e-folding time", "s"),
    STABLE("Stable or not", "Stability", ""),
    RELATIVE("Γ over exact growth", "Γ relative to the exact growth", ""),
    CONVERGENCE("Convergence", "Spectral radius of the iteration", ""),
    PHASE("Phase speed", "Relative phase speed", ""),
    DAMPING("Damping", "Damping per step 1 − |λ|", "");

    private final String title;
    private final String label;
    private final String unit;

    Quantity(String title, String label, String unit) {
        this.title = title;
        this.label = label;
        this.unit = unit;
    }

    /** The quantity that the options select. */
    public static Quantity of(Values options) {
        return valueOf(options.text(Measure.QUANTITY).toUpperCase(Locale.ROOT));
    }

    /** The value that selects it. */
    public Values chosen() {
        return Values.NONE.with(Measure.QUANTITY, key());
    }

    /** Its name as an option. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A name short enough for a list. */
    String title() {
        return title;
    }

    /** What it is, without its unit. */
    public String description() {
        return label;
    }

    public String label() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    public String unit() {
        return unit;
    }

    /** Whether it is a property of one wave, and so gives no verdict. */
    public boolean isOfOneWave() {
        return this == PHASE || this == DAMPING;
    }

    /** Its value, given Γ. A quantity that does not follow from Γ is given itself. */
    public double from(double gamma, double dt, double tolerance) {
        if (Double.isNaN(gamma)) return gamma;
        boolean stable = gamma <= 1 + tolerance;
        return switch (this) {
            case GROWTH -> gamma - 1;
            case LOGGROWTH ->
                stable ? Math.log10(tolerance) : Math.max(Math.log10(gamma - 1), Math.nextUp(Math.log10(tolerance)));
            case RATE -> stable && gamma >= 1 - tolerance ? 0 : Math.log(gamma) / dt;
            case EFOLDING -> stable ? Double.POSITIVE_INFINITY : dt / Math.log(gamma);
            case STABLE -> stable ? 1 : 0;
            default -> gamma;
        };
    }

    /** Whether a value of it means stable; for {@link #CONVERGENCE}, that the iteration converges. */
    public boolean isStable(double value, double tolerance) {
        return switch (this) {
            case GAMMA, RELATIVE -> value <= 1 + tolerance;
            case GROWTH -> value <= 1 + tolerance - 1;
            case LOGGROWTH -> value <= Math.log10(tolerance);
            case RATE -> value <= 0;
            case EFOLDING -> value == Double.POSITIVE_INFINITY;
            case STABLE -> value == 1;
            case CONVERGENCE -> value < 1;
            case PHASE, DAMPING -> false;
        };
    }
}
