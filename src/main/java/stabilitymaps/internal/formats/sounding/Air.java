package stabilitymaps.internal.formats.sounding;

/**
 * What it takes to turn heights into pressures, and potential temperatures into temperatures.
 *
 * @param surface the pressure at the lowest height, in Pa
 */
public record Air(double surface, double rd, double cp, double gravity) {}
