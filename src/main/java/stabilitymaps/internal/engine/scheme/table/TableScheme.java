package stabilitymaps.internal.engine.scheme.table;

import java.util.List;
import java.util.Optional;
import stabilitymaps.internal.engine.parameter.Parameter;
import stabilitymaps.internal.engine.scheme.About;
import stabilitymaps.internal.engine.scheme.Scheme;

/** A scheme that is a table. */
public interface TableScheme extends Scheme {
    Nameplate nameplate();

    Accuracy accuracy();

    @Override
    default About about() {
        return new About(
                nameplate().title(),
                accuracy().order(),
                nameplate().source(),
                nameplate().users());
    }

    @Override
    default String name() {
        return nameplate().name();
    }

    @Override
    default List<Parameter> parameters() {
        return Nameplate.PARAMETERS;
    }

    @Override
    default Optional<String> definition() {
        return nameplate().definition();
    }
}
