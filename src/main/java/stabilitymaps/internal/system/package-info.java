/** Equation systems, which give the matrices A and B of a mode. A new one is a file here and a line in Systems. */
package stabilitymaps.internal.system;
