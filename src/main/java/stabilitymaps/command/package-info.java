/**
 * The SciJava commands. Their inputs are the parameters in docs/reference/commands.md, as numbers or text; those left out take
 * their defaults. Their outputs are {@code result} and, for a map, {@code map} and {@code img}.
 *
 * <pre>commands.run(AlphaTimeStepMap.class, true, "iterations", 2).get().getOutput("img")</pre>
 *
 * <p>plugins.config owns the menu, so they are hidden from the one that SciJava would build.
 */
package stabilitymaps.command;
