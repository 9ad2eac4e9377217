/** The declarations of parameters, and their values: as given, at a point, and in a batch of points. */
package stabilitymaps.internal.engine.parameter;
