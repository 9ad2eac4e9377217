/** Equation systems, which give the matrices A and B of a mode. A new one is a file here and an entry in the systems' registry. */
package stabilitymaps.internal.engine.system;
