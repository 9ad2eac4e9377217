package stabilitymaps.internal.engine.scheme.table;

import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.flow.Stepping;
import stabilitymaps.internal.engine.parameter.Parameter;

/**
 * What a table says of itself.
 *
 * @param definition the table as text if it is a user's, so that a saved map can hold it; else empty
 */
public record Nameplate(String name, String title, String source, List<String> users, Optional<String> definition) {
    /** The parameters of every table. */
    public static final List<Parameter> PARAMETERS = List.of(Stepping.DT, Stepping.BETA);
}
