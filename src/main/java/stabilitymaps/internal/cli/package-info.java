/** The shell front end. */
package stabilitymaps.internal.cli;
