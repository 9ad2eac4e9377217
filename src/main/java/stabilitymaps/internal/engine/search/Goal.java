package stabilitymaps.internal.engine.search;

/**
 * What a search is to find out, and how hard it may try.
 *
 * @param limit the largest modulus that counts as stable
 * @param verdictOnly it is enough to know whether any root passes the limit
 * @param noise heights that differ by less are the same
 * @param share the largest height is wanted to this share of itself, if that is coarser than the noise
 * @param effort the most samples beyond the grid
 * @param climbs summits between the lines of the grid are looked for too
 */
public record Goal(double limit, boolean verdictOnly, double noise, double share, int effort, boolean climbs) {}
