/** The shell front end. */
package stabilitymaps.internal.ui.cli;
