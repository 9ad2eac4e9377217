package stabilitymaps.internal.task.model;

import stabilitymaps.api.Monitor;
import stabilitymaps.internal.engine.parameter.Parameter;

/** Settings that are read from a namelist's keys. */
abstract class NamelistSettings extends ModelSettings {
    final ModelKeys keys;

    NamelistSettings(ModelKeys keys) {
        this.keys = keys;
    }

    final void set(Parameter p, String word) {
        options = options.with(p, word);
    }

    /** Sets a parameter from the value that a key gives it, which is NaN for a placeholder. */
    final void set(Parameter p, String key, double value) {
        if (p.domain().contains(value)) {
            options = options.with(p, value);
        } else {
            unsettled.putIfAbsent(
                    p,
                    keys.error(
                            key,
                            (Double.isNaN(value)
                                            ? "is a placeholder, or not a number"
                                            : "gives no " + p + " that is " + p.allowed())
                                    + ": give " + p));
        }
    }

    @Override
    void report(Monitor monitor) {
        keys.report(monitor);
    }
}
