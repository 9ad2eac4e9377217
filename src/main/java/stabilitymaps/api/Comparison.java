package stabilitymaps.api;

/** How one scheme fares on a problem. Only the product implements this; later releases may add methods. */
public interface Comparison {
    /** Its entry in {@code schemes}. */
    String scheme();

    /** The step in s up to which no wave grows by more than the tolerance; 0 if even the shortest is unstable. */
    double stableStep();

    /** The step in s up to which no wave e-folds faster than in {@code slow}. */
    double weakStep();

    /** The tendencies of one step, and its solves times {@code solvecost}. */
    double cost();

    /** The stable step over the cost. */
    double stepPerCost();

    /** The relative error of the phase speed of the chosen wave, at the step {@code dt}. */
    double phaseError();

    /** 1 − |λ| of that wave. */
    double damping();
}
