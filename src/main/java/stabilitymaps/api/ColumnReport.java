package stabilitymaps.api;

/** The analysis of one column. Only the product implements this; later releases may add methods. */
public interface ColumnReport {
    /** Γ. */
    double gamma();

    /** Γ over the atmosphere's own growth; the same as Γ unless that is unstable. */
    double relative();

    /** {@code stable}, {@code weak growth} or {@code unstable}; never better than with unstable layers mixed. */
    String verdict();

    /** The e-folding time in s; infinite where stable. */
    double efolding();

    /** The level, counted from 1 at the top, at which the divergence of the largest root's mode peaks. */
    int level();
}
