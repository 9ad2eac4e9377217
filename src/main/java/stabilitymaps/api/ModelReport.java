package stabilitymaps.api;

import java.util.List;
import java.util.Map;

/** The check of a model's settings. Only the product implements this; later releases may add methods. */
public interface ModelReport {
    /** {@code stable}, {@code weak growth} or {@code unstable}; or {@code undecided} if the search ran out of effort. */
    String verdict();

    /** The worst Γ; on a slope, relative to the equations' own growth. */
    double gamma();

    /** Its e-folding time in s; infinite where stable. */
    double efolding();

    /** The stable isothermal temperatures in K; for a column, the stable values of {@code toffset}. */
    List<Interval> stableRange();

    /** For each namelist key that can make the model stable alone, the options that do so; the mildest first. */
    Map<String, Map<String, String>> advice();

    /** The report in words. */
    String text();

    /** All of it as JSON. */
    String json();
}
