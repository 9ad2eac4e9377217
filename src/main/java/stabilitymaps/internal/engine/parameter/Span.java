package stabilitymaps.internal.engine.parameter;

/** The default range of an axis. */
public record Span(double min, double max, boolean log) {}
