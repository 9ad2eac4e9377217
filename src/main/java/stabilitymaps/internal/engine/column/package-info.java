/** Systems on a model's own levels. A new kind is one subclass of {@link Column} and one entry in the systems' registry. */
package stabilitymaps.internal.engine.column;
