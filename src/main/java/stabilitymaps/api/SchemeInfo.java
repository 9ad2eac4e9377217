package stabilitymaps.api;

import java.util.List;

/** A time scheme as it is listed. Only the product implements this; later releases may add methods. */
public interface SchemeInfo {
    /** The value of {@code scheme} that selects it. */
    String name();

    String title();

    String family();

    /** Its order of accuracy, at the defaults of its parameters. */
    int order();

    /** How often a step solves for the implicit terms. */
    double solves();

    /** How often a step evaluates the explicit terms. */
    double tendencies();

    /** The models that run it. */
    List<String> users();

    /** The paper that it is known by. */
    String source();
}
