/**
 * Runs a straight-line formula on hundreds of points at once. Each point is a lane: one index into every array.
 *
 * <p>Take y = a·x + b for 256 points, where a happens to be 1 in all of them.
 *
 * <pre>
 * Tape tape = new Tape();
 * int y = tape.plus(tape.times(Tape.ONE, tape.input(0)), tape.input(1));
 * Program program = tape.compile(y);
 * Program.Frame frame = program.frame(new double[][] {x, b}, new Pool(256));
 * frame.run(256);   // frame.output(0) now holds x + b
 * </pre>
 *
 * <p>The {@link Tape} computes nothing. It records, and the product with 1 folds away as it does. {@link Traced} does
 * the same for complex numbers. The {@link Assembler} drops what no output needs, fuses products with sums, and gives
 * each value an array. What is left here is one {@link Kernel}, the loop {@code y[i] = x[i] + b[i]}, which is short
 * enough for the JIT compiler to vectorise. The {@link Pool} hands out arrays that are aligned alike. A
 * {@link WideFrame} runs the same program on one lane in double-double precision.
 */
package stabilitymaps.internal.engine.lanes;
