/** A task's dialog, which is made from its parameters. */
package stabilitymaps.internal.ui.dialog;
