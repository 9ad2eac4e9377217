/**
 * The search for the largest root over ranges of parameters. It knows nothing of systems or schemes: it asks for the
 * roots at points, and follows each root by itself, so that one that stays at 1 cannot hide another that rises past it.
 *
 * <ol>
 *   <li>A {@link Grid} is sampled. Along each of its lines, the edges of the range among them, {@link Matching} says
 *       which root continues which.
 *   <li>The {@link Inspector} estimates how high any root could rise between two neighbours, alone or where it meets
 *       another. Wherever that is above the record, the line gets another sample.
 *   <li>With more than one range, a summit may lie between the lines. {@link Ridges} picks the crests that could reach
 *       the record, {@link Dents} the places where a slope hides a crest, and a {@link Climb} follows each one's root
 *       uphill.
 * </ol>
 *
 * <p>{@link PeakSearch} runs these stages, and says so if it runs out of effort. A root's height is ln |λ|.
 */
package stabilitymaps.internal.engine.search;
