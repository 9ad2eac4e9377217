package stabilitymaps.api;

/** The state that an operator is linearised about, the atmosphere's or the reference, and the mode. SI units. */
public interface State {
    /** True for the scheme's reference state, false for the atmosphere. */
    boolean isReference();

    /** T̄ for the atmosphere, T* for the reference. */
    double temperature();

    /** T̄ for the atmosphere, {@code tacoustic} for the reference. */
    double acousticTemperature();

    /** T̄ in both states, for what belongs to the mode and not to the operator. */
    double actualTemperature();

    /** The horizontal wavenumber. */
    double k();

    /** The vertical wavenumber. */
    double nu();

    /** The terrain slope; zero in the reference unless {@code slopeterms} is {@code implicit}. */
    double slope();

    /** The gas constant R. */
    double rd();

    /** The heat capacity at constant pressure. */
    double cp();

    /** The heat capacity at constant volume. */
    default double cv() {
        return cp() - rd();
    }

    /** The acceleration of gravity. */
    double gravity();

    /** One of the system's own parameters. */
    double get(String name);
}
