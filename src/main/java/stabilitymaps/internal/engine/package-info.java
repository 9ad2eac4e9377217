/**
 * The mathematics: systems, schemes, their roots, and searches and maps of those. It takes typed values, and knows no
 * files, no ImageJ and no windows.
 */
package stabilitymaps.internal.engine;
