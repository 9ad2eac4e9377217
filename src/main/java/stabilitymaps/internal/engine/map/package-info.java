/** A quantity along one to three axes, computed on several threads; and the stable intervals along one. */
package stabilitymaps.internal.engine.map;
