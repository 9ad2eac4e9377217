package stabilitymaps.api;

/**
 * A number that an equation system reads through {@link State#get}.
 *
 * @param name lower-case letters and digits
 * @param value the default
 * @param unit empty if it has none
 * @param description a few words
 * @param min where an axis of this parameter starts by default
 * @param max where it ends; a positive range of more than two decades is logarithmic by default
 */
public record SystemParameter(String name, double value, String unit, String description, double min, double max) {}
