package stabilitymaps.internal.engine.system;

import java.util.List;
import java.util.Map;
import stabilitymaps.internal.engine.parameter.Parameter;

/** The parameters that a system reads: learnt from a run at its defaults, and then enforced. */
final class Dependencies {
    private final Map<String, Parameter> own;
    /** By slot, for the shared parameters. */
    private final boolean[] known =
            new boolean[Physics.ALL.stream().mapToInt(Parameter::slot).max().orElseThrow() + 1];

    private boolean settled;

    Dependencies(Map<String, Parameter> own) {
        this.own = own;
    }

    /** Notes that a shared parameter is read. */
    void require(Parameter p) {
        if (!known[p.slot()]) learn(p);
    }

    private void learn(Parameter p) {
        // A worst case would not search it, and so could call the system stable in error.
        if (settled) {
            throw new IllegalStateException("it reads " + p + " here but not at its defaults; read it on every path");
        }
        known[p.slot()] = true;
    }

    Parameter own(String name) {
        Parameter p = own.get(name);
        if (p == null) throw new IllegalArgumentException("it has no parameter " + name + ", only " + own.keySet());
        return p;
    }

    /** Ends the learning, and returns those of the candidates that the system depends on. */
    List<Parameter> settle(List<Parameter> candidates) {
        if (known[Physics.ALPHA.slot()]) List.of(Physics.TBAR, Physics.TREF).forEach(this::require);
        own.values().stream().filter(Physics.ALL::contains).forEach(this::require);
        settled = true;
        return candidates.stream()
                .filter(p -> own.containsValue(p) || known[p.slot()])
                .toList();
    }
}
