/** Schemes that are tables of numbers: implicit–explicit Runge–Kutta and multistep methods. */
package stabilitymaps.internal.engine.scheme.table;
