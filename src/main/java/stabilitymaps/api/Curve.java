package stabilitymaps.api;

import java.util.List;

/** A quantity along one parameter: {@code values} has one entry for each sample of {@code x}. */
public record Curve(String label, Axis x, List<Double> values) {}
