/** The schemes that users can name. A new one is one file here and one entry in {@link Schemes}. */
package stabilitymaps.internal.engine.scheme.catalogue;
