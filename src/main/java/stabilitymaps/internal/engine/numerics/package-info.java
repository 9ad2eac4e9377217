/** Small complex linear algebra in double-double precision. It knows no meteorology. */
package stabilitymaps.internal.engine.numerics;
