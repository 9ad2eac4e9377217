/** What lies between a system's equations and a scheme: the grid, the splitting, the mean wind and the diffusion. */
package stabilitymaps.internal.engine.flow;
